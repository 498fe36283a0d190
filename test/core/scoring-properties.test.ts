import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../support/quick.ts";
import { eventOf } from "./event.ts";

const CONTROLS = [..."ABCde"];
const control = fc.constantFrom(...CONTROLS);
const middle = fc.array(control, { minLength: 1, maxLength: 5 }).map((names) => names.join(""));
const points = fc.record(
  Object.fromEntries(CONTROLS.map((name) => [name, fc.record({ points: fc.nat(5) })])),
);
const rules = fc.record({
  order: fc.constantFrom("fixed", "fixed", "any"),
  laps: fc.constantFrom(1, 1, 2, 0),
  startsAt: fc.constantFrom(0, null),
  timeLimitMinutes: fc.constantFrom(null, 8),
  penaltyPerMinute: fc.nat(2),
});
/** Few enough minutes that times are often equal. */
const minute = fc.integer({ min: 1, max: 12 });
const punchesAt = (names) =>
  fc.uniqueArray(
    fc.tuple(fc.constantFrom(...names), minute).map((punch) => punch.join("")),
    { maxLength: 10, size: "max" },
  );
const OPTIONS = { numRuns: runs(5000), seed: 13 };

test("a result does not depend on the order of the arrivals", () => {
  const cases = middle.chain((stops) =>
    punchesAt([...`S${stops}FZ`]).chain((punches) =>
      fc.tuple(
        fc.constant(stops),
        fc.constant(punches),
        fc.shuffledSubarray(punches, { minLength: punches.length }),
      ),
    ),
  );
  const property = fc.property(cases, rules, points, ([stops, punches, shuffled], terms, worth) => {
    const event = eventOf(`S${stops}F`, terms, worth);
    expect(event.result(shuffled.join(" "))).toEqual(event.result(punches.join(" ")));
  });
  fc.assert(property, OPTIONS);
});

test("an extra visit before the finish never costs a place", () => {
  const cases = middle.chain((stops) => fc.tuple(fc.constant(stops), punchesAt([...`${stops}Z`])));
  const property = fc.property(
    cases,
    rules,
    points,
    minute,
    ([stops, [extra = "", ...punches]], terms, worth, lapEnd) => {
      const event = eventOf(`S${stops}F`, terms, worth);
      const usual = `S0 ${punches.join(" ")} ${terms.laps === 1 ? "" : `F${lapEnd}.5`} F13`;
      // To someone who lacks a lap, the visit may be what makes one, and so be no extra.
      fc.pre(terms.laps === 1 || event.result(usual).status === "finished");
      const rows = event.standings([event.run(usual), event.run(`${usual} ${extra}`, { name: "Extra" })]);
      expect(rows.find(({ name }) => name === "Extra").rank).toBe(1);
    },
  );
  fc.assert(property, OPTIONS);
});

test("nor does one on a route that passes through its start and its finish", () => {
  const round = "S0 A10 F20 S30 B40 F50";
  const extra = fc
    .tuple(fc.constantFrom(..."SABFZ"), fc.integer({ min: 1, max: 39 }))
    .map(([name, at]) => `${name}${at}.5`);
  const event = eventOf("SAFSBF");
  const property = fc.property(fc.array(extra), (extras) => {
    const { status, points, minutes } = event.result([round, ...extras].join(" "));
    expect([status, points]).toEqual(["finished", 6]);
    expect(minutes).toBeLessThanOrEqual(50);
  });
  fc.assert(property, OPTIONS);
});

/** Every way to answer the stops in order, tried one by one. */
function* allMatches(stops, punches, since = 0) {
  if (stops.length === 0) return yield [];
  for (const rest of allMatches(stops.slice(1), punches, since)) yield [false, ...rest];
  for (const punch of punches.filter(({ name, time }) => name === stops[0] && time >= since))
    for (const rest of allMatches(
      stops.slice(1),
      punches.filter((each) => each !== punch),
      punch.time,
    ))
      yield [true, ...rest];
}

test("the match in a fixed order is the best that there is", () => {
  const cases = middle.chain((stops) => fc.tuple(fc.constant(stops), punchesAt([...stops])));
  const property = fc.property(cases, points, ([stops, punches], worth) => {
    const visits = punches.map((punch) => ({ name: punch[0], time: Number(punch.slice(1)) }));
    const matches = [...allMatches([...stops], visits)];
    const whole = matches.filter((match) => match.every((met, n) => met || stops[n] > "Z"));
    const worthOf = (match) => match.reduce((sum, met, n) => sum + (met ? worth[stops[n]].points : 0), 1);
    expect(eventOf(`${stops}F`, {}, worth).result(`${punches.join(" ")} F13`)).toMatchObject({
      status: whole.length > 0 ? "finished" : "missed_checkpoint",
      points: Math.max(...(whole.length > 0 ? whole : matches).map(worthOf)),
    });
  });
  fc.assert(property, OPTIONS);
});
