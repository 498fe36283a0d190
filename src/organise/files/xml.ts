import { err, ok } from "neverthrow";
import { decode, Parser } from "saxen";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { MOST_XML_DEPTH, MOST_XML_ELEMENTS } from "./limits.ts";

/** Names are without their namespace's prefix, since programs choose those freely. */
export interface XmlElement {
  name: string;
  attributes: Readonly<Record<string, string>>;
  children: XmlElement[];
  /** Its own text, not its children's. */
  text: string;
}

/** Any of them may end the reading, by giving a refusal. */
export interface XmlReader {
  open(name: string, attributes: () => Record<string, string>): Refusal | void;
  close(name: string): Refusal | void;
  text(text: string): Refusal | void;
}

/** Reads as it goes and keeps nothing. The parser has no way to expand or fetch an entity. */
export function scanXml(xml: string, reader: XmlReader): Outcome<void> {
  const parser = new Parser();
  let depth = 0;
  let refusal: Refusal | undefined;
  const stopAt = (found: Refusal | void): void => {
    if (!found) return;
    refusal ??= found;
    parser.stop();
  };
  parser.on("openTag", (name, attributes) => {
    if (++depth > MOST_XML_DEPTH) stopAt({ reason: "xml_too_deep", values: { most: MOST_XML_DEPTH } });
    else stopAt(reader.open(localName(name), () => plainAttributes(attributes())));
  });
  parser.on("closeTag", (name) => {
    depth--;
    stopAt(reader.close(localName(name)));
  });
  parser.on("text", (text) => stopAt(reader.text(unescaped(text))));
  parser.on("cdata", (text) => stopAt(reader.text(text)));
  // What it declares would be left unexpanded, and so misread.
  parser.on("attention", (declaration) => {
    if (/<!ENTITY|\[/i.test(declaration)) stopAt({ reason: "xml_entities" });
  });
  parser.on("error", ({ message }, where) =>
    stopAt({ reason: "xml_malformed", values: { line: where().line + 1, fault: message } }),
  );
  parser.parse(xml);
  return refusal ? err([refusal]) : ok();
}

/** The whole document, from its outermost element. */
export function readXml(xml: string): Outcome<XmlElement> {
  const document: XmlElement = { name: "", attributes: {}, children: [], text: "" };
  const parents: XmlElement[] = [];
  let current = document;
  let count = 0;
  return scanXml(xml, {
    open(name, attributes): Refusal | void {
      if (++count > MOST_XML_ELEMENTS) return { reason: "xml_too_long" };
      const element = { name, attributes: attributes(), children: [], text: "" };
      current.children.push(element);
      parents.push(current);
      current = element;
    },
    close() {
      current.text = current.text.trim();
      current = parents.pop() ?? document;
    },
    text(text) {
      current.text += text;
    },
  }).andThen(() => (document.children[0] ? ok(document.children[0]) : refuse("file_empty")));
}

/** Everything at the end of a path of names, in the document's order. */
export function elementsAt(from: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, step) => found.flatMap(({ children }) => children.filter(({ name }) => name === step)),
    from ? [from] : [],
  );
}

/** The text of the first element at the end of a path, or "". */
export function textAt(from: XmlElement | undefined, ...path: string[]): string {
  return elementsAt(from, ...path)[0]?.text ?? "";
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function plainAttributes(attributes: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [localName(name), unescaped(value)]),
  );
}

/** The parsers' own decoding cuts a character's number to 16 bits, or in some cells to 8, which spoils names. */
export function withWideCharacters(xml: string): string {
  return xml.replace(/&#(x[\da-f]{2,6}|\d{3,7});/gi, (written, digits: string) => {
    const code = Number(`0${digits}`);
    return code > 0x7f && code <= 0x10ffff ? String.fromCodePoint(code) : written;
  });
}

function unescaped(text: string): string {
  return text.includes("&") ? decode(withWideCharacters(text)) : text;
}
