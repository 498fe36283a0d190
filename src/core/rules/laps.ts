import type { Checkpoint } from "../records/games.ts";
import { isSound, type Judged } from "./flags.ts";
import { type Itinerary, OPEN_LAPS, stopsOfLap } from "./itinerary.ts";
import { bestMatch, firstVisits, type Match } from "./matching.ts";

/** The visits of one time round, in order. */
export interface Lap {
  visits: Judged[];
  /** The last of them, if it was at the line. */
  end: Judged | undefined;
}

/** Cuts visits that stand into laps. The last lap may be under way. */
export function intoLaps(itinerary: Itinerary, visits: readonly Judged[], startedAt: number | null): Lap[] {
  const laps: Lap[] = [];
  let current: Judged[] = [];
  for (const visit of visits) {
    current.push(visit);
    if (!endsLap(itinerary, laps.length + 1, current, visit, startedAt)) continue;
    laps.push({ visits: current, end: visit });
    current = [];
  }
  laps.push({ visits: current, end: undefined });
  return withoutFalseEnds(itinerary, laps).filter((lap) => lap.visits.length > 0);
}

function endsLap(
  itinerary: Itinerary,
  number: number,
  soFar: readonly Judged[],
  visit: Judged,
  startedAt: number | null,
): boolean {
  const { line, signIn, lap, order } = itinerary;
  const { checkpoint, arrival, flags } = visit;
  if (checkpoint !== line || (flags.includes("early") && !isSound(visit))) return false;
  if (checkpoint === signIn && arrival.arrivedAt <= (startedAt ?? Infinity)) return false;
  const passesThrough = order === "fixed" && lap.indexOf(checkpoint) < lap.length - 1;
  return !passesThrough || bestMatch(stopsOfLap(itinerary, number), soFar).at(-1) === visit;
}

/** Not every visit to the line ends a lap. The last of `laps` is the one under way. */
function withoutFalseEnds(itinerary: Itinerary, laps: readonly Lap[]): Lap[] {
  const { lap, line, order } = itinerary;
  const open = itinerary.laps === OPEN_LAPS;
  const away = lap.slice(0, -1);
  if (open) {
    // Someone who turns back loses that lap, and not the race.
    const whole = joinUntil(laps, Infinity, (visits) => {
      const match = (order === "any" ? firstVisits : bestMatch)(away, visits.slice(0, -1).filter(isSound));
      return (
        visits.slice(-1).every(isSound) && away.every(({ required }, place) => !required || match[place])
      );
    });
    if (whole.length > 1) return whole;
  }
  if (!away.some(({ required }) => required)) return [...laps];
  // Seen at the line twice running, a player has not been round. While laps are to spare, it is not one.
  const spare = open ? Infinity : laps.length - 1 - itinerary.laps;
  return joinUntil(laps, spare, (visits) =>
    visits.some(({ checkpoint }) => checkpoint !== line && away.includes(checkpoint)),
  );
}

/** Runs up to `most` laps on into the next, where they are not yet a lap. */
function joinUntil(laps: readonly Lap[], most: number, isLap: (visits: readonly Judged[]) => boolean): Lap[] {
  const kept: Lap[] = [];
  let visits: Judged[] = [];
  let joined = 0;
  for (const lap of laps) {
    visits = visits.concat(lap.visits);
    if (lap.end && !isLap(visits) && joined++ < most) continue;
    kept.push({ visits, end: lap.end });
    visits = [];
  }
  return kept;
}

/** Which visit answers each stop of a lap. It flags those that came out of order. */
export function matchLap(itinerary: Itinerary, number: number, { visits, end }: Lap): Match<Judged> {
  const { order, line, revisits } = itinerary;
  const all = stopsOfLap(itinerary, number);
  // Only the visit that ended the lap answers its last stop.
  const stops = line ? all.slice(0, -1) : all;
  const before = visits.filter((visit) => visit !== end);
  const inOrder = revisits ? matchBest : matchOnce;
  const match = order === "any" ? firstVisits(stops, before.filter(isSound)) : inOrder(stops, before);
  return line ? [...match, end && isSound(end) ? end : undefined] : match;
}

/** With one visit to a place, it is out of order if it is timed before the visit to an earlier one. */
function matchOnce(stops: readonly Checkpoint[], visits: readonly Judged[]): Match<Judged> {
  let latest = -Infinity;
  return firstVisits(stops, visits).map((visit) => {
    if (!visit) return undefined;
    if (visit.arrival.arrivedAt < latest) visit.flags.push("out_of_order");
    latest = Math.max(latest, visit.arrival.arrivedAt);
    return isSound(visit) ? visit : undefined;
  });
}

/** A visit is out of order if the best match leaves both it and its stop out. Accepted, it answers that stop. */
function matchBest(stops: readonly Checkpoint[], visits: readonly Judged[]): Match<Judged> {
  const sound = visits.filter(isSound);
  const match = bestMatch(stops, sound);
  const spare = new Set(sound);
  for (const visit of match) if (visit) spare.delete(visit);
  return match.map((matched, place) => {
    const strays = matched ? [] : [...spare].filter(({ checkpoint }) => checkpoint === stops[place]);
    const stray = strays.find(({ arrival }) => arrival.ruling === "accepted") ?? strays[0];
    if (!stray) return matched;
    spare.delete(stray);
    stray.flags.push("out_of_order");
    return isSound(stray) ? stray : undefined;
  });
}
