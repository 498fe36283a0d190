import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toCsv, unguard } from "../../src/core/rules/csv.ts";

test("writes a byte-order mark, Windows line ends and nothing for null", () => {
  const rows = [
    ["Zoë", null, -3],
    ["Okafor, Ben", 'say "hi"', "two\nlines"],
  ];
  expect(toCsv(rows)).toBe('\ufeffZoë,,-3\r\n"Okafor, Ben","say ""hi""","two\nlines"\r\n');
});

test.each(["=1+1", "+447700900101", "-2+3", "@SUM(A1)", " =1", "＝1", "'=1"])("%j stays text", (cell) => {
  expect(toCsv([[cell]])).toBe(`\ufeff'${cell}\r\n`);
});

test("any text comes back as it was, and never starts a formula", () => {
  const text = fc.string({ unit: fc.constantFrom(..."'=+-@\t\r\n\",; aé1") });
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text), { minLength: 1 }), (rows) => {
      const read = parse(toCsv(rows), { bom: true });
      expect(read.flat().filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
      expect(read.map((row) => row.map(unguard))).toEqual(rows);
    }),
    { seed: 1, numRuns: 500 },
  );
});
