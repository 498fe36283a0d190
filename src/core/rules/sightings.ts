import type { Checkpoint } from "../records/games.ts";
import { isFromAfar, type Judged } from "./flags.ts";
import { needsOnlyLine, scheduledStart } from "./itinerary.ts";
import { lastTapAt, tapsOf } from "./revisits.ts";
import type { Scorecard } from "./scoring.ts";
import { SECOND } from "./time.ts";

// Where a player is follows from every tap, since the latest is often still waiting for its code.

/** A tap: the one that made an arrival, or one that repeated it. */
export interface Sighting extends Judged {
  at: number;
}

/** Any tap is a sighting, scoring or not. One that is not credible is the last resort. */
export function lastSighting(visits: readonly Judged[]): Sighting | undefined {
  let last: Judged | undefined;
  for (const visit of visits) {
    const lead = last
      ? Number(isCredible(visit)) - Number(isCredible(last)) ||
        lastTapAt(visit.arrival) - lastTapAt(last.arrival)
      : 0;
    if (lead >= 0) last = visit;
  }
  return last && { at: lastTapAt(last.arrival), ...last };
}

/** Not if it was rejected with no code behind it, nor if the phone itself said that it was elsewhere. */
export function isCredible(visit: Judged): boolean {
  const { status, ruling } = visit.arrival;
  return !isFromAfar(visit) && (status === "confirmed" || ruling !== "rejected");
}

/** A spell at one place, from the first tap there to the last. */
export interface Stay {
  /** Undefined for a start that has no checkpoint. */
  checkpoint: Checkpoint | undefined;
  from: number;
  until: number;
  /** It stands for their start time, and for any signing in before it. */
  atTheGun: boolean;
}

/** Where a player has been, in order. Taps at one place in a row are one stay, so a rest moves nobody on. */
export function staysOf({ player, itinerary, visits }: Scorecard): Stay[] {
  const { opening, laps, line, signIn, revisitSeconds } = itinerary;
  const taps: Stay[] = [];
  for (const visit of visits) {
    if (!isCredible(visit)) continue;
    const { checkpoint, arrival } = visit;
    for (const { arrivedAt } of arrival.repeats.length > 0 ? tapsOf(arrival) : [arrival])
      taps.push({ checkpoint, from: arrivedAt, until: arrivedAt, atTheGun: false });
  }
  taps.sort((a, b) => a.from - b.from);

  const scheduled = scheduledStart(itinerary, player) ?? -Infinity;
  const early = taps.filter(({ from }) => from <= scheduled);
  // Seen out on the course before their time, they have gone without waiting for it.
  const gun = early.every(({ checkpoint }) => checkpoint === signIn || checkpoint === line)
    ? scheduled
    : -Infinity;
  const signedIn = early.some(({ checkpoint }) => checkpoint === signIn) ? signIn : undefined;
  const checkpoint = signedIn ?? opening[0] ?? (laps === 1 ? undefined : line);
  const stays: Stay[] = gun === -Infinity ? [] : [{ checkpoint, from: gun, until: gun, atTheGun: true }];
  // Where a lap needs nothing but its line, coming back there is the leg.
  const apartMs = needsOnlyLine(itinerary) ? (revisitSeconds ?? Infinity) * SECOND : Infinity;
  for (const tap of taps) {
    if (tap.from <= gun) continue;
    const last = stays.at(-1);
    const same = last && last.checkpoint === tap.checkpoint;
    if (same && (tap.checkpoint !== line || tap.from - last.until < apartMs)) last.until = tap.from;
    else stays.push(tap);
  }
  return stays;
}
