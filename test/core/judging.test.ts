import { describe, expect, test } from "vitest";
import { stillToPass } from "../../src/core/rules/journey.ts";
import { whereabouts } from "../../src/core/rules/whereabouts.ts";
import { MINUTE } from "../results/support.ts";
import { eventOf, remarksIn } from "./event.ts";

const ANY = { order: "any" };
const NO_GUN = { startsAt: null };
const ONE_VISIT = { revisitSeconds: null };

describe("the start", () => {
  test.each([
    ["the only checkpoint", "A", {}, "A-30", ["A-30 early"], "not_started"],
    ["a control", "SAF", {}, "S-30 A-1 F20", ["A-1 early"], "missed_checkpoint"],
    ["the finish", "SAF", {}, "F-9 S-5 A10 F20", ["F-9 early"], "finished"],
    ["the first of two, where no start is marked", "AB", ONE_VISIT, "A-30 B20", [], "finished"],
    ["the second of two", "AB", ONE_VISIT, "A-30 B-20", ["B-20 early"], "out"],
    [
      "a control before a start arrival",
      "SabF",
      { ...ANY, ...NO_GUN },
      "a1 S5 b9 F20",
      ["a1 early"],
      "finished",
    ],
    ["a control that was accepted", "SAF", {}, "S-30 A-1! F20", ["A-1 early"], "finished"],
  ])("before it, %s", (_, stops, rules, punches, remarks, status) => {
    const card = eventOf(stops, rules).run(punches);
    expect([remarksIn(card), card.score.status]).toEqual([remarks, status]);
  });

  test.each([
    ["their own", 4, 3, 2, "S1 A10 F30", 26],
    ["the route's", null, 3, 2, "S1 A10 F30", 27],
    ["the game's", null, null, 2, "S1 A10 F30", 28],
    ["their arrival at the start", null, null, null, "S1 A10 F30", 29],
    ["the last of several running", null, null, null, "S1 S5 A10 S15 F30", 25],
    ["their first arrival", null, null, null, "Z2 A10 F30 S35", 20],
  ])("the clock starts at %s", (_, own, routes, games, punches, minutes) => {
    const time = (minute) => minute && minute * MINUTE;
    const event = eventOf("SAF", { startsAt: time(games) });
    event.route.startsAt = time(routes);
    expect(event.result(punches, { startsAt: time(own) }).minutes).toBe(minutes);
  });
});

test("the start that counts is the one that started the clock", () => {
  expect(eventOf("SAF", NO_GUN).result("S0 S5 A10 F20").counted).toBe("S5 A10 F20");
});

test("with one visit to a place, an arrival that does not stand is still flagged as out of order", () => {
  expect(remarksIn(eventOf("ABC", ONE_VISIT).run("C1~ B2? A3"))).toEqual([
    "C1 out_of_order",
    "B2 out_of_order",
  ]);
});

