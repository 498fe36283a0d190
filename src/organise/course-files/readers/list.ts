import { ok } from "neverthrow";
import { MOST_CHECKPOINTS } from "../../../core/rules/games.ts";
import { type Position, positionOf, readPosition } from "../../../core/rules/positions.ts";
import { type Outcome, type Refusal, refuse } from "../../../core/rules/refusal.ts";
import { fold, wholeNumberIn } from "../../../core/rules/text.ts";
import { type Sheet, type SheetRow, sheetRow } from "../../files/sheet.ts";
import { split } from "../../files/split.ts";
import type { CourseFile, ListedRoute, Place } from "../course-file.ts";
import { type Cells, type Table, tableOf } from "./list-columns.ts";
import { cellsOfLine } from "./list-line.ts";
import { kindCalled, nameFrom, Places, positionFrom } from "./places.ts";

/** Room for titles, and for a checkpoint to be listed on each of several routes. */
const MOST_LINES = 10 * MOST_CHECKPOINTS;
const TOTAL = /^((grand |sub)?totals?|summe|gesamt)\W*$/i;
const YES = /^(y|yes|true|1|x|ja|j|oui|si|wahr|vrai|verdadero|✓)$/;

/** The sheet with the most columns that mean something, else the first. */
export function readSheets(sheets: readonly Sheet[]): Outcome<CourseFile> {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  return bestOf(filled.map(({ rows }) => tableOf(rows))) ?? readLines(filled[0]?.rows ?? []);
}

export function readText(whole: string): Outcome<CourseFile> {
  const text = whole.replace(/^"?sep=.*/i, "");
  const readings = ["\t", ";", ",", "|"].map((delimiter) => {
    const { rows, brokenLine } = split(text, delimiter, MOST_LINES + 1, () => false);
    return { table: tableOf(rows), brokenLine };
  });
  const [best] = readings.toSorted((a, b) => (b.table?.known ?? 0) - (a.table?.known ?? 0));
  if (best?.table && best.brokenLine) return refuse("quote_unclosed", { values: { line: best.brokenLine } });
  const lines = text.split("\n", 10 * MOST_LINES).map((line) => line.replace(/"([^"]*)"(?=[,;\t]|$)/g, "$1"));
  return bestOf([best?.table]) ?? readLines(lines.flatMap((line, n) => sheetRow(n + 1, [line]) ?? []));
}

function bestOf(tables: readonly (Table | undefined)[]): Outcome<CourseFile> | undefined {
  const [best] = tables.filter((table) => table !== undefined).sort((a, b) => b.known - a.known);
  return best && readTable(best);
}

function readLines(rows: readonly SheetRow[]): Outcome<CourseFile> {
  const lines = rows.map(({ number, cells }) => ({ number, line: cells.join("\t") }));
  const [only, second] = lines;
  // "Start, Mill, Ford, Finish" is the whole course.
  const names = only && !second && !cellsOfLine(only.line).position ? only.line.split(/[,;\t→>]/) : [];
  const all = names.length > 2 ? names.map((line) => ({ number: 1, line })) : lines;
  return readTable({
    rows: all.map(({ number, line }) => ({ number, cells: cellsOfLine(line) })),
    unread: [],
    known: 0,
  });
}

function readTable({ rows, unread }: Table): Outcome<CourseFile> {
  if (rows.length > MOST_LINES) return refuse("course_full", { values: { most: MOST_CHECKPOINTS } });
  const places = new Places();
  const routes = new Map<string, ListedRoute>();
  const warnings: Refusal[] = [];
  if (unread.length > 0)
    warnings.push({ reason: "course_columns_unread", values: { headings: unread.join(", ").slice(0, 200) } });
  for (const { number: row, cells } of rows) {
    const name = nameFrom(cells.name ?? cells.label ?? "");
    if (row === rows.at(-1)?.number && TOTAL.test(name)) continue;
    const written = cells.position ?? [cells.latitude, cells.longitude].filter(Boolean).join(" ");
    const position = positionIn(cells, written);
    if (name === "" && !position) {
      warnings.push({ reason: "course_row_nameless", values: { row } });
      continue;
    }
    if (written && !position)
      warnings.push({ reason: "course_position_unread", values: { row, typed: written.slice(0, 40) } });
    if (places.find(name, position) && !cells.routes)
      warnings.push({ reason: "course_row_repeated", values: { row, name } });
    const place = places.add(name, position, settingsIn(cells));
    place.hours ??= { opensAt: cells.opensAt, closesAt: cells.closesAt };
    for (const routeName of (cells.routes ?? "")
      .split(/[;|/&+\n]|,(?!\d)/)
      .map(nameFrom)
      .filter(Boolean)) {
      const route = routes.get(fold(routeName)) ?? { name: routeName, stops: [], settings: {} };
      routes.set(fold(routeName), route);
      route.stops.push(place);
    }
  }
  return ok({
    kind: "list",
    places: places.all,
    routes: withSharedStops(routes, places.all),
    tracks: [],
    warnings,
  });
}

/** A row that says "All", or names no route, is on every one. */
function withSharedStops(routes: ReadonlyMap<string, ListedRoute>, places: readonly Place[]): ListedRoute[] {
  const own = [...routes].flatMap(([key, route]) =>
    /^(all|both|alle|beide|tous|toutes|todos|todas|ambas)\W*$/.test(key) ? [] : route,
  );
  const claimed = new Set(own.flatMap(({ stops }) => stops));
  if (claimed.size === places.length) return own;
  return own.map((route) => {
    const listed = new Set(route.stops);
    return { ...route, stops: places.filter((place) => listed.has(place) || !claimed.has(place)) };
  });
}

/** Two plain numbers are kept whatever their size, so that grid metres are told apart with the other kinds'. */
function positionIn({ latitude, longitude }: Cells, written: string): Position | undefined {
  // An accountant's format puts a negative number in brackets, which would be read as no sign at all.
  if ([latitude, longitude].some((cell) => cell?.startsWith("("))) return undefined;
  const [, north, east] = /^(\d{4,}[.\d]*)[\s,;|]+(\d{4,}[.\d]*)$/.exec(written) ?? [];
  const plain = positionFrom(latitude ?? north, longitude ?? east);
  return plain ?? readPosition(written.replace(/[|\t]/, " "), "position").map(positionOf).unwrapOr(undefined);
}

function settingsIn({
  kind,
  points,
  clue,
  question,
  answers,
  required,
  unstaffed,
}: Cells): Place["settings"] {
  const isYes = (cell: string | undefined): boolean | undefined => (cell ? YES.test(fold(cell)) : undefined);
  return {
    kind: kind ? (kindCalled(kind) ?? "control") : undefined,
    points: pointsIn(points),
    clue,
    question,
    answers: answers?.split(/[;|\n]/),
    required: isYes(required),
    // Only a sign can ask a question.
    unstaffed: isYes(unstaffed) ?? (question ? true : undefined),
  };
}

/** As a spreadsheet shows them, or with a word after. What is no whole number is refused later, with its checkpoint's name. */
function pointsIn(cell: string | undefined): number | undefined {
  const digits = cell
    ?.replace(/(?<=\d)\s*\p{L}+\.?$/u, "")
    .replace(/(?<=[1-9]\d{0,2})[.,'\s](?=\d{3}\b)|[.,]0{1,2}$/g, "");
  return wholeNumberIn(digits) ?? undefined;
}
