import type { Refusal } from "../../core/rules/refusal.ts";
import { MOST_CELLS, MOST_COLUMNS, MOST_ROWS_READ, MOST_UNPACKED_BYTES } from "./limits.ts";
import { type Sheet, sheetRow } from "./sheet.ts";

/** The least that a row and a cell take in a file that spells each one out. */
const BYTES = { row: 20, cell: 4 };

/** A cell that is merged with those below it, by the numbers of its first and last rows. */
export interface Merge {
  column: number;
  first: number;
  last: number;
}

export interface WorkbookSheet extends Sheet {
  merges: Merge[];
}

/** Gathers the sheets of any kind of workbook, and holds them all to the same limits. */
export class Workbook {
  readonly sheets: WorkbookSheet[] = [];
  #cells: string[] = [];
  #width = 0;
  #sheetArea = 0;
  #earlierArea = 0;
  #bytes = 0;

  addSheet(name: string): void {
    this.sheets.push({ name, rows: [], merges: [] });
    this.#earlierArea += this.#sheetArea;
    this.#sheetArea = 0;
    this.#width = 0;
  }

  /** In the row that is being read, from column 0. One cell past the limit is enough to show a sheet too wide. */
  setCell(column: number, text: string, times = 1): void {
    if (text.trim() === "") return;
    const end = Math.min(column + times, MOST_COLUMNS + 1);
    for (let n = Math.min(column, MOST_COLUMNS); n < end; n++) this.#cells[n] = text;
    this.#width = Math.max(this.#width, column + times);
  }

  /** Rows are numbered from 1. Repeats are measured before they are made, since a few bytes can ask for millions. */
  endRow(number: number, times = 1): Refusal | void {
    const written = Array.from(this.#cells, (cell: string | undefined) => cell ?? "");
    this.#cells = [];
    const cells = sheetRow(number, written)?.cells;
    const rows = this.sheets.at(-1)?.rows;
    if (!cells || !rows) return;
    if (rows.length + times > MOST_ROWS_READ) return { reason: "too_many_rows" };
    this.#sheetArea = (number + times - 1) * this.#width;
    this.#bytes +=
      times * cells.reduce((sum, cell) => sum + (cell ? cell.length + BYTES.cell : 0), BYTES.row);
    if (this.#earlierArea + this.#sheetArea > MOST_CELLS || this.#bytes > MOST_UNPACKED_BYTES)
      return { reason: "workbook_too_large" };
    for (let n = 0; n < times; n++) rows.push({ number: number + n, cells });
  }

  merge(column: number, first: number, height: number): void {
    if (height > 1) this.sheets.at(-1)?.merges.push({ column, first, last: first + height - 1 });
  }
}

/** From an attribute that says how many rows or columns something takes. */
export function countIn(attribute: string | undefined): number {
  return Math.max(1, Number.parseInt(attribute ?? "", 10) || 1);
}
