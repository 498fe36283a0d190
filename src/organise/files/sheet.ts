import { unguard } from "../../core/rules/csv.ts";
import { withoutEscapes } from "./escapes.ts";
import { LONGEST_CELL } from "./limits.ts";

export interface SheetRow {
  /** The line on which it starts, or its row in a workbook, from 1. */
  number: number;
  cells: string[];
}

/** What every kind of file is turned into. It has no empty rows. */
export interface Sheet {
  name: string;
  rows: SheetRow[];
  /** Supplied by a reader that made the columns itself, in which case no row is a header. */
  headings?: string[];
}

const RULED_LINE = /^(:?[-=_]{3,}:?|```\w*)$/;

/** Nothing for a row that is empty or only draws a line. */
export function sheetRow(number: number, written: readonly string[]): SheetRow | undefined {
  const cells = written.map(cellText);
  while (cells.at(-1) === "") cells.pop();
  return cells.every((cell) => cell === "" || RULED_LINE.test(cell)) ? undefined : { number, cells };
}

function cellText(written: string): string {
  const cell = withoutEscapes(written).trim();
  return (/^="([^"]*)"$/.exec(cell)?.[1] ?? unguard(cell)).slice(0, LONGEST_CELL);
}

export function widthOf(rows: readonly SheetRow[]): number {
  return rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
}

/** Enough rows to judge columns by, spread over the whole sheet. */
export function sampleOf(rows: readonly SheetRow[]): SheetRow[] {
  const step = Math.ceil(rows.length / 200);
  return rows.filter((_, n) => n % step === 0);
}

export function valuesIn(rows: readonly SheetRow[], column: number): string[] {
  return rows.map((row) => row.cells[column] ?? "").filter((cell) => cell !== "");
}

/** The fraction of `items` that pass, or 0 when there are none. */
export function share<T>(items: readonly T[], passes: (item: T) => boolean): number {
  return items.filter(passes).length / Math.max(items.length, 1);
}
