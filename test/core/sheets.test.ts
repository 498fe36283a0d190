import fc from "fast-check";
import { DateTime } from "luxon";
import { expect, test } from "vitest";
import { itineraryOf } from "../../src/core/rules/itinerary.ts";
import { readSheet } from "../../src/core/rules/sheet-lines.ts";
import { Calendar, windowFor } from "../../src/core/rules/sheet-times.ts";
import { stopwatch } from "../../src/core/rules/time.ts";
import { eventOf } from "./event.ts";

function read(text, monthFirst = false) {
  return readSheet(text, monthFirst)
    ._unsafeUnwrap()
    .map(({ entry }) =>
      entry.match(
        ({ words, time: { day, msIntoDay } }) =>
          `${words[0]} ${day ? `${new Date(day * 86_400_000).toISOString().slice(5, 10)} ` : ""}${stopwatch(msIntoDay / 1000)}`,
        ([{ reason }]) => reason,
      ),
    );
}

test.each([
  [
    "42 14:05:00",
    [
      "42 14:05",
      "42\t14.05",
      "42,1405",
      "42, 2:05pm",
      "42;2.05 PM",
      "42 | 14h05",
      "42 205 p.m.",
      "42 - 14:05",
      "42: 14:05",
      "14:05 42",
      "14:05,42",
      '"42","14:05"',
      "\ufeff 42   1405 ",
      "４２　１４：０５",
      "42 Ada Pike 14:05",
      "42\tAda\tTeam 5\t14:05\t",
      "42 14:05 limping",
      "42,14.05,",
      "42 14:05 Uhr",
      "42 1405h",
      "42,1405,ok",
      "Bib 42 14:05",
      "No. 42 1405",
    ],
  ],
  ["42 14:05:09", ["42 14:05:09", "42 14.05.09", "42 140509", "42 2:05:09pm", "42 14:05:09.4"]],
  ["42 9:05:00", ["42 905", "42 0905", "42 9.05", "42 9:05am"]],
  ["42 0:05:00", ["42 12:05am", "42 0005", "42 0:05"]],
  ["42 12:05:00", ["42 12:05pm", "42 1205"]],
  ["42 14:00:00", ["42 2pm", "42,2 pm"]],
  ["1234 14:05:00", ["1234 1405", "1234,14:05"]],
  ["A-12 14:05:00", ["A-12 14:05", "A-12 1405"]],
  [
    "42 06-01 14:05:00",
    [
      "42 2030-06-01 14:05",
      "42,2030-06-01T14:05:00",
      "42 1/6/2030 1405",
      "42 01.06.2030 14.05",
      "42 14:05 1/6/30",
      "42 1 Jun 2030 14:05",
      "42,01-June-2030 1405",
      '42,"Jun 1, 2030 2:05 PM"',
    ],
  ],
  ["line_without_time", ["42", "42 Ada", "42,", "42 DNF"]],
  ["line_without_bib", ["14:05", ",14:05"]],
  [
    "line_time_invalid",
    ["42 25:05", "42 14:65", "42 1465", "42 14:05pm", "42 14:5", "42 14", "42 14:05:61", "Ada 2500"],
  ],
  ["line_date_invalid", ["42 2030-02-30 14:05"]],
  ["line_unclear", ["42 14:05 43 14:06", "17 & 42 14:05", "17 and 42 14:05", "17 42 1405"]],
])("reads as %s", (expected, lines) => {
  expect(lines.map((line) => [line, ...read(line)])).toEqual(lines.map((line) => [line, expected]));
});

test("headings and blank lines are passed over but counted, and a heading says which column is which", () => {
  const sheet = "Checkpoint 3\r\n\r\nBib\tTime\r\n42\t14:05\r\n-----\r\nsmudge\r\nBib Time\r\n17 14:06\r\n";
  expect(
    readSheet(sheet, false)
      ._unsafeUnwrap()
      .map(({ line }) => line),
  ).toEqual([4, 6, 8]);
  expect(read("Spring Marathon 2026\nCP3\nBib Time Notes\n17 9:05 pm\n42 - 14:05")).toEqual([
    "17 21:05:00",
    "42 14:05:00",
  ]);
  expect(read("Time Bib\n1405 1234")).toEqual(["1234 14:05:00"]);
  expect(read("No.,Name,Bib,Time\n1,Ada,42,1405\n2,Bob,17,\n9 14:07")).toEqual([
    "42 14:05:00",
    "line_without_time",
    "9 14:07:00",
  ]);
  expect(read('Name,Bib,Time\n"Pike, Ada","1,008",14:05\nBo,9,1 Jun 14:05')).toEqual([
    "1 008 14:05:00",
    "line_time_invalid",
  ]);
  expect(read("42 6/1/2030 14:05", true)).toEqual(["42 06-01 14:05:00"]);
});

