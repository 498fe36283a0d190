import { err, ok } from "neverthrow";
import { andThen, type Outcome, refuse } from "../../core/rules/refusal.ts";
import { unpack } from "./archive.ts";
import { decode } from "./decode.ts";
import { MOST_BYTES } from "./limits.ts";
import { readOpenDocument } from "./open-document.ts";
import { kindOfBytes, kindOfText, unsupported } from "./unsupported.ts";
import type { WorkbookSheet } from "./workbook.ts";
import { readXml, withWideCharacters, type XmlElement } from "./xml.ts";

export type OpenFile =
  | { kind: "sheets"; sheets: WorkbookSheet[] }
  | { kind: "xml"; root: XmlElement }
  | { kind: "text"; text: string; codePage: string | null };

// Matched against the first bytes, in hexadecimal.
const ZIP = /^504b0(304|506)/;
/** Office's old container, or the bare records that came before it and that some sites still write. */
const OLD_EXCEL = /^d0cf11e0a1b11ae1|^090[0248](0[468]|10)00/;

/** Tells a file's kind by its content, and reads it as far as that goes. What it means is the caller's to say. */
export async function openFile(
  bytes: Buffer,
  country: string,
  chosenCodePage?: string,
): Promise<Outcome<OpenFile>> {
  if (bytes.length > MOST_BYTES) return refuse("file_too_large");
  const start = bytes.toString("hex", 0, 8);
  if (ZIP.test(start)) return openArchive(bytes, country);
  if (OLD_EXCEL.test(start)) return (await import("./excel.ts")).readOldExcel(bytes).map(asSheets);
  const binaryKind = kindOfBytes(bytes);
  if (binaryKind) return err([unsupported(binaryKind)]);
  const { text, codePage } = decode(bytes, country, chosenCodePage);
  const textKind = kindOfText(text);
  if (textKind === "xml") return openXml(text);
  if (textKind === "markup") return (await import("./web-page.ts")).readWebPage(text).map(asSheets);
  return textKind ? err([unsupported(textKind)]) : ok({ kind: "text", text, codePage });
}

function openArchive(zip: Buffer, country: string): Promise<Outcome<OpenFile>> {
  return andThen(unpack(zip), async ({ kind, bytes }) => {
    if (kind === "xlsx") return openExcel(bytes);
    if (kind === "ods") return readOpenDocument(bytes.toString()).map(asSheets);
    return openXml(decode(bytes, country).text);
  });
}

function openXml(text: string): Promise<Outcome<OpenFile>> {
  return andThen(readXml(text), async (root) => {
    // Without a declaration at the very start, the library would guess at the kind for itself.
    if (root.name === "Workbook") return openExcel(`<?xml version="1.0"?>${withWideCharacters(text)}`);
    if (root.attributes.mimetype?.includes("opendocument")) return readOpenDocument(text).map(asSheets);
    return ok({ kind: "xml", root });
  });
}

/** The library is large, so it is loaded only when needed. */
async function openExcel(file: Buffer | string): Promise<Outcome<OpenFile>> {
  return (await import("./excel.ts")).readExcel(file).map(asSheets);
}

function asSheets(sheets: WorkbookSheet[]): OpenFile {
  return { kind: "sheets", sheets };
}
