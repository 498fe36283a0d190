import { zipSync } from "fflate";
import { ok } from "neverthrow";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { element, xmlDocument } from "../../core/rules/xml.ts";
import { MOST_CELLS, MOST_ROWS_READ } from "./limits.ts";
import { scanXml, withWideCharacters, type XmlReader } from "./xml.ts";

const HOLDS_CELLS = /^xl\/(worksheets\/[^/]+|sharedStrings\d*)\.xml$/i;
const ROOT = /<(?:\w+:)?(\w+)[\s/>]/;
/** What each is called, by the element that it consists of, since a part may have any name. */
const SHARED_PARTS = { sst: "sharedStrings", styleSheet: "styles" };
const NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PASSING_OVER: XmlReader = { open: () => undefined, close: () => undefined, text: () => undefined };

/** Packed again, so that the library is given nothing that was not measured. */
export function repacked(parts: Readonly<Record<string, Uint8Array>>): Outcome<Buffer> {
  const kept: Record<string, Uint8Array> = {};
  const pathByRoot = new Map<string | undefined, string>();
  let cells = 0;
  for (const [path, part] of Object.entries(parts)) {
    const xml = mended(new TextDecoder().decode(part));
    const root = ROOT.exec(xml)?.[1];
    if (!pathByRoot.has(root)) pathByRoot.set(root, path);
    const { filledRows, area } = extentOf(xml);
    if (filledRows > MOST_ROWS_READ) return refuse("too_many_rows");
    cells += area;
    if (cells > MOST_CELLS) return refuse("workbook_too_large");
    // The library would take a broken sheet for an empty one.
    if ((HOLDS_CELLS.test(path) || root === "sst") && scanXml(xml, PASSING_OVER).isErr())
      return refuse("file_damaged");
    kept[path] = Buffer.from(xml);
  }
  kept["[Content_Types].xml"] = contentTypes(pathByRoot);
  return ok(Buffer.from(zipSync(kept, { level: 0 })));
}

function mended(xml: string): string {
  return (
    withWideCharacters(xml)
      // The library would make a cell for each that a link covers, and one may cover the whole sheet.
      .replace(/<\/?(?:\w+:)?hyperlink(?:\s[^<>]*)?>/g, "")
      // It would not count an empty text in this spelling, and give later cells each other's.
      .replace(/<((?:\w+:)?si)\s*\/>/g, "<$1></$1>")
      // It insists on a namespace and on capitals, which a program that writes its own files may not bother with.
      .replace(/<workbook(?=[\s>])(?![^<>]*\sxmlns=)/, `$& xmlns="${NAMESPACE}"`)
      .replace(/(?<=\sr=")[a-z]{1,3}(?=\d+")/g, (column) => column.toUpperCase())
  );
}

/** The library finds text and formats only through this list, which some programs leave out or get wrong. */
function contentTypes(pathByRoot: ReadonlyMap<string | undefined, string>): Buffer {
  const overrides = Object.entries(SHARED_PARTS).map(([root, kind]) => {
    const path = pathByRoot.get(root);
    const type = `application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml`;
    return path && element("Override", { PartName: `/${path}`, ContentType: type });
  });
  const xmlns = "http://schemas.openxmlformats.org/package/2006/content-types";
  return Buffer.from(xmlDocument(element("Types", { xmlns }, overrides)));
}

/** A glance that refuses at once what would take long to read. */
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
