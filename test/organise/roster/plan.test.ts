import fc from "fast-check";
import { expect, test } from "vitest";
import { withKeys } from "../../../src/core/rules/players.ts";
import { leftOutCsv } from "../../../src/organise/roster/export.ts";
import { planImport } from "../../../src/organise/roster/plan.ts";
import { runs } from "../../support/quick.ts";
import { read, summary } from "./support.ts";

/** Rows are "name,last digit of the phone,bib,team,status". */
async function entries(rows) {
  const lines = rows.map((row) => row.replace(/^([^,]*),(\d)/, "$1,020 7946 000$2"));
  return (await read(["Name,Phone,Bib,Team,Status", ...lines].join("\n"))).entries;
}
const playersOf = (all) => all.map(({ details }, n) => withKeys({ id: `p${n}`, ...details }));
const plan = async (stored, file) => planImport(await entries(file), playersOf(await entries(stored)));
const outline = ({ fate, before, problems, warnings }) =>
  [fate, before?.name, ...[...problems, ...warnings].map(({ reason }) => reason)].filter(Boolean).join(" ");

test.each([
  [
    "the same file",
    ["Ada,1,1", "Ben,,2", "Cy"],
    ["Ada,1,1", "Ben,,2", "Cy"],
    ["unchanged Ada", "unchanged Ben phone_not_given", "unchanged Cy phone_not_given"],
  ],
  ["a corrected name", ["Adda,1"], ["Ada,1"], ["updated Adda"]],
  ["a corrected number", ["Ada,1,7"], ["Ada,2,7"], ["updated Ada"]],
  ["only the bib in common", ["Ada,1,7"], ["Cy,2,7"], ["updated Ada takes_over"]],
  ["a number at last", ["Ada"], ["Ada,1"], ["updated Ada"]],
  ["empty cells", ["Ada,1,7,Foxes"], ["Ada,1"], ["unchanged Ada"]],
  ["a bib that lost its zeros", ["Ada,1,007"], ["Ada,1,7"], ["unchanged Ada"]],
  ["swapped bibs", ["Ada,1,1", "Ben,2,2"], ["Ada,1,2", "Ben,2,1"], ["updated Ada", "updated Ben"]],
  ["swapped numbers", ["Ada,1,1", "Ben,2,2"], ["Ada,2,1", "Ben,1,2"], ["updated Ada", "updated Ben"]],
  ["a bib handed on", ["Ada,1,1"], ["Ben,2,1", "Ada,1,9"], ["added", "updated Ada"]],
  [
    "a bib that is not given up",
    ["Ada,1,1"],
    ["Ben,2,1", "Ada,1"],
    ["leftOut duplicate_bib", "unchanged Ada"],
  ],
  [
    "a chain that ends in a clash",
    ["Ada,1,1", "Ben,2,2", "Cy,3,3"],
    ["Ada,1,2", "Ben,2,3"],
    ["leftOut Ada duplicate_bib", "leftOut Ben duplicate_bib"],
  ],
  ["a namesake", ["Ada,1"], ["Ada,2"], ["added namesake"]],
  ["a cancellation", ["Ada,1"], ["Ada,1,,,Cancelled"], ["leftOut cancelled still_playing"]],
  [
    "a cancellation and a new entry",
    ["Ada,1"],
    ["Ada,1,,,Cancelled", "Ada,1"],
    ["leftOut cancelled", "unchanged Ada"],
  ],
])("%s", async (_, stored, file, expected) => {
  expect((await plan(stored, file)).map(outline)).toEqual(expected);
});

test("no plan gives two players one number or bib, and a file that went in whole goes in again unchanged", async () => {
  const digit = fc.constantFrom("", "1", "2", "3", "4", "5");
  const row = fc.tuple(fc.constantFrom("Ada", "Ben", "Cy"), digit, digit).map((cells) => cells.join());
  const file = fc.array(row, { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(file, file, async (first, second) => {
      const stored = playersOf((await entries(first)).filter(({ problems }) => problems.length === 0));
      const steps = await planImport(await entries(second), stored);
      const taken = steps.filter(({ fate }) => fate !== "leftOut");
      const after = [
        ...stored.filter((player) => !taken.some(({ before }) => before === player)),
        ...playersOf(taken),
      ];
      for (const key of ["phone", "bibKey"]) {
        const values = after.map((player) => player[key]).filter(Boolean);
        expect(new Set(values).size).toBe(values.length);
      }
      if (taken.length < steps.length) return;
      const again = await planImport(await entries(second), after);
      expect(again.filter(({ fate }) => fate !== "unchanged")).toEqual([]);
    }),
    { seed: 4, numRuns: runs(1000) },
  );
});

test("the rows left out can be mended and read again", async () => {
  const roster = await read("Ada Quill;07700 900101;1\n=Ben;07700 900;2\nCy Adler;+44 7700 900103;1");
  const csv = leftOutCsv(roster.columns, await planImport(roster.entries, []));
  expect(csv).toContain("Cy Adler,'+44 7700 900103,1,Row 3: Ada Quill (row 1) already has bib 1.");
  expect(await summary(csv.replace("07700 900,", "07700 900102,"))).toEqual([
    "=Ben|+447700900102|2",
    "Cy Adler|+447700900103|1",
  ]);
});
