import { Parser } from "htmlparser2";
import { err, ok } from "neverthrow";
import type { Outcome, Refusal } from "../../core/rules/refusal.ts";
import { MOST_COLUMNS } from "./limits.ts";
import { unsupported } from "./unsupported.ts";
import { countIn, Workbook, type WorkbookSheet } from "./workbook.ts";

/** Tags that are never closed pile up, and slow the parser as they do. */
const MOST_OPEN_TAGS = 5000;
/** LibreOffice puts a cell's note in `comment`. */
const NOT_SHOWN = /^(script|style|comment)$/;
const STARTS_A_LINE = /^(br|p|div|li)$/;

/** Each table of a page as a sheet, since many sites save one as .xls. A table within another comes after it. */
export function readWebPage(html: string): Outcome<WorkbookSheet[]> {
  const workbook = new Workbook();
  let refusal: Refusal | undefined;
  let [row, column, openTags, isShown] = [0, 0, 0, true];
  /** For each column, the last row that a cell from above reaches. */
  let takenUntil: number[] = [];
  let cell: { column: number; text: string } | undefined;

  const endCell = (): void => {
    if (cell) workbook.setCell(cell.column, cell.text.replace(/ +/g, " ").replace(/ ?\n ?/g, "\n"));
    cell = undefined;
  };
  const endRow = (): void => {
    endCell();
    refusal ??= workbook.endRow(Math.max(row, 1)) ?? undefined;
    column = 0;
  };
  const startCell = ({ colspan, rowspan }: Record<string, string>): void => {
    endCell();
    row ||= 1;
    while ((takenUntil[column] ?? 0) >= row) column++;
    cell = { column, text: "" };
    workbook.merge(column, row, countIn(rowspan));
    const end = column + countIn(colspan);
    for (; column < Math.min(end, MOST_COLUMNS); column++) takenUntil[column] = row + countIn(rowspan) - 1;
    column = end;
  };

  const parser: Parser = new Parser({
    onopentag(name, attributes): void {
      if (++openTags > MOST_OPEN_TAGS) refusal ??= { reason: "file_too_complex" };
      if (name === "table") {
        endRow();
        workbook.addSheet(`Table ${workbook.sheets.length + 1}`);
        [row, takenUntil] = [0, []];
      } else if (name === "tr") {
        endRow();
        row++;
      } else if (name === "td" || name === "th") startCell(attributes);
      else if (NOT_SHOWN.test(name)) isShown = false;
      else if (cell && STARTS_A_LINE.test(name)) cell.text += "\n";
      if (refusal) parser.pause();
    },
    ontext(text): void {
      if (cell && isShown) cell.text += text.replace(/\s/g, " ");
    },
    onclosetag(name): void {
      openTags--;
      if (name === "td" || name === "th") endCell();
      else if (NOT_SHOWN.test(name)) isShown = true;
    },
  });
  parser.end(html);
  endRow();
  if (refusal) return err([refusal]);
  return workbook.sheets.some(({ rows }) => rows.length > 0)
    ? ok(workbook.sheets)
    : err([unsupported("markup")]);
}
