import fc from "fast-check";
import { expect, test } from "vitest";
import { readLocalTime, toLocalInput } from "../../src/core/rules/local-time.ts";

function read(typed, zone, current = null) {
  return readLocalTime(typed, zone, { field: "at", current }).match(
    (instant) => instant && new Date(instant).toISOString(),
    ([{ reason }]) => reason,
  );
}

test.each([
  ["2027-05-30T14:00", "Europe/London", "2027-05-30T13:00:00.000Z"],
  ["2027-05-30 14:00:09", "Asia/Kathmandu", "2027-05-30T08:15:09.000Z"],
  ["2027-01-01T00:00", "Pacific/Auckland", "2026-12-31T11:00:00.000Z"],
  [" ", "UTC", null],
  ["2027-03-28T01:30", "Europe/London", "time_skipped"],
  ["2027-10-03T02:15", "Australia/Lord_Howe", "time_skipped"],
  ["2027-10-31T01:30", "Europe/London", "2027-10-31T00:30:00.000Z"],
  ["2027-02-30T10:00", "UTC", "time_invalid"],
  ["2027-05-30T24:00", "UTC", "time_invalid"],
  ["2027-05-30", "UTC", "time_invalid"],
  ["0027-05-30T10:00", "UTC", "time_invalid"],
  ["2027-05-30T14:00+02:00", "UTC", "time_invalid"],
])("%s in %s reads as %s", (typed, zone, expected) => {
  expect(read(typed, zone)).toBe(expected);
});

test("a time that comes twice stays on the side of the change where it was", () => {
  const second = Date.parse("2027-10-31T01:30:00Z");
  expect(read("2027-10-31T01:40", "Europe/London", second)).toBe("2027-10-31T01:40:00.000Z");
});

test("a form saved unchanged moves nothing, even as the clocks change", () => {
  const changes = [
    ["Europe/London", "2027-03-28T01:00Z"],
    ["Europe/London", "2027-10-31T01:00Z"],
    ["America/New_York", "2027-11-07T06:00Z"],
    ["Australia/Lord_Howe", "2027-04-03T15:00Z"],
  ];
  const offsets = fc.integer({ min: -7200, max: 7200 }).map((n) => n * 997);
  fc.assert(
    fc.property(fc.constantFrom(...changes), offsets, ([zone, change], offset) => {
      const instant = Date.parse(change) + offset;
      expect(read(toLocalInput(instant, zone), zone, instant)).toBe(new Date(instant).toISOString());
    }),
    { seed: 3, numRuns: 400 },
  );
});
