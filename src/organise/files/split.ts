import { CsvError, parse } from "csv-parse/sync";
import { type SheetRow, sheetRow } from "./sheet.ts";

export interface Split {
  rows: SheetRow[];
  /** Where a quoted cell starts that never ends. */
  brokenLine: number | undefined;
  cutShort: boolean;
}

/** Two spaces stand for any run of them. `isRow` knows a line that cannot be part of a cell. */
export function split(
  text: string,
  delimiter: string,
  most: number,
  isRow: (line: string) => boolean,
): Split {
  const rows: SheetRow[] = [];
  let brokenLine: number | undefined;
  let lastLine = 0;
  let records = 0;
  const aligned = delimiter === "  ";
  try {
    parse(aligned ? text.replace(/^ +/gm, "").replace(/ {2,}/g, "\t") : text, {
      delimiter: aligned ? "\t" : delimiter,
      record_delimiter: "\n",
      ltrim: delimiter !== " " && delimiter !== "\t" && !aligned,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      to: most,
      on_record: (cells, { lines }) => {
        const number = lines - (cells.join("").split("\n").length - 1);
        // The parser leaves the opening mark on a cell that it could not close properly.
        if (cells.some((cell) => cell.startsWith('"') && swallowedRows(cell, delimiter, isRow)))
          brokenLine ??= number;
        const row = sheetRow(number, cells);
        if (row) rows.push(row);
        records++;
        lastLine = lines;
        return cells.slice(0, 0);
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    brokenLine ??= lastLine + 1 + text.split("\n").slice(lastLine).findIndex(Boolean);
  }
  return { rows, brokenLine, cutShort: records >= most };
}

function swallowedRows(cell: string, delimiter: string, isRow: (line: string) => boolean): boolean {
  const [first = "", ...others] = cell.split("\n");
  return others.length > 0 && (first.includes(delimiter) || others.some(isRow)) && !first.includes('"', 1);
}
