import { IANAZone } from "luxon";
import type { Arrival } from "../records/arrivals.ts";
import type { Checkpoint } from "../records/games.ts";
import { groupBy } from "./groups.ts";
import { type Itinerary, visitsDue } from "./itinerary.ts";
import type { Written } from "./sheet-lines.ts";
import { DAY, HOUR, MINUTE } from "./time.ts";

/** How long before their start time a player may be seen at the start. */
const SIGNING_IN_MS = 6 * HOUR;
/** A time that is out of order by more than this is more likely meant for another day. */
const HALF_DAY = DAY / 2;
/** How far two watches may differ. */
const WATCHES_DIFFER_MS = 5 * MINUTE;
/** A time that falls among a player's sightings, this close to the last, is one that was missed and not tomorrow's. */
const MISSED_WITHIN_MS = 6 * HOUR;
const LONG_GAP_MS = DAY - MISSED_WITHIN_MS;

type Seen = Pick<Arrival, "checkpointId" | "arrivedAt">;

/** Between which moments a time with no date should fall. */
export interface Window {
  /** It cannot be before this. */
  start: number;
  /** It should be after this. */
  previous: number;
  /** From this on, a time before `previous` is likelier than the same time a day later. */
  ratherFrom: number;
  /** From this on, a time before `previous` is taken if nothing else fits. */
  elseFrom: number;
  /** It should be before this. */
  next: number;
}

/** `arrivals` are the player's, and `above` their times on the lines above. */
export function windowFor(
  itinerary: Itinerary,
  startsAt: number | null,
  { id, kind }: Checkpoint,
  arrivals: readonly Seen[],
  above: readonly number[],
): Window {
  const { order, checkpoints, laps } = itinerary;
  const start = (startsAt ?? -Infinity) - (kind === "start" ? SIGNING_IN_MS : 0);
  const due = order === "fixed" ? visitsDue(itinerary, id) : 0;
  if (due === 1) {
    const previous = Math.max(...visitsOnLap(itinerary, id, arrivals, 1, "before"));
    const next = Math.min(...visitsOnLap(itinerary, id, arrivals, 1, "after"));
    return { start, previous, ratherFrom: previous - WATCHES_DIFFER_MS, elseFrom: previous - HALF_DAY, next };
  }
  const here = [
    ...new Set([...timesOf(arrivals.filter(({ checkpointId }) => checkpointId === id)), ...above]),
  ];
  const elsewhere =
    due > 1 ? visitsOnLap(itinerary, id, arrivals, here.length + 1, "before") : timesOf(arrivals);
  const previous = Math.max(...here, ...elsewhere);
  const outSince = due > 1 || startsAt === null ? Math.min(...timesOf(arrivals)) : start;
  // A sheet is in order, so the line above is never overtaken.
  const missedFrom = above.includes(previous) ? Infinity : Math.max(outSince, previous - MISSED_WITHIN_MS);
  const isHome = ({ checkpointId }: Seen): boolean =>
    laps === 1 && checkpointId !== id && checkpoints.get(checkpointId)?.kind === "finish";
  return {
    start,
    previous,
    ratherFrom: Math.min(missedFrom, previous - WATCHES_DIFFER_MS),
    elseFrom: previous - DAY,
    next: Math.min(...timesOf(arrivals.filter(isHome))),
  };
}

function timesOf(arrivals: readonly Seen[]): number[] {
  return arrivals.map(({ arrivedAt }) => arrivedAt);
}

/** A sheet often comes in after later checkpoints and later laps, which say nothing of where it begins. */
function visitsOnLap(
  { sequence }: Itinerary,
  checkpointId: string,
  arrivals: readonly Seen[],
  lap: number,
  side: "before" | "after",
): number[] {
  return [...groupBy(arrivals, (each) => each.checkpointId)].flatMap(([id, visits]) => {
    const lead = (sequence.get(id) ?? Number.NaN) - (sequence.get(checkpointId) ?? 0);
    const upToLap = timesOf(visits)
      .sort((a, b) => a - b)
      .slice(0, lap);
    return (side === "before" ? lead < 0 : lead > 0) ? upToLap.slice(-1) : [];
  });
}

/** For a bib that is nobody's, a line near it is all that there is to go on. */
export function windowNear(startsAt: number | null, neighbour: number | undefined): Window {
  const previous = (neighbour ?? -Infinity) - HALF_DAY;
  return {
    start: startsAt ?? -Infinity,
    previous,
    ratherFrom: Infinity,
    elseFrom: previous - HALF_DAY,
    next: Infinity,
  };
}

