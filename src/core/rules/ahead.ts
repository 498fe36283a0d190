import type { Checkpoint } from "../records/games.ts";
import type { Judged } from "./flags.ts";
import { type Itinerary, lapAt, OPEN_LAPS, stopAt, stopsIn, stopsOfLap } from "./itinerary.ts";
import { lastTapAt } from "./revisits.ts";
import type { Scorecard } from "./scoring.ts";

// Where a player is going follows from every tap, since the latest is often still waiting for its code.

/** A tap: the one that made an arrival, or one that repeated it. */
export interface Sighting extends Judged {
  at: number;
}

/** Any tap is a sighting, scoring or not. One that was rejected with no code behind it is the last resort. */
export function lastSighting(visits: readonly Judged[]): Sighting | undefined {
  let last: Judged | undefined;
  for (const visit of visits) {
    const lead = last
      ? Number(isTrusted(visit)) - Number(isTrusted(last)) ||
        lastTapAt(visit.arrival) - lastTapAt(last.arrival)
      : 0;
    if (lead >= 0) last = visit;
  }
  return last && { at: lastTapAt(last.arrival), ...last };
}

export function isTrusted({ arrival }: Judged): boolean {
  return arrival.status === "confirmed" || arrival.ruling !== "rejected";
}

/** The stops that are left of the lap that they are on, or are about to begin. */
export function stillAhead({ itinerary, visits }: Scorecard): Checkpoint[] {
  const seen = visits.filter((visit) => isTrusted(visit) && visit.extra !== "off_route");
  return itinerary.order === "fixed" ? aheadInOrder(itinerary, seen) : aheadInAnyOrder(itinerary, seen);
}

/** Every checkpoint that they may yet come to, in this lap or a later one. */
export function stillToPass(card: Scorecard, ahead: readonly Checkpoint[]): Set<Checkpoint> {
  const { opening, lap, laps } = card.itinerary;
  const onLastLap = laps !== OPEN_LAPS && card.score.laps >= laps - 1;
  // Whoever is out has still to come to the end, wherever they have been.
  const later = onLastLap ? lap.slice(-1) : lap;
  return new Set([...(card.visits.length === 0 ? opening : []), ...ahead, ...later]);
}

function aheadInAnyOrder(itinerary: Itinerary, seen: readonly Judged[]): Checkpoint[] {
  const { line, laps } = itinerary;
  const mayEndLap = ({ checkpoint, flags, extra }: Judged): boolean =>
    checkpoint === line && extra !== "repeat" && !flags.includes("early");
  const ended = seen.filter(mayEndLap).length;
  if (laps !== OPEN_LAPS && ended >= laps) return line && seen.at(-1)?.checkpoint !== line ? [line] : [];
  const been = new Set(seen.slice(seen.findLastIndex(mayEndLap) + 1).map(({ checkpoint }) => checkpoint));
  return stopsOfLap(itinerary, ended + 1).filter((stop) => stop === line || !been.has(stop));
}

function aheadInOrder(itinerary: Itinerary, seen: readonly Judged[]): Checkpoint[] {
  const { line } = itinerary;
  const revisits = itinerary.revisitSeconds !== null;
  let passed = -1;
  for (const visit of revisits ? seen : [lastSighting(seen)])
    if (visit) passed = visit.place ?? likelyPlace(itinerary, passed, visit);
  const lap = lapAfter(itinerary, passed);
  const stops = stopsOfLap(itinerary, lap);
  const left = stops.slice(passed + 1 - (stopsIn(itinerary, lap) - stops.length));
  // With one visit to a place, there is no going back to one that they have been to.
  return revisits
    ? left
    : left.filter((stop) => stop === line || !seen.some(({ checkpoint }) => checkpoint === stop));
}

function lapAfter(itinerary: Itinerary, passed: number): number {
  return Math.min(
    lapAt(itinerary, passed + 1) || 1,
    itinerary.laps === OPEN_LAPS ? Infinity : itinerary.laps,
  );
}

/** For a visit that does not score: its checkpoint's next turn in this lap, or else its last. */
function likelyPlace(itinerary: Itinerary, passed: number, { checkpoint, extra }: Judged): number {
  if (extra === "repeat" && stopAt(itinerary, passed) === checkpoint) return passed;
  const until = stopsIn(itinerary, lapAfter(itinerary, passed));
  for (let place = passed + 1; place < until; place++)
    if (stopAt(itinerary, place) === checkpoint) return place;
  const from = Math.max(0, until - stopsOfLap(itinerary, lapAfter(itinerary, passed)).length);
  for (let place = passed; place >= from; place--) if (stopAt(itinerary, place) === checkpoint) return place;
  return passed;
}
