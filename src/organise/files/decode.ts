import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { withoutEscapes } from "./escapes.ts";

/** Each legacy code page, what it is for, and the countries whose computers write it. */
export const CODE_PAGES: readonly { id: string; label: string; countries?: string }[] = [
  { id: "windows-1252", label: "Western European" },
  { id: "windows-1250", label: "Central European", countries: "PL CZ SK HU SI HR RO BA AL" },
  { id: "windows-1251", label: "Cyrillic", countries: "RU UA BY BG RS MK KZ" },
  { id: "windows-1253", label: "Greek", countries: "GR CY" },
  { id: "windows-1254", label: "Turkish", countries: "TR AZ" },
  { id: "windows-1255", label: "Hebrew", countries: "IL" },
  { id: "windows-1256", label: "Arabic", countries: "SA AE EG JO KW QA IQ IR" },
  { id: "windows-1257", label: "Baltic", countries: "EE LV LT" },
  { id: "macintosh", label: "Western European, Mac" },
  { id: "cp850", label: "Western European, DOS" },
  { id: "shift_jis", label: "Japanese", countries: "JP" },
  { id: "gb18030", label: "Simplified Chinese", countries: "CN" },
  { id: "big5", label: "Traditional Chinese", countries: "TW HK MO" },
  { id: "euc-kr", label: "Korean", countries: "KR" },
  { id: "windows-874", label: "Thai", countries: "TH" },
];

const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** What words look like when they are read in the wrong code page. */
const GARBLED = [
  /(?![’‘“”„«»–—…•°ºª€¿¡´\s])[^\p{L}\p{M}\p{ASCII}\u3000-\u30ff]|[ƒˆˇµ\uff61-\uff9f]/gu,
  /\p{L}[“”„«»…•°€¿¡]\p{L}|[a-z][–—][a-z]|(?<!\p{L})[’´]\p{Ll}/gu,
  /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}\p{Ll}/gu,
  /[a-z](?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}[a-z]/giu,
  /[À-ɏ]{4}|[ðþÞ](?![aeiouráóö])|[a-z]þ|Þa|ýl|ø[áí]|ì[a-z]|[a-z]{2}èk|ù[a-z]/gu,
];

export interface Decoded {
  /** With every line end as a line feed. */
  text: string;
  /** Set when the file does not say how it is encoded, so that the choice can be shown and changed. */
  codePage: string | null;
}

export function decode(bytes: Buffer, country: string, chosen?: string): Decoded {
  const stated = unicodeForm(bytes) ?? declaredIn(bytes);
  const encoding = stated ?? CODE_PAGES.find(({ id }) => id === chosen)?.id ?? guessCodePage(bytes, country);
  const text = iconv
    .decode(encoding === "utf-8" ? withStraysMended(bytes) : bytes, encoding)
    .replace(/\r\r?\n|[\r\u0085\u2028]/g, "\n")
    .replaceAll("\ufeff", "")
    .replaceAll("\x1a", "");
  // Before it is split, since a colour code has semicolons of its own.
  return { text: withoutEscapes(text), codePage: stated ? null : encoding };
}

function unicodeForm(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Digits and separators leave a zero in every other byte of UTF-16, whatever script the names are in.
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => sample.filter((byte, n) => byte === 0 && n % 2 === parity).length;
  if (zeros(1) > sample.length / 8 && zeros(0) < zeros(1) / 4) return "utf-16le";
  if (zeros(0) > sample.length / 8 && zeros(1) < zeros(0) / 4) return "utf-16be";
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? "utf-8" : undefined;
}

/** XML names its encoding. What is called Latin-1 is nearly always Windows' superset of it. */
function declaredIn(bytes: Buffer): string | undefined {
  const name = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(bytes.toString("latin1", 0, 200))?.[1];
  return name && iconv.encodingExists(name) ? name.replace(/^iso-8859-1$/i, "windows-1252") : undefined;
}

/** One damaged character should not garble all the others. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString("utf8", 0, 200_000).replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\ufffd", "").length > beyondAscii.length * 0.6;
}

/** A row added by an older program leaves Windows bytes in a file that is otherwise UTF-8. */
function withStraysMended(bytes: Buffer): Buffer {
  if (isUtf8(bytes)) return bytes;
  const mended = bytes
    .toString("latin1")
    .replace(UTF8_OR_STRAY, (found) =>
      found.length > 1
        ? found
        : Buffer.from(iconv.decode(Buffer.from(found, "latin1"), "windows-1252")).toString("latin1"),
    );
  return Buffer.from(mended, "latin1");
}

/** A list of names is too little for statistics alone, so they only rank the readings that look right. */
function guessCodePage(bytes: Buffer, country: string): string {
  const fields = bytes.toString("latin1").matchAll(/[^,;\t\r\n]+/g);
  let telling = "";
  for (const [field] of fields) {
    if (/[\x80-\xff]/.test(field)) telling += `${field.slice(0, 200)}\n`;
    if (telling.length > 20_000) break;
  }
  const sample = Buffer.from(telling, "latin1");
  const known = CODE_PAGES.map(({ id }) => id);
  const detected = analyse(sample).map(({ name }) => windowsTwin(name.toLowerCase()));
  const local = CODE_PAGES.filter(({ countries }) => countries?.includes(country)).map(({ id }) => id);
  // Only a Mac ends lines with a carriage return alone.
  const mac = bytes.includes("\r") && !bytes.includes("\n") ? ["macintosh"] : [];
  const ranked = [...new Set([...local, "windows-1252", ...mac, ...detected, ...known])]
    .filter((id) => known.includes(id))
    .map((id) => ({ id, faults: faultsIn(iconv.decode(sample, id)) }));
  return ranked.reduce((best, next) => (next.faults < best.faults / 2 ? next : best)).id;
}

function windowsTwin(name: string): string {
  const twin = { 2: 1250, 5: 1251, 6: 1256, 7: 1253, 8: 1255, 9: 1254 }[Number(name.split("iso-8859-")[1])];
  return twin ? `windows-${twin}` : name;
}

function faultsIn(text: string): number {
  return GARBLED.reduce((total, pattern) => total + (text.match(pattern)?.length ?? 0), 0);
}
