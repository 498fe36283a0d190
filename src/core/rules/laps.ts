import type { Checkpoint } from "../records/games.ts";
import { isSound, type Judged } from "./flags.ts";
import { type Itinerary, OPEN_LAPS, stopsOfLap } from "./itinerary.ts";
import { endOfLap } from "./lap-ends.ts";
import { bestMatch, firstVisits, type Match } from "./matching.ts";
import { SECOND, secondsBetween } from "./time.ts";

export interface Laps {
  /** By place in the itinerary, the visit that answers it. */
  match: Match<Judged>;
  /** They have ended their last lap. With open laps, any lap may be the last. */
  home: boolean;
  /** When the last lap that counts ended, if one has. */
  endedAt: number | undefined;
}

/** Cuts visits that stand into laps, and matches each with its stops. Most routes have one. */
export function matchLaps(itinerary: Itinerary, visits: readonly Judged[], startedAt: number | null): Laps {
  const open = itinerary.laps === OPEN_LAPS;
  const laps: Laps = { match: [], home: false, endedAt: undefined };
  const atTheGun = leavingTheLine(itinerary, visits, startedAt);
  let left = visits.slice(atTheGun.length);
  for (let number = 1; open || number <= itinerary.laps; number++) {
    const end = endOfLap(itinerary, number, left);
    const inLap = [...(number === 1 ? atTheGun : []), ...(end ? left.slice(0, left.indexOf(end)) : left)];
    if (!end) {
      // Of open laps only whole ones count, though the first shows how far they have got.
      if (inLap.length > 0 && !(open && laps.home))
        laps.match.push(...matchLap(itinerary, number, inLap, end));
      break;
    }
    const { arrivedAt } = end.arrival;
    laps.home = open || number === itinerary.laps;
    if (open && isPastLimit(itinerary, startedAt, arrivedAt)) break;
    const match = matchLap(itinerary, number, inLap, end);
    laps.match.push(...match);
    laps.endedAt = arrivedAt;
    // A visit at the very time of a lap's end that the lap did not need belongs to the next.
    const unused = inLap.filter(
      (each) => each.arrival.arrivedAt === arrivedAt && each.flags.length === 0 && !match.includes(each),
    );
    left = [...unused, ...left.slice(left.indexOf(end) + 1)];
  }
  return laps;
}

export function isPastLimit({ timeLimitMinutes }: Itinerary, startedAt: number | null, at: number): boolean {
  return secondsBetween(startedAt ?? at, at) > (timeLimitMinutes ?? Infinity) * 60;
}

/** Their first visits, if those are to the line as they set out from it. Such a visit ends no lap. */
function leavingTheLine(itinerary: Itinerary, visits: readonly Judged[], startedAt: number | null): Judged[] {
  const { line, signIn, laps, revisitSeconds } = itinerary;
  const isLoop = signIn === line;
  // A clock that their own first visit started says nothing of how soon that was.
  const hasGun = startedAt !== null && startedAt !== visits[0]?.arrival.arrivedAt;
  if (!isLoop && (laps === 1 || !hasGun)) return [];
  const goneBy = (startedAt ?? 0) + Math.max(1, (revisitSeconds ?? 0) * SECOND);
  const away = visits.findIndex(
    ({ checkpoint, arrival }, n) =>
      checkpoint !== line || !(arrival.arrivedAt < goneBy || (isLoop && n === 0)),
  );
  return visits.slice(0, away < 0 ? visits.length : away);
}

function matchLap(
  itinerary: Itinerary,
  number: number,
  visits: readonly Judged[],
  end: Judged | undefined,
): Match<Judged> {
  const { order, line, revisitSeconds } = itinerary;
  const all = stopsOfLap(itinerary, number);
  // Only the visit that ended the lap answers its last stop.
  const stops = line ? all.slice(0, -1) : all;
  const inOrder = order === "fixed" && revisitSeconds !== null;
  const match = inOrder ? matchInOrder(stops, visits) : firstVisits(stops, visits.filter(isSound));
  return line ? [...match, end && isSound(end) ? end : undefined] : match;
}

/** A visit is out of order if the best match leaves both it and its stop out. Accepted, it answers that stop. */
function matchInOrder(stops: readonly Checkpoint[], visits: readonly Judged[]): Match<Judged> {
  const sound = visits.filter(isSound);
  const match = bestMatch(stops, sound);
  const unmatched = new Set(sound);
  for (const visit of match) if (visit) unmatched.delete(visit);
  return match.map((matched, place) => {
    const strays = matched ? [] : [...unmatched].filter(({ checkpoint }) => checkpoint === stops[place]);
    const stray = strays.find(({ arrival }) => arrival.ruling === "accepted") ?? strays[0];
    if (!stray) return matched;
    unmatched.delete(stray);
    stray.flags.push("out_of_order");
    return isSound(stray) ? stray : undefined;
  });
}
