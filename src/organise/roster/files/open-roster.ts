import { ok, Result } from "neverthrow";
import type { Outcome } from "../../../core/rules/refusal.ts";
import { type OpenFile, openFile } from "../../files/open-file.ts";
import { type Sheet, widthOf } from "../../files/sheet.ts";
import { readDelimited } from "./delimited.ts";
import { readIofList } from "./iof-list.ts";
import { linesOf, readList } from "./list.ts";
import { withMergesFilled } from "./merged-cells.ts";
import { isVcard, readVcards } from "./vcard.ts";

export interface RosterFile {
  sheets: Sheet[];
  codePage: string | null;
}

/** Every kind of roster, as sheets. */
export async function openRoster(
  bytes: Buffer,
  country: string,
  chosenCodePage?: string,
): Promise<Outcome<RosterFile>> {
  return (await openFile(bytes, country, chosenCodePage)).andThen((file) =>
    sheetsIn(file, country).map((sheets) => ({
      sheets,
      codePage: file.kind === "text" ? file.codePage : null,
    })),
  );
}

function sheetsIn(file: OpenFile, country: string): Outcome<Sheet[]> {
  if (file.kind === "xml") return readIofList(file.root).map((sheet) => [sheet]);
  if (file.kind === "sheets")
    return Result.combine(
      file.sheets.map((sheet) => splitIfOneColumn(withMergesFilled(sheet, country), country)),
    );
  if (isVcard(file.text)) return ok([readVcards(file.text)]);
  return readDelimited(file.text)
    .andThen((rows) => splitIfOneColumn({ name: "", rows: rows ?? linesOf(file.text) }, country))
    .map((sheet) => [sheet]);
}

/** A single column holds whole lines: a CSV that was opened with the wrong separator, or a list. */
function splitIfOneColumn(sheet: Sheet, country: string): Outcome<Sheet> {
  if (widthOf(sheet.rows) !== 1) return ok(sheet);
  const lines: string[] = [];
  for (const { number, cells } of sheet.rows) lines[number - 1] = cells.join("").replaceAll("\n", " ");
  const rows = readDelimited(lines.join("\n")).unwrapOr(undefined);
  return rows && widthOf(rows) > 1 ? ok({ ...sheet, rows }) : readList(sheet.name, sheet.rows, country);
}
