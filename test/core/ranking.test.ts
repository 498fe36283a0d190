import { describe, expect, test } from "vitest";
import { Timings } from "../../src/core/rules/legs.ts";
import { MINUTE } from "../results/support.ts";
import { eventOf } from "./event.ts";

describe("a time limit", () => {
  const rules = { order: "any", timeLimitMinutes: 60, penaltyPerMinute: 10, overTimeMinutes: 5 };
  const event = eventOf("aF", rules, { a: { points: 45 }, F: { points: 0 } });

  test.each([
    [60.016, "finished", 0, 45],
    [60.017, "finished", 10, 35],
    [61, "finished", 10, 35],
    [65, "finished", 50, 0],
    [65.017, "over_time", 60, 0],
  ])("home at minute %d is %s, and loses %i points to leave %i", (minute, status, penalty, points) => {
    expect(event.result(`a10 F${minute}`)).toMatchObject({ status, penalty, points });
  });

  test.each([
    [[{ points: 7 }, { points: -2 }], 30, 62],
    [[{ points: -100 }], 0, 62],
    [[{ seconds: -120 }], 45, 60],
    [[{ points: 7, checkpointId: event.at("a").id }], 32, 62],
    [[{ points: 7, checkpointId: event.at("Z").id }], 25, 62],
  ])(
    "two minutes late with the adjustments %j leaves %i points and %i minutes",
    (adjustments, points, minutes) => {
      expect(event.result("a10 F62", { adjustments })).toMatchObject({ points, minutes });
    },
  );
});

describe("standings", () => {
  const event = eventOf("ABF", { timeLimitMinutes: 60, overTimeMinutes: 0 });
  const field = (entries) =>
    event.standings(
      Object.entries(entries).map(([name, [punches, entry]]) => event.run(punches, { name, ...entry })),
    );

  test("list each status in turn, and place only finishers", () => {
    const rows = field({
      absent: ["", { withdrawn: true }],
      cheat: ["A1 B2 F3", { status: "dsq" }],
      waiting: [""],
      retired: ["A1 B2", { withdrawn: true }],
      slow: ["A1 B2 F61"],
      short: ["A1 F3"],
      going: ["A50"],
      guest: ["A1 B2 F3", { status: "nc" }],
      left: ["A1 B2 F50", { withdrawn: true }],
    });
    expect(rows.map(({ rank, place, name, status }) => [rank, place, name, status])).toEqual([
      [1, 1, "left", "finished"],
      [2, null, "guest", "nc"],
      [3, null, "going", "out"],
      [4, null, "short", "missed_checkpoint"],
      [5, null, "slow", "over_time"],
      [6, null, "retired", "dnf"],
      [7, null, "waiting", "not_started"],
      [8, null, "cheat", "dsq"],
      [9, null, "absent", "dns"],
    ]);
  });

  test("put the furthest along first among the unfinished", () => {
    expect(field({ near: ["A5"], far: ["B50"] }).map(({ name }) => name)).toEqual(["far", "near"]);
  });

  test("count ties, classes and each route apart", () => {
    const rows = field({
      a: ["A1 B2 F10", { class: "Open" }],
      b: ["A1 B2 F20", { class: "Élite" }],
      c: ["A1 B2 F20", { class: "elite" }],
      d: ["A1 B2 F30", { class: "ELITE" }],
      e: ["A1 B2 F40"],
      f: ["A1 B2 Z3 F50", { class: "Élite", routeId: null }],
    });
    expect(rows.map(({ name, place, classPlace }) => `${name} ${place} ${classPlace}`)).toEqual([
      "a 1 1",
      "b 2 1",
      "c 2 1",
      "d 4 3",
      "e 5 null",
      "f 1 1",
    ]);
  });

  test("place each leg among those who ran it", () => {
    const rows = field({
      a: ["A10 B15 F30"],
      b: ["A5 B20 F35"],
      c: ["B12 F22"],
      d: ["A1 B2 F3", { status: "dsq" }],
    });
    const timings = new Timings();
    for (const row of rows) timings.add(row);
    const legs = (row) =>
      timings.placed(row).map((leg) => `${leg.legSeconds / 60} ${leg.legPlace} ${leg.placeSoFar}`);
    expect(rows.map(legs)).toEqual([
      ["10 2 2", "5 1 1", "15 2 1"],
      ["5 1 1", "15 2 2", "15 2 2"],
      ["12 null null", "10 1 null"],
      ["1 null null", "1 null null", "1 null null"],
    ]);
  });
});

