import { type Sheet, type SheetRow, sampleOf, share, valuesIn, widthOf } from "../../files/sheet.ts";
import { isPlaceholder, looksLikePhone } from "../cells/looks.ts";
import { isCancelled, isMark } from "../cells/status.ts";
import { type Cells, findNames, findPhones, holdsWholeNames, mapByContent } from "./by-content.ts";
import { mapByHeading } from "./by-heading.ts";
import { type Doubt, isName, type Mapping } from "./column.ts";
import { findHeader } from "./header.ts";
import { meaningOf, wordsOf } from "./heading.ts";
import { mapExport } from "./own-export.ts";
import { mapSportIdent } from "./sportident.ts";
import {
  ABOUT_CANCELLING,
  MAY_HOLD_STATUS,
  MOBILE,
  PHONE,
  PLAINLY_CANCELLED,
  REMARKS,
} from "./vocabulary.ts";

/** Where a sheet's players are, and what its columns hold. */
export interface Layout {
  headerRow: number | null;
  /** One for each column, empty where there is none. */
  headings: string[];
  mapping: Mapping;
  rows: SheetRow[];
  /** By column. */
  doubts?: ReadonlyMap<number, Doubt>;
  /** The program that wrote it, where that changes what its cells mean. */
  writer?: "checkpoint" | "sportident";
}

export function layOut(sheet: Sheet, country: string): Layout {
  if (sheet.headings) {
    const mapping = mapByHeading(sheet.headings, []).mapping.map((use, n) =>
      use?.role === "name" || sheet.rows.some((row) => row.cells[n]) ? use : null,
    );
    const columns = sheet.headings.map((_, index) => ({ index, values: valuesIn(sheet.rows, index) }));
    return {
      headerRow: null,
      headings: sheet.headings,
      mapping: withStatuses(mapping, sheet.headings, columns),
      rows: sheet.rows,
    };
  }
  const [top, ...below] = sheet.rows;
  const exported = top && widthOf(below) <= top.cells.length && mapExport(top.cells);
  if (exported)
    return {
      headerRow: top.number,
      headings: top.cells,
      mapping: exported,
      rows: below,
      writer: "checkpoint",
    };
  const header = findHeader(sheet.rows) ?? foreignHeader(sheet.rows);
  const rows = sheet.rows.slice(header ? header.index + 1 : titleRows(sheet.rows));
  const width = Math.max(widthOf(rows), header?.headings.length ?? 0);
  const headings = Array.from({ length: width }, (_, n) => header?.headings[n] ?? "");
  const sample = sampleOf(rows);
  const columns = headings.map((_, index) => ({ index, values: valuesIn(sample, index) }));
  if (!header) return { headerRow: null, headings, mapping: mapByContent(columns, country), rows };
  const headed = { headerRow: sheet.rows[header.index]?.number ?? null, headings, rows };
  const oe = mapSportIdent(headings, columns);
  if (oe) return { ...headed, mapping: oe, writer: "sportident" };
  const { mapping, doubts } = mapByHeading(headings, rows);
  return { ...headed, mapping: fillGaps(mapping, headings, columns, country), doubts };
}

/** Looks for names, numbers and cancellations in columns whose headings do not announce them. */
function fillGaps(
  found: Mapping,
  headings: readonly string[],
  columns: readonly Cells[],
  country: string,
): Mapping {
  const mapping = [...found];
  const unknown = columns.filter(
    ({ index }) => !mapping[index] && meaningOf(headings[index] ?? "").role === "unknown",
  );
  if (!mapping.some((use) => use?.role === "phone")) {
    // Bare digits under a strange heading could be any kind of reference.
    const written = unknown.filter(
      ({ index, values }) =>
        headings[index] === "" || share(values, (cell) => /^[+0(]|\d[ .-]\d{3}/.test(cell)) > 0.5,
    );
    const phones = findPhones(written, country);
    if (phones) mapping[phones.index] = { role: "phone", player: 1 };
  }
  if (!mapping.some((use) => isName(use?.role))) {
    // Teams can be the players, unless one is on several rows beside what reads like people's names.
    const teams = columns.find(({ index }) => mapping[index]?.role === "team")?.values;
    const likely = unknown.filter(
      ({ values }) => !teams || (new Set(teams).size < 0.9 * teams.length && holdsWholeNames(values)),
    );
    for (const [index, role] of findNames(likely)) mapping[index] = { role, player: 1 };
  }
  return withStatuses(mapping, headings, columns);
}

function withStatuses(mapping: Mapping, headings: readonly string[], columns: readonly Cells[]): Mapping {
  return columns.map(
    ({ index, values }) =>
      mapping[index] ?? (holdsMarks(headings[index] ?? "", values) ? { role: "status", player: 1 } : null),
  );
}

function holdsMarks(heading: string, values: readonly string[]): boolean {
  const words = wordsOf(heading);
  const marks = values.filter((cell) => isCancelled(heading, cell));
  if (!marks.some(isMark)) return false;
  if (REMARKS.test(words) || MAY_HOLD_STATUS.test(words)) return true;
  return (
    ["unknown", "status"].includes(meaningOf(heading).role) &&
    !ABOUT_CANCELLING.test(words) &&
    marks.every((mark) => PLAINLY_CANCELLED.exec(wordsOf(mark))?.index === 0)
  );
}

/** Headings in another language show as words on top of a column of numbers. */
function foreignHeader(rows: readonly SheetRow[]): { index: number; headings: string[] } | undefined {
  const index = titleRows(rows);
  const headings = rows[index]?.cells ?? [];
  const below = rows.slice(index + 1, index + 20);
  // Beside a player's name, "ask mum" and "TBC later" stand in for a number.
  const isExcuse = (cell: string): boolean =>
    isPlaceholder(cell) ||
    (cell.includes(" ") &&
      !isOutsidersPhone(cell) &&
      (isPlaceholder(cell.split(" ")[0] ?? "") ||
        (/^\p{Ll}/u.test(cell) && holdsWholeNames(headings.slice(0, 1)))));
  const topsNumbers = (cell: string, n: number): boolean =>
    cell !== "" && !isExcuse(cell) && share(valuesIn(below, n), looksLikePhone) > 0.5;
  return !/\p{Nd}{3}/u.test(headings.join(" ")) &&
    !headings.some(looksLikePhone) &&
    headings.some(topsNumbers)
    ? { index, headings }
    : undefined;
}

function isOutsidersPhone(heading: string): boolean {
  return (
    meaningOf(heading).role === "outsider" && [PHONE, MOBILE].some((kind) => kind.test(wordsOf(heading)))
  );
}

/** Lone cells above a table without a header, unless they could be players who gave only a name. */
function titleRows(rows: readonly SheetRow[]): number {
  const start = rows.findIndex((row) => row.cells.length > 1);
  const last = rows[start - 1];
  if (!last) return 0;
  const isSetApart = (rows[start]?.number ?? 0) > last.number + 1;
  return isSetApart || /\d|:$|list|roster/i.test(last.cells.join("")) ? start : 0;
}