describe("the finish", () => {
  test.each([ANY, {}, { ...ANY, ...ONE_VISIT }, ONE_VISIT])("stops the clock, in %j", (rules) => {
    const event = eventOf("AbF", rules, { b: { points: 50 } });
    expect(event.result("A10 F20 b30")).toMatchObject({ status: "finished", points: 2, minutes: 20 });
    expect(remarksIn(event.run("A10 F20 b30"))).toEqual(["b30 after_finish"]);
  });

  test.each([
    ["going back is too late", "ABF", "A10 F20 B30 F40", "missed_checkpoint", "A10 F20"],
    ["an unconfirmed one stops nothing", "ABF", "A10 F20? B30 F40", "finished", "A10 B30 F40"],
    ["nor does a rejected one", "ABF", "A10 F20~ B30 F40", "finished", "A10 B30 F40"],
    ["nor passing it before setting out", "SABF", "S0 F1 A10 B30 F40", "finished", "S0 A10 B30 F40"],
    ["it is last wherever it is listed", "FAB", "A10 B20 F30", "finished", "A10 B20 F30"],
    ["a route may pass through it", "AFBF", "A10 F20", "out", "A10 F20"],
    ["and then end there", "AFBF", "A10 F20 B30 F40", "finished", "A10 F20 B30 F40"],
    ["even having missed it on the way", "AFBF", "A10 B30 F40", "missed_checkpoint", "A10 B30 F40"],
    ["a loop may set out from it", "FabF", "F-9 F-1 a10 F40", "finished", "F-9 a10 F40"],
    ["with a start punch after the gun", "FabF", "F0.1 a10 b20 F30", "finished", "F0.1 a10 b20 F30"],
    ["or both that and signing in", "FAF", "F-5 F0.1", "out", "F-5"],
    ["tapped twice on passing through", "SAFBF", "S0 A10 F20 F25 B30 F40", "finished", "S0 A10 F20 B30 F40"],
    [
      "a visit too soon before passing through",
      "SAFBF",
      "S0 A10 B15 F20 B30 F40",
      "finished",
      "S0 A10 F20 B30 F40",
    ],
    ["straight there from the start", "SAF", "S0 F10", "missed_checkpoint", "S0 F10"],
    ["it is needed though all else is optional", "abF", "a10 b20", "out", "a10 b20"],
  ])("%s", (_, stops, punches, status, counted) => {
    expect(eventOf(stops).result(punches)).toMatchObject({ status, counted });
  });

  test("another route's finish is passed like any control", () => {
    const event = eventOf("AGBF", {}, { G: { kind: "finish" } });
    expect(event.result("A10 G20 B30 F40")).toMatchObject({ status: "finished", minutes: 40 });
  });

  test("after it closes, it counts once it is accepted", () => {
    const event = eventOf("AF", {}, { F: { closesAt: 15 * MINUTE } });
    expect(["A10 F20", "A10 F20!"].map((each) => event.result(each).status)).toEqual([
      "missed_checkpoint",
      "finished",
    ]);
  });
});

describe("the best match", () => {
  test.each([
    ["two listings need two visits", "XAXF", "X1 A2 F9", "X1 A2 F9", "X", []],
    ["a butterfly", "XAXBXF", "X1 A2 X3 B4 X5 F9", "X1 A2 X3 B4 X5 F9", "", []],
    ["its middle visit missed", "XAXBXF", "X1 A2 B4 X5 F9", "X1 A2 B4 X5 F9", "X", []],
    ["too soon, then in turn", "ABCF", "B1 A2 B3 C4 F9", "A2 B3 C4 F9", "", ["B1 repeat"]],
    ["too soon, and never again", "ABCF", "A1 C2 B3 F9", "A1 B3 F9", "C", ["C2 out_of_order"]],
    ["too soon, and accepted", "ABCF", "A1 C2! B3 F9", "A1 B3 C2 F9", "", ["C2 out_of_order"]],
    ["extras", "ABF", "A1 Z2 A3 B4 A5 F9", "A1 B4 F9", "", ["Z2 off_route", "A3 repeat", "A5 repeat"]],
    ["the first visited last", "ABCDF", "B1 C2 D3 A4 F9", "B1 C2 D3 F9", "A", ["A4 out_of_order"]],
    ["equal times", "ABCF", "F5 C5 B5 A5", "A5 B5 C5 F5", "", []],
    ["equal times on a butterfly", "XAXF", "X1 X5 A5 F9", "X1 A5 X5 F9", "", []],
    ["one visit at an equal time is still one", "XAXF", "X5 A5 F9", "X5 A5 F9", "X", []],
    ["required before optional", "AbcF", "b1 c2 A3 F9", "A3 F9", "", ["b1 out_of_order", "c2 out_of_order"]],
  ])("%s", (_, stops, punches, counted, missed, remarks) => {
    const event = eventOf(stops);
    expect(event.result(punches)).toMatchObject({ counted, missed });
    expect(remarksIn(event.run(punches))).toEqual(remarks);
  });

  test("in any order a place scores once, however it is listed or visited", () => {
    expect(eventOf("XAXF", ANY).result("A1 X2 A3 X4 F9")).toMatchObject({
      status: "finished",
      counted: "X2 A1 F9",
    });
  });
});

