import fc from "fast-check";
import { expect, test } from "vitest";
import { metresBetween } from "../../src/core/rules/positions.ts";
import {
  MOST_TRACK_POINTS,
  metresOf,
  passOf,
  positionAlong,
  stretchesOf,
  thin,
} from "../../src/core/rules/tracks.ts";
import { at, walk } from "../organise/course-files/support.ts";

test("thinning keeps the corners of a long track, and a short one whole", () => {
  const corners = [
    [0, 0],
    [3000, 0],
    [3000, 3000],
    [10, 10],
  ];
  expect(thin([walk(...corners)]).lines).toEqual([corners.map((corner) => at(...corner))]);
  expect(thin([walk([0, 0], [100, 0])])).toEqual({ lines: [walk([0, 0], [100, 0])], errorMetres: 0 });
});

test("any track is thinned to its limit, stays within its stated error, and is not thinned twice", () => {
  const corner = fc.tuple(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -300, max: 300 }));
  const track = fc.array(fc.array(corner, { minLength: 2, maxLength: 400, size: "max" }), {
    minLength: 1,
    maxLength: 5,
  });
  fc.assert(
    fc.property(track, (given) => {
      const whole = given.map((line) => line.map((each) => at(...each)));
      const { lines, errorMetres } = thin(whole);
      expect(lines.flat().length).toBeLessThanOrEqual(MOST_TRACK_POINTS);
      expect(lines.map((line) => [line[0], line.at(-1)])).toEqual(
        whole.map((line) => [line[0], line.at(-1)]),
      );
      const stretches = stretchesOf(lines);
      const strays = whole
        .flat()
        .map((point) => Math.min(...stretches.map((each) => passOf([each], point).metres)));
      expect(Math.max(...strays)).toBeLessThanOrEqual(errorMetres + 0.01);
      expect(thin(lines).lines).toEqual(lines);
    }),
    { numRuns: 8 },
  );
});

test("a track in a great many pieces is joined up", () => {
  const pieces = Array.from({ length: 400 }, (_, n) => [at(10 * n, 0), at(10 * n + 5, 0)]);
  expect(thin(pieces).lines).toEqual([[at(0, 0), at(3995, 0)]]);
});

test("an out-and-back passes a place first on the way out, unless the way back is much nearer", () => {
  const along = (back, place, after) =>
    Math.round(
      passOf(stretchesOf([walk([0, 0], [1000, 0], [1000, back], [0, back])]), place, { after }).along,
    );
  expect(along(10, at(300, 12))).toBe(300);
  expect(along(10, at(300, 12), 1000)).toBe(1710);
  expect(along(45, at(300, 45))).toBe(1745);
});

test("a break adds no length, and the 180th meridian none either", () => {
  const lines = [
    [at(0, 0), at(100, 0)],
    [at(900, 0), at(1000, 0)],
  ];
  expect(metresOf(lines)).toBeCloseTo(200, 0);
  expect(metresBetween(positionAlong(stretchesOf(lines), 150), at(950, 0))).toBeLessThan(1);
  const across = stretchesOf([
    [
      { latitude: -16.8, longitude: 179.99 },
      { latitude: -16.8, longitude: -179.99 },
    ],
  ]);
  expect(passOf(across, { latitude: -16.8, longitude: 180 }).metres).toBeLessThan(1);
});

test("a pass must come within the metres asked for, and a later one is not its approach", () => {
  const stretches = stretchesOf([[at(0, 0), at(1000, 0), at(1000, 900), at(300, 900), at(300, 35)]]);
  const along = (place, within) => passOf(stretches, place, { within })?.along;
  expect(along(at(300, 25), 50)).toBeCloseTo(300, 0);
  expect(along(at(700, -49), 50)).toBeCloseTo(700, 0);
  expect(along(at(700, -51), 50)).toBeUndefined();
});
