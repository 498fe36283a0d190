import iconv from "iconv-lite";
import { MOST_ROWS_READ } from "../../files/limits.ts";
import { type Sheet, type SheetRow, sheetRow } from "../../files/sheet.ts";

interface Property {
  line: number;
  /** Everything before the colon: `item1.TEL;TYPE=CELL`. */
  head: string;
  value: string;
}

const QUOTED_PRINTABLE = /^.{0,200}QUOTED-PRINTABLE/i;

export function isVcard(text: string): boolean {
  return /^\s*BEGIN:VCARD/i.test(text);
}

/** A contacts file, versions 2.1 to 4.0, as a row for each card. */
export function readVcards(text: string): Sheet {
  const rows: SheetRow[] = [];
  const cards: Property[][] = [];
  for (const property of propertiesIn(text)) {
    if (/^BEGIN$/i.test(property.head)) cards.push([]);
    if (cards.length > MOST_ROWS_READ + 1) break;
    cards.at(-1)?.push(property);
  }
  for (const card of cards) {
    const line = card[0]?.line ?? 1;
    rows.push(sheetRow(line, cellsOf(card)) ?? { number: line, cells: [] });
  }
  return { name: "", headings: ["Name", "Mobile", "Other phone", "Language", "Organisation"], rows };
}

/** A value goes on in lines that start with a space or, in version 2.1, after a closing "=". */
function propertiesIn(text: string): Property[] {
  const properties: Property[] = [];
  let previous = "";
  for (const [n, line] of text.split("\n").entries()) {
    const last = properties.at(-1);
    const colon = line.indexOf(":");
    if (last && previous.endsWith("=") && QUOTED_PRINTABLE.test(last.head)) last.value += `\n${line}`;
    else if (last && /^[ \t]/.test(line)) last.value += line.slice(1);
    else if (colon > 0)
      properties.push({ line: n + 1, head: line.slice(0, colon), value: line.slice(colon + 1) });
    previous = line;
  }
  return properties;
}

function cellsOf(card: readonly Property[]): string[] {
  const all = (name: string): Property[] =>
    card.filter(({ head }) => head.split(";")[0]?.split(".").at(-1)?.toUpperCase() === name);
  const parts = (name: string): string[] => all(name).slice(0, 1).flatMap(partsOf);
  const labels = new Map(all("X-ABLABEL").map(({ head, value }) => [head.split(".")[0], value]));
  const phones = all("TEL")
    .map((tel) => ({
      number: partsOf(tel)[0],
      kind: `${tel.head} ${labels.get(tel.head.split(".")[0]) ?? ""}`,
    }))
    .filter(({ kind }) => !/fax|pager|assistant|emergency/i.test(kind));
  const numbers = (mobile: boolean): string =>
    phones
      .flatMap(({ number, kind }) => (/cell|mobile|iphone/i.test(kind) === mobile ? number : []))
      .join("; ");
  const [family = "", given = ""] = parts("N");
  const name = parts("FN").join(";") || `${given} ${family}`;
  return [name, numbers(true), numbers(false), parts("LANG")[0] ?? "", parts("ORG")[0] ?? ""];
}

function partsOf({ head, value }: Property): string[] {
  const text = QUOTED_PRINTABLE.test(head) ? unquoted(value, /CHARSET=([\w-]+)/i.exec(head)?.[1]) : value;
  return text.split(/(?<!\\);/).map((part) => part.replace(/\\n/gi, " ").replace(/\\(.)/g, "$1").trim());
}

function unquoted(value: string, charset = "utf-8"): string {
  const bytes = value
    .replaceAll("=\n", "")
    .replace(/=([\dA-F]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return iconv.decode(Buffer.from(bytes, "latin1"), iconv.encodingExists(charset) ? charset : "utf-8");
}
