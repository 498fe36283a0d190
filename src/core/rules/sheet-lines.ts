import { DateTime } from "luxon";
import { err, ok } from "neverthrow";
import { type Outcome, refuse } from "./refusal.ts";
import { fold, plainDigits, tidy } from "./text.ts";
import { DAY, HOUR, MINUTE, SECOND } from "./time.ts";

const MOST_LINES = 5000;
const LONGEST_LINE = 300;
const MOST_TITLES = 3;
/** Where dates are written with the month first. */
export const MONTH_FIRST = ["US", "PH"];

/** A time as someone wrote it. Days count from 1970, by the calendar. */
export interface Written {
  msIntoDay: number;
  /** A minute, unless it has seconds. */
  precision: number;
  /** It is such as 2:05, which some write for five past two in the afternoon. */
  mayBeAfternoon: boolean;
  day?: number;
  /** From a line above that has only a date. */
  notBeforeDay?: number;
  /** Ahead of UTC, if it says so. */
  offset?: number;
}

export interface Entry {
  /** All but the time. The bib comes first. */
  words: string[];
  time: Written;
}

export interface SheetLine {
  /** From 1, blank ones included. */
  line: number;
  text: string;
  entry: Outcome<Entry>;
}

const CELLS = /[\t,;|]/;
const BIB_HEADING = /^(bib|race n|start ?n|dossard|dorsal)/;
const NUMBER_HEADING = /^(#|n[or°º]\b|n°|num|runner|player)/;
const TIME_HEADING = /^(time|arriv|heure|temps|hora|tiempo|zeit|uhrzeit|ankunft)/;
const DATE =
  /(?<![\d.:/-])(?:(\d{4})[-/](\d\d?)[-/](\d\d?)|(\d\d?)([/.-])(\d\d?)\5(\d{4})|(\d\d?)\/(\d\d?)\/(\d\d))(?:T|\b)/;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const MONTH = `(?:${MONTHS.join("|")})[a-z]*\\.?`;
const NAMED_DATE = new RegExp(
  String.raw`\b(?:\d\d?[ -]${MONTH}[ -]+|${MONTH} \d\d?,? +)20\d\d(?=[ ,T]+\d|\s*$)`,
  "i",
);
const HALF_DAY = String.raw`(?:(?<half>[ap])\.?m\b\.?)`;
const EDGE = String.raw`(?<![\p{L}\d:])`;
const PUNCTUATED = new RegExp(
  String.raw`${EDGE}(?<h>\d\d?)(?:[:.h](?<m>\d\d)(?:[:.](?<s>\d\d)(?:\.\d{1,3})?)?|(?=[ap]\.?m\b))${HALF_DAY}?(?<zone>z|[+-]\d\d:\d\d)?(?: ?(?:h|hrs|uhr))?(?![\p{L}\d:])`,
  "giu",
);
const COMPACT = new RegExp(String.raw`^(?<h>\d\d?)(?<m>\d\d)(?<s>\d\d)?${HALF_DAY}?(?:h|hrs)?$`, "i");

interface Columns {
  bib: number;
  time: number;
  count: number;
}

/** The lines that are neither blank nor a heading. Dates in digits have the month first if `monthFirst`. */
export function readSheet(text: string, monthFirst: boolean): Outcome<SheetLine[]> {
  let lines: SheetLine[] = [];
  let columns: Columns | undefined;
  let notBeforeDay: number | undefined;
  let filled = 0;
  for (const [n, raw] of text.split(/\r\n?|[\n\u2028\u2029]/).entries()) {
    if (!/[\p{L}\p{N}]/u.test(raw) || ++filled > 2 * MOST_LINES) continue;
    const typed = plainly(raw);
    const dated = takeDate(typed, monthFirst);
    const entry = dated.andThen(({ day, rest }) =>
      readEntry(rest, columns).map(({ words, time }) => ({ words, time: { ...time, day, notBeforeDay } })),
    );
    if (entry.isErr() && dated.isOk() && isHeading(dated.value, lines.length === 0)) {
      const named = columnsIn(typed);
      if (named && !columns && lines.length <= MOST_TITLES) lines = lines.filter(mayBeEntry);
      columns = named ?? columns;
      notBeforeDay = dated.value.day ?? notBeforeDay;
    } else lines.push({ line: n + 1, text: tidy(raw.slice(0, LONGEST_LINE)), entry });
  }
  if (lines.length > MOST_LINES || filled > 2 * MOST_LINES)
    return refuse("sheet_too_long", { field: "text", values: { lines: filled.toLocaleString("en") } });
  return lines.length > 0 ? ok(lines) : refuse("sheet_empty", { field: "text" });
}

/** A cell that holds one time, with or without its date. */
export function readMoment(cell: string, monthFirst: boolean): Outcome<Written> {
  return takeDate(plainly(cell), monthFirst).andThen(({ day, rest }) =>
    readTime(tidy(rest)).map((time) => ({ ...time, day })),
  );
}

function plainly(line: string): string {
  return withoutQuotes(plainDigits(line.slice(0, LONGEST_LINE)))
    .replace(NAMED_DATE, inDigits)
    .replace(/(?<=\d) +([ap])\.? ?m\b/i, "$1m");
}

/** What a spreadsheet has quoted is one cell, whatever is in it. */
function withoutQuotes(line: string): string {
  return line.replace(/"([^"]*)"/g, (_, cell: string) => cell.replace(/[,;|]/g, " ")).replaceAll('"', "");
}

