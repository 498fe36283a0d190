import { expect, test } from "vitest";
import { element, xmlDocument } from "../../src/core/rules/xml.ts";

test("each element has a line, and what is absent is left out", () => {
  const root = element("a", { b: 0, c: null, d: undefined, e: "" }, element("f", {}, 0), null, [
    false,
    [element("g", {}, undefined)],
  ]);
  expect(xmlDocument(root)).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<a b="0" e="">\n<f>0</f>\n<g/>\n</a>\n',
  );
});

test("text stays text, less what XML cannot hold", () => {
  const text = '<b>&"]]>\n\0\x1b\ud800\uffffZoë🦊';
  const safe = "&lt;b&gt;&amp;&quot;]]&gt;&#10;Zoë🦊";
  expect(element("a", { b: text }, text).markup).toBe(`<a b="${safe}">${safe}</a>\n`);
});
