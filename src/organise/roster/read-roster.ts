import { ok } from "neverthrow";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { MOST_COLUMNS, MOST_ROWS } from "../files/limits.ts";
import { valuesIn, widthOf } from "../files/sheet.ts";
import { looksLikePhone } from "./cells/looks.ts";
import { columnLetter, type Doubt, isName, type Mapping, type Role, type Use } from "./columns/column.ts";
import { wordsOf } from "./columns/heading.ts";
import { type Layout, layOut } from "./columns/layout.ts";
import { CANCELLED, OUTSIDER, PERSON } from "./columns/vocabulary.ts";
import { type Entry, entriesOf } from "./entries.ts";
import { openRoster, type RosterFile } from "./files/open-roster.ts";

/** What is left unsaid is worked out from the file. */
export interface ReadOptions {
  country: string;
  sheet?: string;
  codePage?: string;
  mapping?: Mapping;
  sharedPhones?: boolean;
}

export interface Column {
  heading: string;
  examples: string[];
  use: Use | null;
  /** Until it, or another column in its place, is given a use. */
  doubt?: Doubt;
}

export interface Roster {
  sheet: string;
  sheets: string[];
  codePage: string | null;
  headerRow: number | null;
  columns: Column[];
  /** Rows under the header that are not empty. Each has at least one entry. */
  rowCount: number;
  entries: Entry[];
  /** Those of the whole file. */
  problems: Refusal[];
}

const ROSTER_SHEET =
  /\b(roster|registrations?|entries|sign ?ups?|responses|inscri\w+|anmeldungen|teilnehmer\w*|startliste)\b/;
const OTHER_SHEET =
  /\b(staff|volunteers?|marshals?|helfer|benevoles|voluntarios|wait\w*|warteliste|example|instructions|old)\b/;

/** From a file's bytes to its players and problems. It can take seconds: a server uses `readInWorker`. */
export async function readRoster(bytes: Buffer, options: ReadOptions): Promise<Outcome<Roster>> {
  return (await openRoster(bytes, options.country, options.codePage)).andThen((file) =>
    interpret(file, options),
  );
}

function interpret({ sheets, codePage }: RosterFile, options: ReadOptions): Outcome<Roster> {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const usable = filled.filter(({ rows }) => widthOf(rows) <= MOST_COLUMNS);
  const asked = usable.filter(({ name }) => name === options.sheet);
  const [chosen] = (asked.length > 0 ? asked : usable)
    .map((sheet) => ({ name: sheet.name, layout: layOut(sheet, options.country) }))
    .map((sheet) => ({ ...sheet, promise: promiseOf(sheet.name, sheet.layout) }))
    .sort((a, b) => b.promise - a.promise);
  if (!chosen) return refuse(filled.length > 0 ? "too_many_columns" : "file_empty");

  const { rows, headings, headerRow, doubts } = chosen.layout;
  if (rows.length > MOST_ROWS) return refuse("too_many_rows");
  const mapping = headings.map((_, n) => (options.mapping ?? chosen.layout.mapping)[n] ?? null);
  const entries = entriesOf({ ...chosen.layout, mapping }, options, MOST_ROWS);
  if (entries.length > MOST_ROWS) return refuse("too_many_rows");
  const top = rows.slice(0, 50);
  const isOpen = (doubt: Doubt | undefined, n: number): boolean =>
    !mapping[n] && !mapping.some((use) => use?.role === (doubt === "whosePhone" ? "phone" : "bib"));
  const columns = headings.map((heading, n): Column => {
    const doubt = doubts?.get(n);
    return {
      heading,
      examples: valuesIn(top, n).slice(0, 3),
      use: mapping[n] ?? null,
      doubt: isOpen(doubt, n) ? doubt : undefined,
    };
  });
  return ok({
    sheet: chosen.name,
    sheets: usable.map(({ name }) => name),
    codePage,
    headerRow,
    columns,
    rowCount: new Set(rows.map(({ number }) => number)).size,
    entries,
    problems: gapsIn(columns, rows.length),
  });
}

/** How likely a sheet is to be the roster: by its columns, then its name, then its length. */
function promiseOf(name: string, { mapping, rows, headerRow }: Layout): number {
  const words = wordsOf(name);
  const hasPhones = rows
    .slice(0, 200)
    .some(({ cells }) => cells.some((cell, n) => mapping[n]?.role === "phone" && looksLikePhone(cell)));
  const hasNames = rows.length > 0 && mapping.some((use) => isName(use?.role));
  const forOthers = [OTHER_SHEET, OUTSIDER, CANCELLED].some((kind) => kind.test(words));
  const byName = forOthers ? -5 : 2 * Number(ROSTER_SHEET.test(words) || PERSON.test(words));
  return (
    4 * Number(hasPhones) +
    4 * Number(hasNames) +
    Number(headerRow !== null) +
    byName +
    Math.log10(rows.length + 1)
  );
}

function gapsIn(columns: readonly Column[], rowCount: number): Refusal[] {
  if (rowCount === 0) return [{ reason: "no_rows" }];
  const has = (...roles: Role[]): boolean => columns.some(({ use }) => use && roles.includes(use.role));
  const place = columns.findIndex(({ doubt }) => doubt === "whosePhone");
  const heading = tidy(columns[place]?.heading ?? "").slice(0, 70);
  const noPhones: Refusal =
    place < 0
      ? { reason: "no_phone_column" }
      : { reason: "phone_ambiguous", values: { column: columnLetter(place), heading } };
  return [
    ...(has("name", "first", "last", "team") ? [] : [{ reason: "no_name_column" } as const]),
    ...(has("phone") ? [] : [noPhones]),
  ];
}
