import { groupBy } from "../../../core/rules/groups.ts";
import { MOST_COLUMNS } from "../../files/limits.ts";
import { type Sheet, type SheetRow, widthOf } from "../../files/sheet.ts";
import type { Merge, WorkbookSheet } from "../../files/workbook.ts";
import { isName } from "../columns/column.ts";
import { layOut } from "../columns/layout.ts";

/** A team or a start that is merged down several rows holds for each. A name, a phone or a bib is one player's. */
export function withMergesFilled({ merges, ...sheet }: WorkbookSheet, country: string): Sheet {
  if (merges.length === 0 || widthOf(sheet.rows) > MOST_COLUMNS) return sheet;
  const { mapping, rows: players } = layOut(sheet, country);
  const isShared = ({ column }: Merge): boolean => {
    const role = mapping[column]?.role;
    return column < mapping.length && !isName(role) && role !== "phone" && role !== "bib";
  };
  const starting = groupBy(merges.filter(isShared), ({ first }) => first);
  const open = new Map<number, { last: number; text: string }>();
  const filled = ({ number, cells }: SheetRow): SheetRow => {
    for (const [column, { last }] of open) if (last < number) open.delete(column);
    const all = Array.from(mapping, (_, column) => cells[column] || (open.get(column)?.text ?? ""));
    for (const { column, last } of starting.get(number) ?? [])
      open.set(column, { last, text: cells[column] ?? "" });
    return { number, cells: all.slice(0, all.findLastIndex(Boolean) + 1) };
  };
  const top = players[0]?.number ?? Infinity;
  return { ...sheet, rows: sheet.rows.map((row) => (row.number < top ? row : filled(row))) };
}
