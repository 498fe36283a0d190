import { err, ok, Result } from "neverthrow";
import { type Outcome, refuse } from "../../../core/rules/refusal.ts";
import { MOST_BYTES } from "../limits.ts";
import { decode } from "./decode.ts";
import { readDelimited } from "./delimited.ts";
import { linesOf, readList } from "./list.ts";
import { type Sheet, widthOf } from "./sheet.ts";
import { kindOfBytes, kindOfText, unsupported } from "./unsupported.ts";
import { isVcard, readVcards } from "./vcard.ts";
import { readWorkbook } from "./workbook.ts";

export interface OpenFile {
  sheets: Sheet[];
  codePage: string | null;
}

export async function openFile(
  bytes: Buffer,
  country: string,
  chosenCodePage?: string,
): Promise<Outcome<OpenFile>> {
  if (bytes.length > MOST_BYTES) return refuse("file_too_large");
  if (/^504b0(304|506)/.test(bytes.toString("hex", 0, 4))) {
    return (await readWorkbook(bytes))
      .andThen((sheets) => Result.combine(sheets.map((sheet) => splitIfOneColumn(sheet, country))))
      .map((sheets) => ({ sheets, codePage: null }));
  }
  const binaryKind = kindOfBytes(bytes);
  if (binaryKind) return err([unsupported(binaryKind)]);
  const { text, codePage } = decode(bytes, country, chosenCodePage);
  return readText(text, country).map((sheet) => ({ sheets: [sheet], codePage }));
}

function readText(text: string, country: string): Outcome<Sheet> {
  const kind = kindOfText(text);
  if (kind) return err([unsupported(kind)]);
  if (isVcard(text)) return ok(readVcards(text));
  return readDelimited(text).andThen((rows) =>
    splitIfOneColumn({ name: "", rows: rows ?? linesOf(text) }, country),
  );
}

/** A single column holds whole lines: a CSV that was opened with the wrong separator, or a list. */
function splitIfOneColumn(sheet: Sheet, country: string): Outcome<Sheet> {
  if (widthOf(sheet.rows) !== 1) return ok(sheet);
  const lines: string[] = [];
  for (const { number, cells } of sheet.rows) lines[number - 1] = cells.join("").replaceAll("\n", " ");
  const rows = readDelimited(lines.join("\n")).unwrapOr(undefined);
  return rows && widthOf(rows) > 1 ? ok({ ...sheet, rows }) : readList(sheet.name, sheet.rows, country);
}
