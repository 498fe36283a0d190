import type { Refusal } from "../../core/rules/refusal.ts";

const SAVE_AS = "Open it in your spreadsheet program, and save it as .xlsx or CSV.";
const PASTE = "Copy the names and numbers from it, and paste them instead.";
const EXPORT = "Export the roster as CSV or .xlsx, or paste it.";

const KINDS = {
  xls: ["an old Excel workbook (.xls) or another old Office file", SAVE_AS],
  locked: ["a workbook with a password", "Save a copy as .xlsx or CSV without the password."],
  xlsb: ["a binary Excel workbook (.xlsb)", SAVE_AS],
  ods: ["an OpenDocument spreadsheet (.ods)", "Choose File, Save As, and pick .xlsx or CSV."],
  numbers: ["an Apple Numbers file (.numbers)", "In Numbers, choose File, Export To, then Excel or CSV."],
  markup: ["a web page, which some sites save as .xls", SAVE_AS],
  xml: ["XML of another kind", EXPORT],
  document: ["a word processor's document", PASTE],
  pdf: ["a PDF", PASTE],
  picture: ["a picture", "Save the list that it shows as CSV or .xlsx, or copy its text and paste that."],
  archive: ["a compressed archive", "Unpack it, and choose the CSV or .xlsx file inside."],
  json: ["a JSON file", EXPORT],
  binary: ["neither text nor a workbook", EXPORT],
} as const;

type Kind = keyof typeof KINDS;

/** Matched against the first bytes, in hexadecimal. */
const SIGNATURES: readonly [RegExp, Kind][] = [
  [/^d0cf11e0/, "xls"],
  [/^25504446/, "pdf"],
  [/^7b5c727466/, "document"],
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|424d.{8}00000000)/, "picture"],
  [/^(52494646.{8}57454250|0000.{4}66747970)/, "picture"],
  [/^(1f8b|377abcaf|526172211a)/, "archive"],
];

export function unsupported(kind: Kind): Refusal {
  const [name, advice] = KINDS[kind];
  return { reason: "file_unsupported", values: { kind: name, advice } };
}

/** Goes by content, because a file's name is often wrong. */
export function kindOfBytes(bytes: Buffer): Kind | undefined {
  const start = bytes.toString("hex", 0, 16);
  const kind = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  return kind === "xls" && bytes.includes("EncryptedPackage", 0, "utf16le") ? "locked" : kind;
}

export function kindOfText(text: string): Kind | undefined {
  const start = text.slice(0, 4000).trimStart();
  const unprintable = start.match(/(?![\t\n\v\f])[\p{Cc}\ufffd]/gu)?.length ?? 0;
  if (unprintable > Math.max(1, start.length / 20)) return "binary";
  if (/^(<\?xml[^>]*>\s*)?<svg/i.test(start)) return "picture";
  if (/^(<\?xml[^>]*>\s*)?<(!doctype html|html|table|meta|head|body)/i.test(start)) return "markup";
  if (/^<(\?xml|!--|!doctype|[\w:]+\s[^<>]*=|gpx>|kml>)/i.test(start)) return "xml";
  return /^(\[\s*)?\{\s*"[^"]*"\s*:/.test(start) ? "json" : undefined;
}

/** For a zip file that is not an .xlsx workbook. */
export function kindOfArchive(paths: readonly string[], bytes: Buffer): Kind {
  const has = (pattern: RegExp): boolean => paths.some((path) => pattern.test(path));
  if (has(/^xl\/workbook\.bin$/)) return "xlsb";
  if (has(/\.iwa$|(^|\/)Index\.zip$/)) return "numbers";
  if (has(/^word\//) || bytes.includes("opendocument.text")) return "document";
  return has(/^(content\.xml|mimetype)$/) ? "ods" : "archive";
}
