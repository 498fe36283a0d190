import type { Arrival, Repeat } from "../records/arrivals.ts";
import { stands } from "./flags.ts";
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

export function lastTapAt({ arrivedAt, repeats }: Arrival): number {
  return Math.max(arrivedAt, repeats.at(-1)?.arrivedAt ?? arrivedAt);
}

function inOrder(taps: Repeat[]): Repeat[] {
  const sorted = taps.sort((a, b) => a.arrivedAt - b.arrivedAt);
  return sorted.filter(({ arrivedAt }, n) => n === 0 || arrivedAt !== sorted[n - 1]?.arrivedAt);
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

/** Of two arrivals that are one visit, the one to keep comes first. */
function keptFirst(a: Arrival, b: Arrival): number {
  return Number(stands(b)) - Number(stands(a)) || a.arrivedAt - b.arrivedAt;
}

/** The arrival that a tap repeats, if it is no new visit. */
export function repeatedBy(
  arrivals: readonly Arrival[],
  revisitSeconds: number,
  { checkpointId, arrivedAt }: Pick<Arrival, "checkpointId" | "arrivedAt">,
): Arrival | undefined {
  const isOne = oneVisit(arrivals, revisitSeconds);
  return arrivals
    .filter((each) => each.checkpointId === checkpointId)
    .filter((each) => tapsOf(each).some((tap) => isOne(checkpointId, tap.arrivedAt, arrivedAt)))
    .sort(keptFirst)[0];
}

/** The sets of arrivals that have turned out to be one visit, each with the one to keep first. */
export function sameVisits(arrivals: readonly Arrival[], isOne: OneVisit): Arrival[][] {
  const sets: Arrival[][] = [];
  for (const here of byCheckpoint(arrivals)) {
    let lastTap: number | undefined;
    for (const arrival of here) {
      const joins =
        lastTap !== undefined &&
        isOne(arrival.checkpointId, Math.min(lastTap, arrival.arrivedAt), arrival.arrivedAt);
      if (joins) sets.at(-1)?.push(arrival);
      else sets.push([arrival]);
      lastTap = Math.max(lastTap ?? 0, lastTapAt(arrival));
    }
  }
  return sets.filter((set) => set.length > 1).map((set) => set.sort(keptFirst));
}

function byCheckpoint(arrivals: readonly Arrival[]): Arrival[][] {
  const inOrderOfTime = arrivals.toSorted((a, b) => a.arrivedAt - b.arrivedAt);
  return [...groupBy(inOrderOfTime, ({ checkpointId }) => checkpointId).values()];
}

/** An arrival's taps, cut into visits. There is more than one once a sighting elsewhere has come between them. */
export function visitsAmong(arrival: Arrival, isOne: OneVisit): Repeat[][] {
  const visits: Repeat[][] = [];
  for (const tap of tapsOf(arrival)) {
    const current = visits.at(-1);
    const last = current?.at(-1);
    if (current && last && isOne(arrival.checkpointId, last.arrivedAt, tap.arrivedAt)) current.push(tap);
    else visits.push([tap]);
  }
  return visits;
}

/** Those of the arrivals whose number among the visits to their checkpoint is wrong, put right. */
export function renumbered(arrivals: readonly Arrival[]): Arrival[] {
  return byCheckpoint(arrivals).flatMap((here) =>
    here.flatMap((arrival, n) => {
      const [visitNumber, superseded] = [n + 1, n + 1 < here.length];
      const right = arrival.visitNumber === visitNumber && arrival.superseded === superseded;
      return right ? [] : { ...arrival, visitNumber, superseded };
    }),
  );
}
