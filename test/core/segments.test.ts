import { expect, test } from "vitest";
import { countSegments, outsideGsm } from "../../src/core/rules/segments.ts";

test.each([
  ["nothing", "", 0, 0, "GSM-7"],
  ["a full text", "a".repeat(160), 1, 160, "GSM-7"],
  ["one more", "a".repeat(161), 2, 161, "GSM-7"],
  ["two full parts", "a".repeat(306), 2, 306, "GSM-7"],
  ["one more than two parts", "a".repeat(307), 3, 307, "GSM-7"],
  ["accents that GSM-7 has", "éèùàÄÖÜßñ¿\n", 1, 11, "GSM-7"],
  ["the extension table", "^{}\\[~]|€", 1, 18, "GSM-7"],
  ["an escape that overflows", `${"a".repeat(159)}€`, 2, 161, "GSM-7"],
  ["an escape on the join", `${"a".repeat(152)}€${"a".repeat(152)}`, 3, 306, "GSM-7"],
  ["a full Unicode text", "ê".repeat(70), 1, 70, "UCS-2"],
  ["one curly quote", `${"a".repeat(70)}’`, 2, 71, "UCS-2"],
  ["a euro in Unicode", "ê€", 1, 2, "UCS-2"],
  ["a backtick", "`", 1, 1, "UCS-2"],
  ["an emoji on the join", `${"a".repeat(66)}🌧${"a".repeat(66)}`, 3, 134, "UCS-2"],
])("counts %s", (_name, text, segments, characters, encoding) => {
  expect(countSegments(text)).toEqual({ segments, characters, encoding });
});

test("names each character that forces Unicode, once", () => {
  expect(outsideGsm("Arrêt: tempête 🌧 à 5€")).toEqual(["ê", "🌧"]);
});
