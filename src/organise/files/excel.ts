import { type CellObject, read, set_cptable, type WorkBook } from "@e965/xlsx";
import * as codePages from "@e965/xlsx/dist/cpexcel.full.mjs";
import { err, ok, Result } from "neverthrow";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { momentText, numberText, type Shows } from "./cell-text.ts";
import { kindOfContainer, unsupported } from "./unsupported.ts";
import { Workbook, type WorkbookSheet } from "./workbook.ts";
import { checkedRecords } from "./xls-records.ts";

/** From 1900 to 1904, where the days of an old Mac's workbook start. */
const MAC_DAYS = 1462;

// Before 1997, text was in the code page of whoever saved it.
set_cptable(codePages);

/** Takes an .xls, or any other file in Office's old container. */
export function readOldExcel(file: Buffer): Outcome<WorkbookSheet[]> {
  const damaged = (): Refusal[] => {
    const kind = kindOfContainer(file);
    return [kind ? unsupported(kind) : { reason: "file_damaged" }];
  };
  return Result.fromThrowable(checkedRecords, damaged)(file).andThen((records) => records.andThen(readExcel));
}

/** Takes records that have been checked, an .xlsx whose parts have been measured, or the text of Excel 2003's XML. */
export function readExcel(file: Buffer | string): Outcome<WorkbookSheet[]> {
  const type = typeof file === "string" ? "string" : "buffer";
  let book: WorkBook;
  try {
    book = read(file, { type, dense: true, cellNF: true, cellFormula: false, cellHTML: false });
  } catch {
    // The library reports every fault as a plain error.
    return refuse("file_damaged");
  }
  return sheetsOf(book);
}

function sheetsOf({ SheetNames, Sheets, Workbook: settings }: WorkBook): Outcome<WorkbookSheet[]> {
  const workbook = new Workbook();
  const firstDay = settings?.WBProps?.date1904 ? MAC_DAYS : 0;
  const hidden = new Set(settings?.Sheets?.flatMap(({ name, Hidden }) => (Hidden ? name : [])));
  for (const name of SheetNames.filter((each) => !hidden.has(each))) {
    const sheet = Sheets[name];
    // The library leaves out a sheet that it cannot read, and says nothing.
    if (!sheet) return refuse("file_damaged");
    workbook.addSheet(name);
    // Both arrays have holes, which may be long.
    for (const [row, cells] of Object.entries<CellObject[]>(sheet["!data"] ?? [])) {
      for (const [column, cell] of Object.entries(cells))
        workbook.setCell(Number(column), textOf(cell, firstDay));
      const refusal = workbook.endRow(Number(row) + 1);
      if (refusal) return err([refusal]);
    }
    for (const { s, e } of sheet["!merges"] ?? []) workbook.merge(s.c, s.r + 1, e.r - s.r + 1);
  }
  return ok(workbook.sheets);
}

/** A formula's cell holds the value that it had when it was saved. */
function textOf({ t: type, v: value, w: shown = "", z: format }: CellObject, firstDay: number): string {
  if (type === "e") return shown;
  if (typeof value !== "number") return String(value ?? "");
  // The library applies East Asia's built-in formats for dates and times, but does not name them.
  const shows = showsOf(String(format ?? shown.replace(/[^/:]/g, "").replace("/", "d").replace(":", "h")));
  if (!shows.date && !shows.time) return numberText(value, shown);
  return momentText(
    value >= 1 && !shows.elapsed && (shows.date || value >= 366) ? value + firstDay : value,
    shows,
  );
}

function showsOf(format: string): Shows {
  const unquoted = format.replace(/"[^"]*"|[\\_*].|General|Standard/gi, "");
  const elapsed = /\[(h+|m+|s+)\]/i.test(unquoted);
  const codes = unquoted.replace(/\[[^\]]*\]/g, "");
  const time = elapsed || /[hs]/i.test(codes);
  return { date: (time ? /[dy]/i : /[dmy]/i).test(codes), time, elapsed };
}
