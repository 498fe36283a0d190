/** An element as it is written. Being no string, it is never taken for text, nor text for it. */
export interface Xml {
  readonly markup: string;
}

type Value = string | number | null | undefined;

/** Null, undefined and false are left out. A list needs no spreading, which a long one would not survive. */
export type XmlChild = Xml | Value | false | readonly XmlChild[];

/** What XML 1.0 cannot hold, even escaped. */
const ILLEGAL = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** Names are the program's own, and are written as they are. An attribute without a value is left out. */
export function element(
  name: string,
  attributes: Readonly<Record<string, Value>>,
  ...children: XmlChild[]
): Xml {
  let tag = name;
  for (const [key, value] of Object.entries(attributes))
    if (value !== null && value !== undefined) tag += ` ${key}="${escaped(value)}"`;
  const content = written(children);
  if (content === "") return { markup: `<${tag}/>\n` };
  return { markup: `<${tag}>${children.some(hasMarkup) ? "\n" : ""}${content}</${name}>\n` };
}

export function xmlDocument(root: Xml): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.markup}`;
}

function written(child: XmlChild): string {
  if (child === null || child === undefined || child === false) return "";
  if (typeof child !== "object") return escaped(child);
  return "markup" in child ? child.markup : child.reduce<string>((all, each) => all + written(each), "");
}

function hasMarkup(child: XmlChild): boolean {
  return typeof child === "object" && child !== null && ("markup" in child || child.some(hasMarkup));
}

function escaped(value: string | number): string {
  return String(value)
    .replace(ILLEGAL, "")
    .replace(/[&<>"\t\n\r]/g, (sign) => ESCAPES[sign] ?? sign);
}
