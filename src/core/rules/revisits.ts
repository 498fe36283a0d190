import type { Arrival, Repeat } from "../records/arrivals.ts";
import { groupBy } from "./groups.ts";
import { SECOND } from "./time.ts";

// Which taps are one visit follows from their times alone, so the order of entry makes no difference.
// `arrivals` are all of one player's.

/** What laps, or a route that repeats a checkpoint, set `revisitSeconds` to. */
export const USUAL_REVISIT_SECONDS = 60;

/** The tap that made an arrival, and those that repeated it, in order of time. */
export function tapsOf({ arrivedAt, receivedAt, entry, staffId, reason, repeats }: Arrival): Repeat[] {
  return inOrder([{ arrivedAt, receivedAt, entry, staffId, reason }, ...repeats]);
}

function inOrder(taps: Repeat[]): Repeat[] {
  const distinct = taps.filter((tap, n) => taps.findIndex((each) => each.arrivedAt === tap.arrivedAt) === n);
  return distinct.sort((a, b) => a.arrivedAt - b.arrivedAt);
}

/** The arrival with these taps among its repeats. */
export function withRepeats(arrival: Arrival, taps: readonly Repeat[]): Arrival {
  const repeats = inOrder([...arrival.repeats, ...taps]);
  return { ...arrival, repeats: repeats.filter(({ arrivedAt }) => arrivedAt !== arrival.arrivedAt) };
}

/** The arrival as one visit made of these taps too. It is timed by the first of them all. */
export function withTaps(arrival: Arrival, taps: readonly Repeat[]): Arrival {
  const [first, ...repeats] = inOrder([...tapsOf(arrival), ...taps]);
  if (!first) return arrival;
  const { arrivedAt, receivedAt, entry } = first;
  return { ...arrival, arrivedAt, receivedAt, entry, repeats };
}

export function seenElsewhere(
  arrivals: readonly Arrival[],
  checkpointId: string,
  a: number,
  b: number,
): boolean {
  const isBetween = ({ arrivedAt }: Pick<Arrival, "arrivedAt">): boolean =>
    arrivedAt > Math.min(a, b) && arrivedAt < Math.max(a, b);
  return arrivals.some(
    (other) => other.checkpointId !== checkpointId && (isBetween(other) || other.repeats.some(isBetween)),
  );
}

type OneVisit = (checkpointId: string, a: number, b: number) => boolean;

/** Gives the test of whether two taps at a checkpoint are one visit. */
export function oneVisit(arrivals: readonly Arrival[], revisitSeconds: number): OneVisit {
  return (checkpointId, a, b) =>
    a === b || (Math.abs(a - b) < revisitSeconds * SECOND && !seenElsewhere(arrivals, checkpointId, a, b));
}

/** The arrivals that a tap repeats, the one to keep first. It can bridge two. */
export function repeatedBy(
  arrivals: readonly Arrival[],
  revisitSeconds: number,
  { checkpointId, arrivedAt }: Pick<Arrival, "checkpointId" | "arrivedAt">,
): Arrival[] {
  const isOne = oneVisit(arrivals, revisitSeconds);
  const unconfirmed = ({ status }: Arrival): number => Number(status !== "confirmed");
  return arrivals
    .filter((each) => each.checkpointId === checkpointId)
    .filter((each) => tapsOf(each).some((tap) => isOne(checkpointId, tap.arrivedAt, arrivedAt)))
    .sort((a, b) => unconfirmed(a) - unconfirmed(b) || a.arrivedAt - b.arrivedAt);
}

/** An arrival's taps, cut into visits. There is more than one once a sighting elsewhere has come between them. */
export function visitsAmong(arrival: Arrival, isOne: OneVisit): Repeat[][] {
  const visits: Repeat[][] = [];
  for (const tap of tapsOf(arrival)) {
    const current = visits.at(-1);
    if (current?.some(({ arrivedAt }) => isOne(arrival.checkpointId, arrivedAt, tap.arrivedAt)))
      current.push(tap);
    else visits.push([tap]);
  }
  return visits;
}

/** Those of the arrivals whose number among the visits to their checkpoint is wrong, put right. */
export function renumbered(arrivals: readonly Arrival[]): Arrival[] {
  const byPlace = groupBy(arrivals, ({ checkpointId }) => checkpointId);
  return [...byPlace.values()].flatMap((here) =>
    here
      .sort((a, b) => a.arrivedAt - b.arrivedAt)
      .flatMap((arrival, n) => {
        const [visitNumber, superseded] = [n + 1, n + 1 < here.length];
        const right = arrival.visitNumber === visitNumber && arrival.superseded === superseded;
        return right ? [] : { ...arrival, visitNumber, superseded };
      }),
  );
}
