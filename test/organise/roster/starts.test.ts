import { expect, test } from "vitest";
import { isoTime } from "../../../src/core/rules/time.ts";
import { newGame } from "../../../src/organise/games/defaults.ts";
import { AS_OFFERED, planRoster } from "../../../src/organise/roster/enrol.ts";
import { read } from "./support.ts";

const NOW = Date.parse("2030-05-20T23:30Z");
const OE = "Stno;Chip;Surname;First name;Start;Short;Long";

/** Each player's start, or why they have none. */
async function startsIn(file, gameStart, country = "GB") {
  const startsAt = gameStart && Date.parse(gameStart);
  const game = newGame({ name: "Hunt", country, timeZone: "Europe/London", startsAt });
  const { entries } = await read(file, country);
  const { steps } = await planRoster(entries, { game, course: [], routes: [] }, [], AS_OFFERED, NOW);
  return steps.map(({ entered, warnings }) =>
    entered.startsAt
      ? isoTime(entered.startsAt, game.timeZone)
      : warnings.find(({ reason }) => reason.startsWith("start"))?.reason,
  );
}
const startOf = async (cell, ...game) => (await startsIn(`Name\tStart time\nAda\t${cell}`, ...game))[0];

test.each([
  ...[
    "10:02",
    "10.02",
    "10h02",
    "10 h 02",
    "1002",
    "10:02 am",
    "10:02AM",
    "10:02 Uhr",
    "10:02:00",
    "Wave 2 (10:02)",
  ].map((cell) => [cell, "06-01T10:02:00"]),
  ["0.418055556", "06-01T10:02:00"],
  ["1899-12-30 10:02:00", "06-01T10:02:00"],
  ["10:02:30", "06-01T10:02:30"],
  ["10h", "06-01T10:00:00"],
  ["2pm", "06-01T14:00:00"],
  ["2:05 p.m.", "06-01T14:05:00"],
  ["2:05", "06-01T14:05:00"],
  ["8:30", "06-01T08:30:00"],
  ["2030-06-02 10:02:30", "06-02T10:02:30"],
  ["2030-06-02T10:02", "06-02T10:02:00"],
  ["02/06/2030 10:02", "06-02T10:02:00"],
  ["2.6.2030, 10.02", "06-02T10:02:00"],
  ["02.06.30 10:02", "06-02T10:02:00"],
  ["10.02.30", "06-01T10:02:30"],
  ["Saturday 2:05", "06-01T14:05:00"],
  ["Sun 9:30am", "06-02T09:30:00"],
  ["dimanche 9h30", "06-02T09:30:00"],
  ["Fr. 18:00", "05-31T18:00:00"],
  ["2 June 2030 10:02 am", "06-02T10:02:00"],
  ["2030-06-02T10:02:00Z", "06-02T11:02:00"],
  ["2030-06-02T10:02:00+02:00", "06-02T09:02:00"],
  ["2030-06-02T10:02:00.250+0200", "06-02T09:02:00.250"],
  ["2030-06-02 10:02:00-04", "06-02T15:02:00"],
])("%j in a game at ten on 1 June", async (cell, expected) => {
  expect(await startOf(cell, "2030-06-01T10:00+01:00")).toBe(`2030-${expected}+01:00`);
});

test.each([
  ["after midnight in a night's game", "00:10", "2030-06-01T22:00+01:00", "2030-06-02T00:10:00+01:00"],
  ["by day in a night's game", "10:02", "2030-06-01T23:00+01:00", "2030-06-01T10:02:00+01:00"],
  ["on the game's day in its own zone", "10:02", "2030-06-01T00:30+01:00", "2030-06-01T10:02:00+01:00"],
  ["today, if the game has no start", "10:02", null, "2030-05-21T10:02:00+01:00"],
  ["that the clocks skip", "01:30", "2030-03-31T00:00Z", "start_skipped"],
])("a start %s", async (_, cell, gameStart, expected) => {
  expect(await startOf(cell, gameStart)).toBe(expected);
});

test("the month comes first where it does", async () => {
  expect(await startOf("6/2/2030 10:02 AM", null, "US")).toBe("2030-06-02T10:02:00+01:00");
});

test.each([
  ["00:02:00", "01:30:00"],
  ["2:00", "90:00"],
  ["10:02:00", "11:30:00"],
  ["10:02", "11:30"],
])("SportIdent's %s and %s, from zero or by the clock", async (...cells) => {
  const file = [OE, ...cells.map((cell, n) => `${n + 1};;Quill;Ada;${cell};W21;`)].join("\n");
  expect(await startsIn(file, "2030-06-01T10:00+01:00")).toEqual([
    "2030-06-01T10:02:00+01:00",
    "2030-06-01T11:30:00+01:00",
  ]);
});

test("a start from zero needs the game's", async () => {
  expect(await startsIn(`${OE}\n1;;Quill;Ada;00:02:00;W21;`, null)).toEqual(["start_needs_zero"]);
});
