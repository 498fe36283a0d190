import { IANAZone } from "luxon";
import type { Checkpoint } from "../records/games.ts";
import { type Itinerary, visitsDue } from "./itinerary.ts";
import type { Written } from "./sheet-lines.ts";
import { DAY, HOUR, MINUTE } from "./time.ts";

/** How long before their start time a player may be seen at the start. */
const SIGNING_IN_MS = 6 * HOUR;
/** A time that is out of order by more than this is more likely meant for another day. */
const HALF_DAY = DAY / 2;

export interface Seen {
  checkpointId: string;
  arrivedAt: number;
}

/** Between which moments a time with no date should fall. */
export interface Window {
  /** It cannot be before this. */
  start: number;
  /** It should be after this, and may be up to `leeway` before. */
  previous: number;
  leeway: number;
  /** It should be before this. */
  next: number;
}

/** A sheet often comes in after later checkpoints, so in a fixed order only earlier ones count as previous. */
export function windowFor(
  itinerary: Itinerary,
  startsAt: number | null,
  { id, kind }: Checkpoint,
  taps: readonly Seen[],
): Window {
  const { order, sequence, checkpoints, laps } = itinerary;
  const start = (startsAt ?? -Infinity) - (kind === "start" ? SIGNING_IN_MS : 0);
  const timesOf = (some: readonly Seen[]): number[] => some.map(({ arrivedAt }) => arrivedAt);
  if (order === "fixed" && visitsDue(itinerary, id) === 1) {
    const turn = (tap: Seen): number =>
      (sequence.get(tap.checkpointId) ?? Number.NaN) - (sequence.get(id) ?? 0);
    const firsts = [
      ...new Map(
        taps.toSorted((a, b) => b.arrivedAt - a.arrivedAt).map((tap) => [tap.checkpointId, tap]),
      ).values(),
    ];
    const previous = Math.max(...timesOf(firsts.filter((tap) => turn(tap) < 0)));
    return {
      start,
      previous,
      leeway: HALF_DAY,
      next: Math.min(...timesOf(firsts.filter((tap) => turn(tap) > 0))),
    };
  }
  const isHome = ({ checkpointId }: Seen): boolean =>
    laps === 1 && checkpointId !== id && checkpoints.get(checkpointId)?.kind === "finish";
  const previous = Math.max(...timesOf(taps));
  return { start, previous, leeway: DAY, next: Math.min(...timesOf(taps.filter(isHome))) };
}

/** For a bib that is nobody's, the line above is all that there is to go on. */
export function windowNear(startsAt: number | null, above: number | undefined): Window {
  return {
    start: startsAt ?? -Infinity,
    previous: (above ?? -Infinity) - HALF_DAY,
    leeway: HALF_DAY,
    next: Infinity,
  };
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
    const plain = this.#inOrder(written, window, until);
    if (plain !== undefined) return plain;
    const afternoon = mayBeAfternoon ? this.#inOrder(inAfternoon(written), window, until) : undefined;
    const others = [afternoon, this.#outOfOrder(written, window)].filter((at) => at !== undefined);
    return others.sort((a, b) => Math.abs(a - window.previous) - Math.abs(b - window.previous))[0];
  }

  /** Whether a recorded time is the one that is written, on whatever day. */
  reads(at: number, written: Written): boolean {
    const { day, precision, mayBeAfternoon } = written;
    const readings = mayBeAfternoon ? [written, inAfternoon(written)] : [written];
    return readings
      .flatMap((reading) => (day === undefined ? this.#around(at, reading) : this.#on(day, reading)))
      .some((instant) => at >= instant && at < instant + precision);
  }

  #inOrder(written: Written, { start, previous, next }: Window, until: number): number | undefined {
    const { precision, notBeforeDay } = written;
    const [dayBegins = -Infinity] =
      notBeforeDay === undefined ? [] : this.#on(notBeforeDay, { msIntoDay: 0 });
    const after = Math.max(start, previous, dayBegins);
    const last = Math.min(next, until);
    // With nothing before it, it is the latest that there has been.
    if (after === -Infinity) return this.#around(last, written).findLast((at) => at <= last);
    const first = this.#around(after, written).find((at) => at + precision > after);
    const inTime = first !== undefined && first <= until && first <= next + (next > previous ? HALF_DAY : 0);
    return inTime ? first : undefined;
  }

  /** Watches differ, and players go back for what they missed. */
  #outOfOrder(written: Written, { start, previous, leeway }: Window): number | undefined {
    if (previous === -Infinity) return undefined;
    const at = this.#around(previous, written).findLast((each) => each <= previous);
    return at !== undefined && at + written.precision > start && previous - at < leeway ? at : undefined;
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
