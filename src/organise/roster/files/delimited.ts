import { ok } from "neverthrow";
import { type Outcome, refuse } from "../../../core/rules/refusal.ts";
import { MOST_ROWS_READ } from "../../files/limits.ts";
import { type SheetRow, share, valuesIn, widthOf } from "../../files/sheet.ts";
import { split } from "../../files/split.ts";
import { looksLikePhone } from "../cells/looks.ts";
import { findHeader, TWO_PLAIN_HEADINGS } from "../columns/header.ts";
import { mapExport } from "../columns/own-export.ts";
import { holdsPhone } from "./list-line.ts";

const USUAL = ["\t", ";", ",", "|"];
/** These also occur within cells, so they count only under a header that uses them. */
const UNUSUAL = ["  ", " - ", " – ", " — ", " -- ", " / ", " • ", " · ", ":", " "];
const DECLARED = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;
const SPACE_AFTER_QUOTE = /(?<!")" +(?=[,;\t|]|$)/gm;
const SAMPLE_ROWS = 100;

/** The rows of a text that is a table, or nothing if it is only lines. */
export function readDelimited(whole: string): Outcome<SheetRow[] | undefined> {
  const isExport = mapExport(whole.slice(0, whole.indexOf("\n")).split(",")) && isWellQuoted(whole);
  // Nothing in our own export needs mending, and its notes may have any line in them.
  if (isExport) {
    const { rows, cutShort } = split(whole, ",", MOST_ROWS_READ + SAMPLE_ROWS, holdsPhone);
    return cutShort ? refuse("too_many_rows") : ok(rows);
  }
  // Spreadsheets write a line of bare separators for each row that was ever formatted.
  const text = whole
    .replace(DECLARED, "")
    .replace(/^(?:[, \t]+|[; \t]+|[| \t]+)$/gm, "")
    .replace(SPACE_AFTER_QUOTE, '"');
  const delimiter = DECLARED.exec(whole)?.[1] ?? chooseDelimiter(text.slice(0, 200_000));
  if (!delimiter) return ok(undefined);
  const { rows, brokenLine, cutShort } = split(text, delimiter, MOST_ROWS_READ + SAMPLE_ROWS, holdsPhone);
  if (cutShort) return refuse("too_many_rows");
  return brokenLine ? refuse("quote_unclosed", { values: { line: brokenLine } }) : ok(rows);
}

function isWellQuoted(text: string): boolean {
  return !text.replace(/(?<=[,\n])"(?:[^"]|""){0,4000}"(?=[,\n]|$)/g, "").includes('"');
}

function chooseDelimiter(text: string): string | undefined {
  const trials = [...USUAL, ...UNUSUAL]
    .filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => ({
      delimiter,
      fit: fitOf(split(text, delimiter, SAMPLE_ROWS, holdsPhone).rows, delimiter),
    }));
  return trials.filter(({ fit }) => fit > 0).sort((a, b) => b.fit - a.fit)[0]?.delimiter;
}

/** Zero if the rows are not a table. A header counts for most, then numbers that line up in a column. */
function fitOf(rows: readonly SheetRow[], delimiter: string): number {
  const header = findHeader(rows);
  const body = rows.slice(header ? header.index + 1 : 0);
  // "Name: Ada Quill" is a label and its value, not two headings.
  if (delimiter === ":" && (header?.score ?? 0) < TWO_PLAIN_HEADINGS) return 0;
  if (UNUSUAL.includes(delimiter)) return header && followsHeader(body, header.headings, delimiter) ? 0.1 : 0;
  const divided = share(body, ({ cells }) => cells.length > 1);
  if (header && header.headings.length > 1) return 3 + header.score + divided;

  if (delimiter === "," && body.length === 1 && body.some(isRunOfPlayers)) return 0;
  const withPhone = body.filter(({ cells }) => holdsPhone(cells.join(" ; ")));
  if (withPhone.length === 0)
    return (delimiter === "\t" || divided === 1) && !body.every((row) => isSurnameFirst(row, delimiter))
      ? divided
      : 0;
  const columns = Array.from({ length: Math.min(widthOf(withPhone), 50) }, (_, n) => valuesIn(withPhone, n));
  const aligned = Math.max(...columns.map((cells) => cells.filter(looksLikePhone).length)) / withPhone.length;
  const isWide = share(withPhone, ({ cells }) => cells.length > 2) > 0.8;
  const isRegular = delimiter !== "," || (divided === 1 && !body.some(isChatty));
  return (isWide ? aligned > 0.6 : aligned === 1 && isRegular) ? 1 + aligned + divided : 0;
}

function followsHeader(body: readonly SheetRow[], headings: readonly string[], delimiter: string): boolean {
  if (headings.length < 2 || body.length === 0) return false;
  if (delimiter !== " ")
    return share(body, ({ cells }) => cells.length > 1 && cells.length <= headings.length) > 0.7;
  return body.every(
    ({ cells }) =>
      cells.length === headings.length && cells.some((cell) => cell.length > 8 && looksLikePhone(cell)),
  );
}

/** "Okafor, Ben" is one name, not two columns. */
function isSurnameFirst({ cells }: SheetRow, delimiter: string): boolean {
  return delimiter === "," && cells.length === 2 && !/\d/.test(cells.join(""));
}

/** "Ada, 07700 900101, Ben, 07700 900102" is a list. */
function isRunOfPlayers({ cells }: SheetRow): boolean {
  return (
    cells.length >= 4 &&
    cells.length % 2 === 0 &&
    cells.every((cell, n) => (n % 2 ? looksLikePhone(cell) : /\p{L}/u.test(cell)))
  );
}

function isChatty({ cells }: SheetRow): boolean {
  return cells.some((cell) => /^(\d+[.)]\s+\p{L}|[-*•]\s)|: /u.test(cell));
}