function inDigits(date: string): string {
  const [day, year] = date.match(/\d+/g) ?? [];
  return `${year}-${MONTHS.findIndex((month) => date.toLowerCase().includes(month)) + 1}-${day}`;
}

interface Dated {
  day: number | undefined;
  rest: string;
}

/** A title at the top, or anywhere the names of the columns or a date. */
function isHeading({ day, rest }: Dated, atTop: boolean): boolean {
  if (!/\d/.test(rest)) return atTop || day !== undefined || columnsIn(rest) !== undefined;
  return atTop && /^\s*\p{L}{3,}\s/u.test(rest) && !/\d{3}/.test(rest) && rest.match(PUNCTUATED) === null;
}

/** What stands above the names of the columns is a title, unless it begins with a bib. */
function mayBeEntry({ text, entry }: SheetLine): boolean {
  return (entry.isOk() ? /^\S*\d/ : /^\d/).test(text);
}

function cellsOf(line: string): string[] {
  return CELLS.test(line) ? line.split(line.includes("\t") ? "\t" : CELLS).map(tidy) : tidy(line).split(" ");
}

function columnsIn(heading: string): Columns | undefined {
  const cells = cellsOf(fold(heading));
  const [bib = -1] = [BIB_HEADING, NUMBER_HEADING]
    .map((words) => cells.findIndex((cell) => words.test(cell)))
    .filter((place) => place >= 0);
  const time = cells.findIndex((cell) => TIME_HEADING.test(cell));
  return bib >= 0 && time >= 0 ? { bib, time, count: cells.length } : undefined;
}

function takeDate(line: string, monthFirst: boolean): Outcome<Dated> {
  const found = DATE.exec(line);
  if (!found) return ok({ day: undefined, rest: line });
  const [a = 0, b = 0, c = 0] = found[0].split(/\D/).map(Number);
  const [first, second] = monthFirst && !found[0].includes(".") ? [b, a] : [a, b];
  const date = a > 31 ? DateTime.utc(a, b, c) : DateTime.utc(c < 100 ? 2000 + c : c, second, first);
  if (!date.isValid) return refuse("line_date_invalid", { values: { typed: found[0] } });
  return ok({ day: date.toMillis() / DAY, rest: line.replace(found[0], " ") });
}

function readEntry(line: string, columns: Columns | undefined): Outcome<Entry> {
  const cells = cellsOf(line);
  if (!columns || cells.length !== columns.count) return readFreely(tidy(line), columns);
  const [bib = "", time = ""] = [cells[columns.bib], cells[columns.time]];
  const entry = readTime(time).andThen((written) => withWords(bib === "" ? [] : [bib], written));
  // People do not always keep to the columns.
  const isTable = columns.count > 2 && CELLS.test(line);
  return entry.orElse((problems) => (isTable ? err(problems) : readFreely(tidy(line), columns)));
}

function readFreely(line: string, columns: Columns | undefined): Outcome<Entry> {
  const wordsOf = (text: string): string[] => text.split(/[ ,;|]+/).filter((word) => /[^-–—:=@.]/.test(word));
  const [time, another] = line.matchAll(PUNCTUATED);
  if (another) return refuse("line_unclear");
  if (time) {
    const words = wordsOf(`${line.slice(0, time.index)} ${line.slice(time.index + time[0].length)}`);
    return timeFrom(time).andThen((written) => withWords(words, written));
  }
  const words = wordsOf(line);
  const place =
    columns && columns.time < columns.bib ? 0 : words.findLastIndex((word, n) => n > 0 && /\d/.test(word));
  if (words.length < 2 || place < 0) return refuse("line_without_time");
  return readTime(words.splice(place, 1).join("")).andThen((written) => withWords(words, written));
}

function withWords(words: string[], time: Written): Outcome<Entry> {
  const bare = words.map((word) => word.replace(/[-–—:=@.]+$/, ""));
  const [first, ...rest] = /^(bib|no|nr|#)$/i.test(bare[0] ?? "") ? bare.slice(1) : bare;
  if (first === undefined) return refuse("line_without_bib");
  const second = rest.find((word) => !/^(&|and|\+|\/)$/i.test(word));
  if (/\d/.test(first) && /^[#&+]?\d+$/.test(second ?? "")) return refuse("line_unclear");
  return ok({ words: [first, ...rest], time });
}

function readTime(typed: string): Outcome<Written> {
  if (!/\d/.test(typed)) return refuse("line_without_time");
  const [found = COMPACT.exec(typed)] = typed.matchAll(PUNCTUATED);
  return found && !/\d/.test(typed.replace(found[0], ""))
    ? timeFrom(found)
    : refuse("line_time_invalid", { values: { typed } });
}

function timeFrom({ 0: typed, groups = {} }: RegExpMatchArray): Outcome<Written> {
  const { h = "", m = "0", s, half, zone } = groups;
  const [hour, minute, second] = [Number(h), Number(m), Number(s ?? 0)];
  const isHour = half ? hour >= 1 && hour <= 12 : hour < 24 || (hour === 24 && minute + second === 0);
  if (!isHour || minute > 59 || second > 59) return refuse("line_time_invalid", { values: { typed } });
  const hours = half ? (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hour;
  return ok({
    msIntoDay: hours * HOUR + minute * MINUTE + second * SECOND,
    precision: s === undefined ? MINUTE : SECOND,
    mayBeAfternoon: !half && hour < 12 && !h.startsWith("0"),
    offset:
      zone === undefined ? undefined : -DateTime.fromISO(`1970-01-01T00:00${zone.toUpperCase()}`).toMillis(),
  });
}