describe("laps", () => {
  const OPEN = { laps: 0, timeLimitMinutes: 60, penaltyPerMinute: 5 };

  test.each([
    ["the start once", "SAF", { laps: 2 }, "S0 A5 F10 A15 F20", "finished", 2, 5, 20],
    ["the start each time", "SAF", { laps: 2 }, "S0 A5 F10 S11 A15 F20", "finished", 2, 5, 20],
    ["one to go", "SAF", { laps: 2 }, "S0 A5 F10 A15", "out", 1, 4, 15],
    ["one too many", "AF", { laps: 2 }, "A5 F10 A15 F20 A25 F30", "finished", 2, 4, 20],
    ["a control missed in one", "ABF", { laps: 2 }, "A5 F10 A15 B16 F20", "missed_checkpoint", 2, 5, 20],
    ["standing at the line", "AF", { laps: 2 }, "A5 F10 F12 A15 F20", "finished", 2, 4, 20],
    ["a lap's end and the next control together", "AF", { laps: 2 }, "A5 A10 F10 F20", "finished", 2, 4, 20],
    ["tapped as the gun goes", "F", { laps: 2 }, "F0.1 F10 F20", "finished", 2, 2, 20],
    ["a loop", "SaS", { laps: 2 }, "S0.1 a5 S10 a15 S20", "finished", 2, 5, 20],
    ["open, a lap's end and a control together", "AF", OPEN, "A5 A10 F10 F20", "finished", 2, 4, 20],
    ["no finish marked", "AB", { laps: 2 }, "A5 B10 A15 B20", "finished", 2, 4, 20],
    ["any order", "abF", { laps: 2, ...ANY }, "b1 a2 b3 F10 a15 F20", "finished", 2, 5, 20],
    ["open, only a line", "F", OPEN, "F20 F40 F60 F80", "finished", 3, 3, 60],
    ["open, the last a second late", "AF", OPEN, "A10 F30 A40 F60.02", "finished", 1, 2, 30],
    ["open, the last not ended", "AF", OPEN, "A10 F30 A40", "finished", 1, 2, 30],
    ["open, turning back", "ABF", OPEN, "A5 B6 F10 A15 F20", "finished", 1, 3, 10],
    ["open, going on after that", "ABF", OPEN, "A5 F10 A15 B16 F20 A25 B26 F30", "finished", 2, 6, 30],
    ["open, never a whole one", "ABF", OPEN, "A5 F10", "missed_checkpoint", 1, 2, 10],
    ["open, the first under way", "AF", OPEN, "A10", "out", 0, 1, 10],
    ["open, the first too slow", "AF", OPEN, "A10 F61", "over_time", 0, 0, null],
  ])("%s", (_, stops, rules, punches, status, laps, points, minutes) => {
    expect(eventOf(stops, rules).result(punches)).toMatchObject({
      status,
      laps,
      points,
      minutes,
      penalty: 0,
    });
  });
});

