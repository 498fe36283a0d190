import { err, ok } from "neverthrow";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { decode } from "./decode.ts";
import { MOST_BYTES } from "./limits.ts";
import type { Sheet } from "./sheet.ts";
import { kindOfBytes, kindOfText, unsupported } from "./unsupported.ts";
import { readWorkbook } from "./workbook.ts";
import { readXml, type XmlElement } from "./xml.ts";

export type OpenFile =
  | { kind: "sheets"; sheets: Sheet[] }
  | { kind: "xml"; root: XmlElement }
  | { kind: "text"; text: string; codePage: string | null };

/** Tells a file's kind by its content, and reads it as far as that goes. What it means is the caller's to say. */
export async function openFile(
  bytes: Buffer,
  country: string,
  chosenCodePage?: string,
): Promise<Outcome<OpenFile>> {
  if (bytes.length > MOST_BYTES) return refuse("file_too_large");
  if (/^504b0(304|506)/.test(bytes.toString("hex", 0, 4)))
    return (await readWorkbook(bytes)).map((sheets) => ({ kind: "sheets", sheets }));
  const binaryKind = kindOfBytes(bytes);
  if (binaryKind) return err([unsupported(binaryKind)]);
  const { text, codePage } = decode(bytes, country, chosenCodePage);
  const textKind = kindOfText(text);
  if (textKind === "xml") return readXml(text).map((root) => ({ kind: "xml", root }));
  return textKind ? err([unsupported(textKind)]) : ok({ kind: "text", text, codePage });
}
