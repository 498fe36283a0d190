import { unzipSync, zipSync } from "fflate";
import { err, ok } from "neverthrow";
import readWorkbookFile from "read-excel-file/node";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { MOST_ROWS_READ, MOST_UNPACKED_BYTES } from "./limits.ts";
import { type Sheet, sheetRow } from "./sheet.ts";
import { kindOfArchive, unsupported } from "./unsupported.ts";

const WORKBOOK = "xl/workbook.xml";
const NEEDED = /^xl\/.*\.(xml|rels)$/;
/** The library fills in the whole rectangle out to the furthest cell. */
const MOST_CELLS = 30_000_000;

export async function readWorkbook(bytes: Buffer): Promise<Outcome<Sheet[]>> {
  try {
    const parts = unpack(bytes);
    return parts.isOk() ? ok(await sheetsOf(parts.value)) : err(parts.error);
  } catch {
    // Both libraries report a malformed file with errors of every class.
    return refuse("file_damaged");
  }
}

function unpack(bytes: Buffer): Outcome<Record<string, Uint8Array>> {
  const paths: string[] = [];
  let unpacked = 0;
  unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      paths.push(name);
      unpacked += Math.max(size, originalSize);
      return false;
    },
  });
  if (!paths.includes(WORKBOOK)) return err([unsupported(kindOfArchive(paths, bytes))]);
  if (unpacked > MOST_UNPACKED_BYTES) return refuse("workbook_too_large");

  // No part comes out longer than it was declared to be.
  const parts = unzipSync(bytes, { filter: ({ name }) => NEEDED.test(name) });
  const extents = Object.values(parts).map((part) => extentOf(textOf(part)));
  if (extents.some(({ filledRows }) => filledRows > MOST_ROWS_READ)) return refuse("too_many_rows");
  const cells = extents.reduce((total, { area }) => total + area, 0);
  return cells > MOST_CELLS ? refuse("workbook_too_large") : ok(parts);
}

function extentOf(xml: string): { filledRows: number; area: number } {
  let filledRows = 0;
  let lastRow = 0;
  let width = 0;
  const filledCells = /\br="([A-Z]{1,3})(\d{1,9})"[^<>]{0,99}><(?:\w+:)?(?:v|is|f)\b/g;
  for (const [, letters = "", row] of xml.matchAll(filledCells)) {
    if (Number(row) > lastRow) filledRows++;
    lastRow = Math.max(lastRow, Number(row));
    width = Math.max(
      width,
      [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return { filledRows, area: lastRow * width };
}

async function sheetsOf(parts: Record<string, Uint8Array>): Promise<Sheet[]> {
  // Packed again, so that the library is given nothing that was not measured.
  const sheets = await readWorkbookFile(Buffer.from(zipSync(parts, { level: 0 })));
  const tags = textOf(parts[WORKBOOK]).match(/<(?:\w+:)?sheet\s[^<>]*>/g) ?? [];
  return sheets
    .filter((_, n) => !/state="(hidden|veryHidden)"/.test(tags[n] ?? ""))
    .map(({ sheet, data }) => ({
      name: sheet,
      rows: data.flatMap((cells, n) => sheetRow(n + 1, cells.map(shown)) ?? []),
    }));
}

function shown(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? "" : cell.toISOString().slice(0, 10);
  return String(cell ?? "");
}

function textOf(part: Uint8Array | undefined): string {
  return new TextDecoder().decode(part);
}