test("5,000 lines is the limit, besides a heading and blank ones", () => {
  const lines = (count) => `Bib Time\n${"42 14:05\n\n".repeat(count)}`;
  expect(readSheet(lines(5000), false)._unsafeUnwrap()).toHaveLength(5000);
  expect(readSheet(lines(5001), false)._unsafeUnwrapErr()[0].reason).toBe("sheet_too_long");
  expect(readSheet("Bib Time\n", false)._unsafeUnwrapErr()[0].reason).toBe("sheet_empty");
});

test("whatever is pasted gives a problem or a time", () => {
  const piece = fc.constantFrom(
    "1",
    "24",
    "05",
    "2030",
    ":",
    ".",
    "-",
    "/",
    " ",
    "\t",
    ",",
    "pm",
    "T",
    "Z",
    "+",
    "h",
    "x",
    "\n",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      for (const { entry } of readSheet(pieces.join(""), false).unwrapOr([]))
        if (entry.isOk()) expect(entry.value.time.msIntoDay + (entry.value.time.offset ?? 0)).not.toBeNaN();
    }),
    { numRuns: 2000, seed: 15 },
  );
});

const ZONE = "Europe/London";
/** Such as "26 22:00", in October 2030. The clocks go back on the 27th. */
const instant = (text) =>
  DateTime.fromFormat(`2030-10-${text}`, "yyyy-MM-dd HH:mm", { zone: ZONE }).toMillis();

test.each([
  ["after the start", "14:05", {}, "20 14:05"],
  ["past midnight", "00:15", { start: "20 22:00" }, "21 00:15"],
  ["days after the start", "09:00", { A: "22 18:00" }, "23 09:00"],
  ["before later checkpoints", "11:00", { A: "20 10:30", C: "20 12:00", F: "21 13:00" }, "20 11:00"],
  ["in the same minute as the start", "10:00", {}, "20 10:00"],
  ["by a slow watch, today", "10:28", { A: "20 10:30", now: "20 12:00" }, "20 10:28"],
  ["by a slow watch, long ago", "10:28", { A: "20 10:30", C: "20 11:00" }, "20 10:28"],
  ["by a watch a minute slow, whenever it is typed", "10:29", { A: "20 10:30" }, "20 10:29"],
  ["almost a day after the previous", "10:00", { A: "20 10:30" }, "21 10:00"],
  ["in any order, among their sightings", "10:20", { order: "any", A: "20 11:00" }, "20 10:20"],
  ["in the afternoon, if nothing else fits", "2:05", { now: "20 16:00" }, "20 14:05"],
  ["at night, if that fits", "2:05", {}, "21 02:05"],
  ["never in the future", "17:00", { now: "20 16:00" }, undefined],
  ["never before the start", "09:00", { A: "20 10:30", now: "20 16:00" }, undefined],
  ["with nothing to go on, the latest", "23:00", { start: null, now: "21 01:00" }, "20 23:00"],
  ["with no start, before a later checkpoint", "11:00", { start: null, C: "20 12:00" }, "20 11:00"],
  ["in any order, after the last sighting", "09:00", { order: "any", C: "21 18:00" }, "22 09:00"],
  ["in any order, before the finish", "11:00", { order: "any", A: "20 12:00", F: "20 13:00" }, "20 11:00"],
  ["in any order, not in the future", "11:00", { order: "any", A: "20 12:00", now: "20 14:00" }, "20 11:00"],
  ["from a date above", "2030-10-22\n42 09:00", {}, "22 09:00"],
  ["with its own date, whatever else", "2030-10-19 09:00", {}, "19 09:00"],
  ["when the clocks go back", "03:00", { start: "26 22:00" }, "27 03:00"],
])(
  "a time at B falls %s",
  (_, written, { start = "20 10:00", now = "30 12:00", order = "fixed", ...seen }, expected) => {
    const found = resolve(
      written,
      "B",
      { start: start && instant(start), now: instant(now), order },
      Object.entries(seen).map(([name, at]) => [name, instant(at)]),
    );
    expect(found).toBe(expected && instant(expected));
  },
);

test("an hour that comes twice is the second time once the player has been seen in the first", () => {
  const first = Date.UTC(2030, 9, 27, 0, 50);
  const rules = { start: instant("26 22:00"), now: instant("30 12:00") };
  expect(resolve("01:20", "B", rules, [["A", first]])).toBe(Date.UTC(2030, 9, 27, 1, 20));
  expect(resolve("01:20", "B", rules, [])).toBe(Date.UTC(2030, 9, 27, 0, 20));
});

test("signing in at the start may come before the start time", () => {
  expect(resolve("09:50", "S", { start: instant("20 10:00"), now: instant("30 12:00") }, [])).toBe(
    instant("20 09:50"),
  );
});

function resolve(written, place, { start, now, order = "fixed" }, seen) {
  const { contest, route, at } = eventOf("SABCF", { order });
  const [{ entry }] = readSheet(written.includes("\n") ? written : `42 ${written}`, false)._unsafeUnwrap();
  const taps = seen.map(([name, arrivedAt]) => ({ checkpointId: at(name).id, arrivedAt }));
  const window = windowFor(itineraryOf(contest, route.id), start, at(place), taps, []);
  return new Calendar(ZONE).instantOf(entry._unsafeUnwrap().time, window, now);
}
