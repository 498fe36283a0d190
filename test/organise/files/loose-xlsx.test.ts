import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { numberText } from "../../../src/organise/files/cell-text.ts";
import { summary, xlsx, zip } from "../roster/support.ts";

const SOUND = xlsx({
  Entries: [
    ["Name", "Phone"],
    ["Ada", "07700 900101"],
  ],
});

test.each([
  ["no namespace", (path, xml) => [path, xml.replace(/ xmlns="[^"]*"/, "")]],
  ["its text in a part of another name", (path, xml) => [path.replace("sharedStrings", "strings/all"), xml]],
  [
    "its cells' addresses in lower case",
    (path, xml) => [path, xml.replace(/ r="[A-Z]/g, (found) => found.toLowerCase())],
  ],
])("a workbook that a script wrote with %s is read", async (_, loosen) => {
  const parts = Object.entries(unzipSync(SOUND)).map(([path, part]) => loosen(path, strFromU8(part)));
  expect(await summary(zip(Object.fromEntries(parts)))).toEqual(["Ada|+447700900101"]);
});

test.each([
  [12, "(000) 000-0012", "12"],
  [7, "007", "007"],
  [7700900101, "07700 900101", "07700 900101"],
])("the number %i, shown as %s, is read as %s", (value, shown, read) => {
  expect(numberText(value, shown)).toBe(read);
});
