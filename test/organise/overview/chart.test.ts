import fc from "fast-check";
import { expect, test } from "vitest";
import { arrivalRate } from "../../../src/core/rules/arrival-rate.ts";
import { DAY, HOUR, MINUTE } from "../../../src/core/rules/time.ts";
import { rateChart } from "../../../src/organise/overview/chart-view.ts";

const TEN = Date.parse("2027-06-05T10:00+01:00");
const spread = (from: number, span: number, count = 60) =>
  Array.from({ length: count }, (_, n) => from + Math.floor((span * n) / count));
const chartOf = (all: number[], zone = "Europe/London", now = undefined) =>
  rateChart(arrivalRate({ all, atFinish: all.slice(-1) }, zone, now), zone);
const ticksOf = (chart) => chart.ticks.map(({ lines }) => lines.join(" "));

test("with no arrival there is no chart, and one makes a whole one", () => {
  expect(arrivalRate({ all: [], atFinish: [] }, "UTC")).toBeUndefined();
  const chart = chartOf([TEN]);
  expect(chart.bars[0]).toMatchObject({ label: "10:00 to 10:01", whole: { y: "0%", height: "100%" } });
  expect(chart.gridLines.map(({ count }) => count)).toEqual([0, 1]);
});

test("a ten-minute game goes by the minute", () => {
  const chart = chartOf(spread(TEN, 10 * MINUTE));
  expect(chart).toMatchObject({ each: "minute", total: 60, atFinish: 1 });
  expect(ticksOf(chart)).toEqual(["10:00", "10:05", "10:10"]);
});

test("a three-day game goes by hours, and names its days", () => {
  const chart = chartOf(spread(TEN, 3 * DAY));
  expect(chart.each).toBe("2 hours");
  expect(chart.bars[0].label).toBe("Sat 5 Jun, 10:00 to 12:00");
  expect(ticksOf(chart)).toEqual(["Sun 6 Jun", "Mon 7 Jun", "Tue 8 Jun"]);
});

test("periods are round in the game's zone, and stay so when the clocks change", () => {
  expect(chartOf(spread(TEN, 20 * HOUR), "Asia/Kathmandu").bars[0].label).toBe("Sat 5 Jun, 14:00 to 15:00");
  const autumn = chartOf(spread(Date.parse("2027-10-30T00:00+01:00"), 4 * DAY));
  const labels = autumn.bars.map(({ label }) => label);
  expect(labels.slice(8, 10)).toEqual(["Sun 31 Oct, 00:00 to 03:00", "Sun 31 Oct, 03:00 to 06:00"]);
  expect(autumn.bars[8].until - autumn.bars[8].from).toBe(4 * HOUR);
});

test.each([3, 10, 500])("strays beside %i arrivals are counted apart, and squeeze nothing", (count) => {
  const game = spread(TEN, 20 * MINUTE, count);
  expect(chartOf([TEN - 365 * DAY, ...game])).toMatchObject({ each: "minute", total: count, earlier: 1 });
  expect(chartOf([...game, TEN + 5 * HOUR])).toMatchObject({ each: "minute", total: count, later: 1 });
});

test("a straggler is no stray, and nor is a second day", () => {
  expect(chartOf([...spread(TEN, 3 * HOUR), TEN + 6 * HOUR])).toMatchObject({ total: 61, later: 0 });
  expect(chartOf([...spread(TEN, HOUR), ...spread(TEN + DAY, HOUR, 20)])).toMatchObject({ total: 80 });
});

test("a lull shows up to now, unless it would dwarf the game", () => {
  const lastLabel = (now: number) => chartOf(spread(TEN, HOUR), "Europe/London", now).bars.at(-1).label;
  expect(lastLabel(TEN + 92 * MINUTE)).toBe("11:30 to 11:35");
  expect(lastLabel(TEN + 10 * HOUR)).toBe("10:58 to 11:00");
});

test("whatever the times, each is counted once, in few enough bars, under a few labels", () => {
  const times = fc
    .integer({ min: 2, max: 12 })
    .chain((digits) => fc.array(fc.integer({ min: 0, max: 10 ** digits }), { minLength: 1, maxLength: 80 }));
  const zones = fc.constantFrom("Europe/London", "Australia/Lord_Howe", "America/Santiago", "Asia/Kathmandu");
  const starts = fc.constantFrom(TEN, Date.parse("2027-03-27T20:00Z"), Date.parse("2027-10-30T22:00Z"));
  fc.assert(
    fc.property(times, zones, starts, (offsets, zone, start) => {
      const all = offsets.map((each) => start + each).sort((a, b) => a - b);
      const { total, earlier, later, bars, ticks, gridLines } = chartOf(all, zone);
      expect(total + earlier + later).toBe(all.length);
      expect(bars.length).toBeLessThanOrEqual(38);
      expect(bars.filter(({ from, until }) => from >= until)).toEqual([]);
      expect(ticks.length).toBeGreaterThan(0);
      expect(ticks.length).toBeLessThanOrEqual(6);
      expect(gridLines.length).toBeLessThanOrEqual(5);
    }),
  );
});
