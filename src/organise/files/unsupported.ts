import type { Refusal } from "../../core/rules/refusal.ts";

const SAVE_AS = "Open it in your spreadsheet program, and save it as .xlsx or CSV.";
const PASTE = "Copy the names and numbers from it, and paste them instead.";
const EXPORT = "Export the roster as CSV or .xlsx, or paste it.";

const KINDS = {
  locked: ["a workbook with a password", "Save a copy as .xlsx or CSV without the password."],
  xlsb: ["a binary Excel workbook (.xlsb)", SAVE_AS],
  numbers: ["an Apple Numbers file (.numbers)", "In Numbers, choose File, Export To, then Excel or CSV."],
  markup: ["a web page with no table", PASTE],
  document: ["a word processor's document", PASTE],
  slides: ["a presentation or a drawing", PASTE],
  pdf: ["a PDF", PASTE],
  picture: ["a picture", "Save the list that it shows as CSV or .xlsx, or copy its text and paste that."],
  archive: ["a compressed archive", "Unpack it, and choose the file inside."],
  json: ["a JSON file", EXPORT],
  binary: ["neither text nor a workbook", EXPORT],
} as const;

type Kind = keyof typeof KINDS;

/** Matched against the first bytes, in hexadecimal. */
const SIGNATURES: readonly [RegExp, Kind][] = [
  [/^25504446/, "pdf"],
  [/^7b5c727466/, "document"],
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|424d.{8}00000000)/, "picture"],
  [/^(52494646.{8}57454250|0000.{4}66747970)/, "picture"],
  [/^(1f8b|377abcaf|526172211a)/, "archive"],
];

const WEB_PAGE = /^<(!doctype html|html|table|meta|head|body|style|div|h[1-6])[\s>]/i;

/** What each program calls its part of the container. */
const STREAMS: readonly [string, Kind][] = [
  ["EncryptedPackage", "locked"],
  ["PowerPoint Document", "slides"],
  ["WordDocument", "document"],
];

export function unsupported(kind: Kind): Refusal {
  const [name, advice] = KINDS[kind];
  return { reason: "file_unsupported", values: { kind: name, advice } };
}

/** Goes by content, because a file's name is often wrong. */
export function kindOfBytes(bytes: Buffer): Kind | undefined {
  const start = bytes.toString("hex", 0, 16);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/** For a file in Office's old container that could not be read as a workbook. */
export function kindOfContainer(bytes: Buffer): Kind | undefined {
  return STREAMS.find(([name]) => bytes.includes(name, 0, "utf16le"))?.[1];
}

export function kindOfText(text: string): Kind | "xml" | undefined {
  const start = text.slice(0, 4000).trimStart();
  const unprintable = start.match(/(?![\t\n\v\f])[\p{Cc}\ufffd]/gu)?.length ?? 0;
  if (unprintable > Math.max(1, start.length / 20)) return "binary";
  if (/^(<\?xml[^>]*>\s*)?<svg/i.test(start)) return "picture";
  if (WEB_PAGE.test(start.replace(/<\?xml[^>]*>|<!--.*?-->/gs, "").trimStart())) return "markup";
  if (/^<(\?xml|!--|!doctype|[\w:]+\s[^<>]*=|(gpx|kml|CourseData|EntryList|StartList)>)/i.test(start))
    return "xml";
  return /^(\[\s*)?\{\s*"[^"]*"\s*:/.test(start) ? "json" : undefined;
}

/** For a zip file with nothing in it that can be read. */
export function kindOfArchive(paths: readonly string[]): Kind {
  const has = (pattern: RegExp): boolean => paths.some((path) => pattern.test(path));
  if (has(/^xl\/workbook\.bin$/)) return "xlsb";
  if (has(/\.iwa$|(^|\/)Index\.zip$/)) return "numbers";
  if (has(/^word\//)) return "document";
  if (has(/^ppt\//)) return "slides";
  return has(/^encrypted-package$/) ? "locked" : "archive";
}
