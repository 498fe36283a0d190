import { describe, expect, test } from "vitest";
import { MOST_XML_DEPTH, MOST_XML_ELEMENTS } from "../../../src/organise/files/limits.ts";
import { openFile } from "../../../src/organise/files/open-file.ts";
import { elementsAt, readXml, textAt } from "../../../src/organise/files/xml.ts";

const reasonFor = (xml) => readXml(xml)._unsafeUnwrapErr()[0].reason;
const nested = (depth) => "<a>".repeat(depth) + "</a>".repeat(depth);

describe("reading XML", () => {
  test("drops prefixes, and decodes each escape once", () => {
    const root = readXml(
      `<g:a xmlns:g="x"><g:b g:c="R&amp;amp;D"> Tom &amp; Zo&#235; &#x1F98A;&#129418; <![CDATA[<&amp;>]]></g:b></g:a>`,
    )._unsafeUnwrap();
    expect(textAt(root, "b")).toBe("Tom & Zoë 🦊🦊 <&amp;>");
    expect(elementsAt(root, "b")[0].attributes).toEqual({ c: "R&amp;D" });
  });

  test("refuses declared entities, and takes a document type without any", () => {
    expect(reasonFor(`<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>`)).toBe("xml_entities");
    expect(reasonFor(`<!DOCTYPE a [<!ELEMENT a ANY><!ENTITY b SYSTEM "b.txt">]><a>&b;</a>`)).toBe(
      "xml_entities",
    );
    expect(readXml(`<!DOCTYPE a SYSTEM "a.dtd"><a>&b;</a>`)._unsafeUnwrap().text).toBe("&b;");
  });

  test("takes a document at each limit, and refuses one past it", () => {
    expect(readXml(nested(MOST_XML_DEPTH)).isOk()).toBe(true);
    expect(reasonFor(nested(MOST_XML_DEPTH + 1))).toBe("xml_too_deep");
    expect(readXml(`<a>${"<b/>".repeat(MOST_XML_ELEMENTS - 1)}</a>`).isOk()).toBe(true);
    expect(reasonFor(`<a>${"<b/>".repeat(MOST_XML_ELEMENTS)}</a>`)).toBe("xml_too_long");
  });

  test("names the line at which a document is broken", () => {
    expect(readXml("<a>\n<b>\n</a>")._unsafeUnwrapErr()).toMatchObject([
      { reason: "xml_malformed", values: { line: 3 } },
    ]);
    expect(reasonFor("<a><b>cut sho")).toBe("xml_malformed");
  });

  test.each([
    ["ISO-8859-2", [0xa3, 0xf3, 0x64, 0xbc], "Łódź"],
    ["ISO-8859-1", [0x92, 0xe9], "’é"],
    ["ISO-8859-1", [...Buffer.from("Zoë")], "Zoë"],
  ])("reads a file that says it is in %s", async (encoding, bytes, text) => {
    const parts = [`<?xml version="1.0" encoding="${encoding}"?><a>`, bytes, "</a>"];
    const file = await openFile(Buffer.concat(parts.map((part) => Buffer.from(part))), "GB");
    expect(file._unsafeUnwrap().root.text).toBe(text);
  });
});