/** Whether it is so far from their start or previous sighting that its day may be wrong. */
export function isLongGap({ start, previous }: Window, at: number): boolean {
  const since = Math.max(start, previous);
  return since > -Infinity && Math.abs(at - since) > LONG_GAP_MS;
}

function inAfternoon(written: Written): Written {
  return { ...written, msIntoDay: written.msIntoDay + HALF_DAY };
}

/** Turns written times into instants, in one time zone. */
export class Calendar {
  readonly #zone: IANAZone;
  readonly #offsets = new Map<number, number>();

  constructor(timeZone: string) {
    this.#zone = IANAZone.create(timeZone);
  }

  /** The first instant that fits, up to `until`. One with a date need not fit. */
  instantOf(written: Written, window: Window, until: number): number | undefined {
    const { day, precision, mayBeAfternoon } = written;
    if (day !== undefined) {
      const instants = this.#on(day, written);
      return instants.find((at) => at + precision > window.previous) ?? instants[0];
    }
    const [inOrder, earlier] = [this.#inOrder(written, window, until), this.#outOfOrder(written, window)];
    const afternoon =
      inOrder === undefined && mayBeAfternoon && this.#inOrder(inAfternoon(written), window, until);
    const mayBeEarlier = inOrder === undefined || (earlier ?? -Infinity) >= window.ratherFrom;
    const fits = [inOrder, afternoon, mayBeEarlier && earlier].filter((at) => typeof at === "number");
    return fits.sort((a, b) => Math.abs(a - window.previous) - Math.abs(b - window.previous))[0];
  }

  /** Whether a recorded time is the one that is written, give or take `slack`, on any day that it may be. */
  reads(at: number, written: Written, slack = 0): boolean {
    const { day, precision } = written;
    const instants = day === undefined ? this.#around(at, written) : this.#on(day, written);
    const isNear = (instant: number): boolean => at >= instant - slack && at < instant + precision + slack;
    return at >= this.#earliest(written) && instants.some(isNear);
  }

  #earliest({ notBeforeDay }: Written): number {
    return notBeforeDay === undefined
      ? -Infinity
      : (this.#on(notBeforeDay, { msIntoDay: 0 })[0] ?? -Infinity);
  }

  #inOrder(written: Written, { start, previous, next }: Window, until: number): number | undefined {
    const { precision } = written;
    const after = Math.max(start, previous, this.#earliest(written));
    const last = Math.min(next, until);
    // With nothing before it, it is the latest that there has been.
    if (after === -Infinity) return this.#around(last, written).findLast((at) => at <= last);
    const first = this.#around(after, written).find((at) => at + precision > after);
    const inTime = first !== undefined && first <= until && first <= next + (next > previous ? HALF_DAY : 0);
    return inTime ? first : undefined;
  }

  /** Watches differ, and players go back for what they missed. */
  #outOfOrder(written: Written, { start, previous, elseFrom }: Window): number | undefined {
    if (previous === -Infinity) return undefined;
    const at = this.#around(previous, written).findLast((each) => each <= previous);
    const from = Math.max(start, elseFrom, this.#earliest(written));
    return at !== undefined && at + written.precision > from ? at : undefined;
  }

  /** In order, from before a moment until after it. */
  #around(moment: number, written: Written): number[] {
    const day = Math.floor(moment / DAY);
    return [-2, -1, 0, 1, 2].flatMap((n) => this.#on(day + n, written));
  }

  /** None if the clocks skip it that day, and two if they go back over it. */
  #on(day: number, { msIntoDay, offset }: Pick<Written, "msIntoDay" | "offset">): number[] {
    const wall = day * DAY + msIntoDay;
    if (offset !== undefined) return [wall - offset];
    const [before, after] = [this.#offsetOn(day - 1), this.#offsetOn(day + 2)];
    if (before === after) return [wall - before];
    return [wall - before, wall - after].filter((at) => this.#zone.offset(at) * MINUTE === wall - at);
  }

  /** Asking the zone is slow, and a sheet asks about the same few days. */
  #offsetOn(day: number): number {
    const offset = this.#offsets.get(day) ?? this.#zone.offset(day * DAY) * MINUTE;
    this.#offsets.set(day, offset);
    return offset;
  }
}