describe("where they are heading", () => {
  test.each([
    ["XAXBF", {}, "", "X"],
    ["XAXBF", {}, "X1?", "A"],
    ["XAXBF", {}, "X1 A2 X3?", "B"],
    ["XAXBF", {}, "X1 X3", "A"],
    ["XAXBF", {}, "X1 A2 Z3", "X"],
    ["ABCF", {}, "A1 C2 B3", "C"],
    ["SAF", { laps: 2 }, "S0 A1 F2?", "A"],
    ["SAF", { laps: 2 }, "S0 A1 F2 A3", "F"],
    ["FABF", {}, "F-5 F3", "A"],
    ["FABF", NO_GUN, "F1 F5", "A"],
    ["SABF", {}, "F-5", "A"],
    ["SABF", {}, "Z20", "A"],
    ["SABF", { laps: 2 }, "S0 A10 B20 F30 F40", "A"],
    ["SAFBF", {}, "S0 A10 F20 F25", "B"],
    ["SXAXBXF", {}, "S0 X10 X15", "A"],
    ["SXAXBXF", {}, "S0 X10 A20 X30 X35", "B"],
    ["ABC", ONE_VISIT, "C5 A10 B20", "C"],
    ["F", { laps: 0, timeLimitMinutes: 60 }, "F20 F40", "F"],
  ])("on %s with %j, after %j, it is %s", (stops, rules, punches, next) => {
    expect(whereabouts(eventOf(stops, rules).run(punches)).next.name).toBe(next);
  });

  test.each([
    ["ABF", {}, "A1 F9", undefined],
    ["ABF", {}, "A1 B2 F9?", undefined],
    ["ABF", {}, "F1 A5", "on_course"],
    ["ABF", {}, "F1 A5 F9", undefined],
    ["ABF", {}, "F-5", "on_course"],
    ["abF", ANY, "F1 a2 b3", "finished_elsewhere"],
    ["ABC", ANY, "C1 A2 B3", "finished_elsewhere"],
    ["ABC", ANY, "B1 A2 C3", undefined],
    ["FABF", {}, "F0 A1 F9", undefined],
    ["FABF", {}, "F-5 F3", "on_course"],
    ["SABF", { laps: 2 }, "S0 F5 A10 B20 F30", "on_course"],
    ["SABF", { laps: 2, ...ANY }, "S0 F5 A10 B20 F30", "on_course"],
    ["SAFBF", {}, "S0 F2 A10 F20", "on_course"],
    ["AFBF", {}, "A1 F5", "on_course"],
    ["ABF", { laps: 2 }, "A1 F5 A7 B8 F9?", undefined],
    ["ABF", {}, "A1 B2 F9 Z12", "finished_elsewhere"],
    ["abF", ANY, "a1 b2", "on_course"],
    ["AF", { laps: 2 }, "A1 F2", "on_course"],
    ["AF", { laps: 2 }, "A1 F5 F7", "on_course"],
    ["FAF", {}, "F-5 F2", "on_course"],
    ["F", { laps: 0, timeLimitMinutes: 60 }, "F30 F65", undefined],
  ])("on %s with %j, after %j, the concern is %s", (stops, rules, punches, concern) => {
    expect(whereabouts(eventOf(stops, rules).run(punches))?.concern).toBe(concern);
  });

  test.each([
    ["SABCF", ANY, "S0 F5 A10", "BCF"],
    ["SABF", ANY, "S0 A10 B20 F40 B50", "F"],
    ["SABCF", ONE_VISIT, "S0 C5 A10", "BCF"],
    ["SAF", { laps: 2 }, "S0 A1 F2 A3?", "F"],
    ["SAF", { laps: 2 }, "S0 A1", "FA"],
  ])("on %s with %j, after %j, they may yet pass %s", (stops, rules, punches, names) => {
    expect([...stillToPass(eventOf(stops, rules).run(punches))].map(({ name }) => name).join("")).toBe(names);
  });

  test("someone who has left before their start is due from where they were seen", () => {
    const event = eventOf("SABF", {}, { B: { maxMinutes: 10 } });
    expect(whereabouts(event.run("S0 A10", { startsAt: 600 * MINUTE })).dueAt).toBe(20 * MINUTE);
    expect(whereabouts(event.run("S0 A10 F30", { startsAt: 600 * MINUTE }))).toBeUndefined();
  });

  test("nobody is due before their own start", () => {
    const event = eventOf("SAF", {}, { A: { maxMinutes: 10 } });
    expect(whereabouts(event.run("S1", { startsAt: 30 * MINUTE })).dueAt).toBe(40 * MINUTE);
  });
});
