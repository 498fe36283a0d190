import { DateTime } from "luxon";
import { DAY, HOUR, MINUTE } from "./time.ts";

/** The lengths that a clock or a calendar is read in. */
const ROUND_LENGTHS = [
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 7, 14, 28].map((days) => days * DAY),
];

/** The shortest round length that is at least this long, and a whole number of `unit`. */
export function roundLength(least: number, unit = MINUTE): number {
  const coarse = Math.max(unit, DAY);
  return (
    ROUND_LENGTHS.find((each) => each >= least && each % unit === 0) ?? Math.ceil(least / coarse) * coarse
  );
}

/** What the zone's clocks read, as if that were UTC. */
export function wallClock(instant: number, zone: string): number {
  return instant + DateTime.fromMillis(instant, { zone }).offset * MINUTE;
}

/** The edges of the periods that cover these moments. Each is a round time on the zone's clocks. */
export function periodEdges(first: number, last: number, length: number, zone: string): number[] {
  const wall = wallClock(first, zone);
  const past = wall % length;
  // Longer periods stretch or shrink when the clocks change, so that days still begin at midnight.
  const edgeAt = (n: number): number =>
    length <= HOUR
      ? first - past + n * length
      : DateTime.fromMillis(wall - past + n * length, { zone: "utc" })
          .setZone(zone, { keepLocalTime: true })
          .toMillis();
  const edges = [Math.min(first, edgeAt(0))];
  for (let n = 1, edge = -Infinity; edge <= last; n++) {
    edge = edgeAt(n);
    // An hour that the clocks skip can put two edges together.
    if (edge > (edges.at(-1) ?? first)) edges.push(edge);
  }
  return edges;
}
