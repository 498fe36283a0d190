import { expect, test } from "vitest";
import { cardAsOf } from "../../src/core/rules/as-of.ts";
import { Forecast } from "../../src/core/rules/forecast.ts";
import { whereabouts } from "../../src/core/rules/whereabouts.ts";
import { FIELDS, openSplitTime, ours, simulate, tryOn } from "../bench/fields.ts";
import { MINUTE } from "../results/support.ts";
import { eventOf } from "./event.ts";

const THREE = ["A10 B30 F60", "A10 B30 F60", "A10 B30 F60"];

/** In minutes, what is expected of the first of these. */
function expectedOf(event, subject, others, at = Infinity) {
  const cards = [subject, ...others].map((each) =>
    cardAsOf(event.contest, each.player ? each : event.run(each), at * MINUTE),
  );
  const forecast = new Forecast();
  for (const card of cards) forecast.add(card);
  const { expected, dueAt } = whereabouts(cards[0], { forecast, graceMinutes: 10 });
  const minutes = (time) => Math.round((10 * time) / MINUTE) / 10;
  const times = Object.entries({ ...expected, dueAt }).map(([name, time]) => [name, time && minutes(time)]);
  return Object.fromEntries(times);
}

test("it takes three players, and then there is a range and a time to be overdue", () => {
  const event = eventOf("ABF");
  expect(expectedOf(event, "A10", THREE.slice(1))).toEqual({ dueAt: null });
  expect(expectedOf(event, "A10", THREE)).toEqual({ earliest: 23.5, likely: 30, latest: 39.5, dueAt: 49.5 });
});

test.each([
  ["twice as slow, they take twice as long", "ABF", {}, "A20", THREE, 60],
  ["taps with no code count", "ABF", {}, "A10?", ["A10? B30?", "A10 B30?", "A10? B30"], 30],
  ["the first leg runs from the start time", "ABF", {}, "", THREE, 10],
  ["with no start time there is no pace yet", "ABF", { startsAt: null }, "A50", THREE, 70],
  [
    "an optional checkpoint is still the next",
    "AbF",
    {},
    "A10",
    THREE.map((each) => each.replace("B", "b")),
    30,
  ],
  [
    "where all pass a checkpoint untapped, it is the one after",
    "AbF",
    {},
    "A10",
    Array(3).fill("A10 F40"),
    40,
  ],
  ["a start at which nobody is tapped is behind them", "SAF", {}, "", ["A10", "A10", "A10"], 10],
  ["a missed checkpoint costs them no prediction", "ABF", {}, "B30", THREE, 60],
  ["a stray gets the leg that they should be on", "ABF", {}, "A10 Z15", THREE, 35],
  ["a rest is not part of the leg", "ABF", {}, "A10 A25", THREE, 45],
  [
    "the leader of a lap race is judged by the lap before",
    "AF",
    { laps: 3 },
    "A10 F20 A30",
    ["A10 F20", "A10 F20"],
    40,
  ],
  [
    "where a lap has only its line",
    "F",
    { laps: 5 },
    "F10 F20",
    ["F10 F20 F32", "F10 F20 F32", "F10 F20 F32"],
    32,
  ],
  ["in any order, any gap will do", "abcF", { order: "any" }, "c50", ["a10 b20", "b10 c20", "c10"], 60],
])("%s", (_, stops, rules, punches, others, likely) => {
  expect(expectedOf(eventOf(stops, rules), punches, others).likely).toBe(likely);
});

test("a typed limit holds if it is sooner, and nobody is expected before a checkpoint opens", () => {
  expect(expectedOf(eventOf("ABF", {}, { B: { maxMinutes: 25 } }), "A10", THREE).dueAt).toBe(35);
  expect(expectedOf(eventOf("ABF", {}, { B: { maxMinutes: 90 } }), "A10", THREE).dueAt).toBe(49.5);
  expect(expectedOf(eventOf("ABF", {}, { B: { opensAt: 45 * MINUTE } }), "A10", THREE).latest).toBe(45);
});

test("someone who has not come to the start is not predicted, unless nobody is tapped there", () => {
  expect(expectedOf(eventOf("SAF"), "", ["S0 A10", "S0 A10", "S0 A10"])).toEqual({ dueAt: null });
  expect(expectedOf(eventOf("SAF", {}, { S: { required: false } }), "", ["A10", "A10", "A10"]).likely).toBe(
    10,
  );
});

test("a route's own players come before those of another with the same leg", () => {
  const event = eventOf("ABF");
  const others = THREE.map(() => event.run("A10 B15", { routeId: null }));
  expect(expectedOf(event, "A10", others).likely).toBe(15);
  expect(expectedOf(event, "A10", [...others, ...THREE]).likely).toBe(30);
});

test("nothing from after the moment is used", () => {
  const event = eventOf("ABF");
  const later = ["A11 B300", "A12 B400", "A5 B500"];
  expect(expectedOf(event, "A10 B31", THREE, 29)).toEqual({ dueAt: null });
  expect(expectedOf(event, "A10 B99", [...THREE, ...later], 35)).toEqual(
    expectedOf(event, "A10", [...THREE, "A11", "A12", "A5"]),
  );
});

test("on simulated night hikes it beats the peer's error, and its bound is seldom passed without being loose", () => {
  const fields = [1, 2, 3, 4, 5, 6].map((seed) => simulate(FIELDS["Night hike"], seed));
  const [own, peer] = tryOn(fields, [ours, openSplitTime]);
  expect(own.legs).toBeGreaterThan(300);
  expect(own.error).toBeLessThanOrEqual(peer.error);
  expect(own.after).toBeLessThanOrEqual(0.1);
  expect(own.latest).toBeLessThanOrEqual(1.6);
});
