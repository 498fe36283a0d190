import { periodEdges, roundLength } from "./periods.ts";
import { partitionPoint } from "./sorted.ts";
import { HOUR, MINUTE } from "./time.ts";

/** As many bars as can be told apart on a phone. */
const MOST_PERIODS = 36;
const SHORTEST_SPAN_MS = 10 * MINUTE;
/** At most this share of the arrivals at each end, or one, can be strays. */
const STRAY_SHARE = 0.05;

/** When arrivals were, each list in order of time. */
export interface ArrivalTimes {
  all: readonly number[];
  atFinish: readonly number[];
}

export interface Period {
  from: number;
  until: number;
  arrivals: number;
  /** How many of those were at a finish. */
  atFinish: number;
}

export interface ArrivalRate {
  /** Of each period, unless the clocks change in it. */
  length: number;
  periods: Period[];
  /** How many arrivals lie so far from the rest that they are in no period. */
  earlier: number;
  later: number;
}

/** Arrivals counted in round periods. Given `now`, they run on to it, so that a lull shows. */
export function arrivalRate(
  { all, atFinish }: ArrivalTimes,
  zone: string,
  now?: number,
): ArrivalRate | undefined {
  const { first, last } = withoutStrays(all);
  if (first === undefined || last === undefined) return undefined;
  const isRecent = now !== undefined && now - last <= Math.max(last - first, HOUR / 2);
  const end = Math.max(last, first + SHORTEST_SPAN_MS, isRecent ? now : last);
  const length = roundLength((end - first) / MOST_PERIODS);
  const edges = periodEdges(first, end, length, zone);
  const before = (times: readonly number[], edge = 0): number => partitionPoint(times, (at) => at < edge);
  const periods = edges.slice(1).map((until, n) => {
    const from = edges[n] ?? until;
    const among = (times: readonly number[]): number => before(times, until) - before(times, from);
    return { from, until, arrivals: among(all), atFinish: among(atFinish) };
  });
  return { length, periods, earlier: before(all, edges[0]), later: all.length - before(all, edges.at(-1)) };
}

/** One mistyped date would otherwise squeeze the whole game into a single bar. */
function withoutStrays(times: readonly number[]): { first?: number; last?: number } {
  const spare = times.length < 3 ? 0 : Math.ceil(times.length * STRAY_SHARE);
  let [low, high] = [spare, times.length - 1 - spare];
  const between = (a: number, b: number): number => (times[b] ?? 0) - (times[a] ?? 0);
  const widestGap = Math.max(HOUR, 2 * between(low, high));
  while (low > 0 && between(low - 1, low) <= widestGap) low--;
  while (high < times.length - 1 && between(high, high + 1) <= widestGap) high++;
  return { first: times[low], last: times[high] };
}