describe("a team", () => {
  const LATE = { timeLimitMinutes: 20, penaltyPerMinute: 1 };
  const ANY = { teamRule: "any" };
  const OPEN = { laps: 0 };

  test.each([
    ["is home with its last", "AF", {}, ["A1 F10", "A2 F12"], {}, { status: "finished", minutes: 12 }],
    ["is out until then", "AF", {}, ["A1 F10", "A2"], {}, { status: "out", points: 1 }],
    ["misses what one missed", "AF", {}, ["A1 F10", "F12"], {}, { status: "missed_checkpoint" }],
    [
      "goes on without one who gave up",
      "AF",
      {},
      ["A1 F10", "A2"],
      { status: "dnf" },
      { status: "finished" },
    ],
    ["shares a disqualification", "AF", {}, ["A1 F10", "A2 F12"], { status: "dsq" }, { status: "dsq" }],
    ["starts with its first", "AF", {}, ["A6 F10", "A7 F12"], { startsAt: -5 * MINUTE }, { minutes: 17 }],
    ["pays one penalty", "ABF", LATE, ["A1 B2 F21", "A1 B2 F22"], {}, { penalty: 2, points: 1 }],
    ["adds up adjustments", "AF", {}, ["A1 F9", "A2 F9"], { adjustments: [{ points: 5 }] }, { points: 7 }],
    ["scores nothing after its finish", "abF", ANY, ["a1 F10", "b15"], {}, { points: 2, minutes: 10 }],
    [
      "has the laps of its slowest",
      "AF",
      OPEN,
      ["A1 F2 A3 F4", "A1 F3"],
      {},
      { laps: 1, status: "finished" },
    ],
    [
      "is not finished by one who gave up",
      "AF",
      ANY,
      ["A10 F30", "F5"],
      { withdrawn: true },
      { status: "finished", minutes: 30 },
    ],
    [
      "keeps a finisher who is withdrawn",
      "AF",
      {},
      ["A1 F30", "A2 F50"],
      { withdrawn: true },
      { minutes: 50 },
    ],
    [
      "ends open laps by its own clock",
      "F",
      { ...OPEN, timeLimitMinutes: 60 },
      ["F20 F40", "F50 F85"],
      { startsAt: 30 * MINUTE },
      { laps: 1 },
    ],
    [
      "has the laps of its fastest, if any will do",
      "AF",
      { ...OPEN, ...ANY },
      ["A1 F2 A3 F4", "A1 F3"],
      {},
      { laps: 2, minutes: 4 },
    ],
  ])("%s", (_, stops, rules, [first, second], entry, expected) => {
    const event = eventOf(stops, rules);
    const cards = [event.run(first, { team: "Owls" }), event.run(second, { team: "owls", ...entry })];
    expect(event.standings(cards, "team").map(event.told)).toMatchObject([expected]);
  });

  test("has a class if its members agree, and is ranked on each of its routes", () => {
    const event = eventOf("AF");
    const entries = [
      { team: "Owls", class: "Cubs" },
      { team: "Owls" },
      { team: "Voles", class: "Cubs" },
      { team: "Voles", class: "Scouts" },
      { team: "Owls", routeId: null },
    ];
    const rows = event.standings(
      entries.map((entry) => event.run("", entry)),
      "team",
    );
    expect(rows.map((row) => [row.name, row.class, row.members.length])).toEqual([
      ["Owls", "Cubs", 2],
      ["Voles", null, 2],
      ["Owls", null, 1],
    ]);
  });
});
