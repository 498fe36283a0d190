import type { Arrival } from "../records/arrivals.ts";
import type { Player } from "../records/games.ts";
import { type Flag, isSound, type Judged, stands } from "./flags.ts";
import { type Itinerary, OPEN_LAPS } from "./itinerary.ts";
import { intoLaps, type Lap, matchLap } from "./laps.ts";
import { secondsBetween } from "./time.ts";

/** How far a player or a team has got. */
export interface Run {
  /** By place in the itinerary, the arrival that scored there. It goes to the end of the last lap begun. */
  splits: (Arrival | undefined)[];
  /** When the clock starts, if that is known. */
  startedAt: number | null;
  /** They have been confirmed somewhere since their start. */
  underWay: boolean;
  /** They have ended their last lap at the line. With open laps, any lap may be the last. */
  home: boolean;
}

export interface Judgement extends Run {
  /** Every arrival, in order of time. */
  visits: Judged[];
}

/** Judges all of one player's arrivals, in whatever order they are given. */
export function judge(
  itinerary: Itinerary,
  player: Pick<Player, "startsAt">,
  arrivals: readonly Arrival[],
): Judgement {
  const visits = inOrderOfTime(itinerary, arrivals);
  const onRoute = visits.filter(({ extra }) => extra === null);
  const standing = onRoute.filter(({ arrival }) => stands(arrival));
  const gun = player.startsAt ?? itinerary.startsAt ?? setOutAt(itinerary, standing);
  if (gun !== null) flagBeforeStart(itinerary, onRoute, gun);
  const startedAt = gun ?? standing[0]?.arrival.arrivedAt ?? null;

  const laps = intoLaps(itinerary, standing, startedAt);
  const counted = laps.slice(0, lapsThatCount(itinerary, laps, startedAt));
  const splits = matchLaps(itinerary, counted).map((visit, place) => {
    if (visit) visit.place = place;
    return visit?.arrival;
  });
  const ended = laps.filter(({ end }) => end).length;
  const home = ended >= Math.max(1, itinerary.laps);
  noteExtras(itinerary, onRoute, home ? (counted.at(-1)?.end?.arrival.arrivedAt ?? -Infinity) : Infinity);
  const underWay = visits.some(({ arrival, flags }) => stands(arrival) && !flags.includes("early"));
  return { visits, splits, startedAt, underWay: underWay || splits.some(Boolean), home };
}

/** Equal times take the route's order. */
function inOrderOfTime({ checkpoints, sequence }: Itinerary, arrivals: readonly Arrival[]): Judged[] {
  const visits: Judged[] = [];
  for (const arrival of arrivals) {
    const checkpoint = checkpoints.get(arrival.checkpointId);
    if (!checkpoint) continue;
    const flags: Flag[] = [];
    if (arrival.arrivedAt < (checkpoint.opensAt ?? -Infinity)) flags.push("early");
    if (arrival.arrivedAt > (checkpoint.closesAt ?? Infinity)) flags.push("late");
    visits.push({
      arrival,
      checkpoint,
      flags,
      extra: sequence.has(checkpoint.id) ? null : "off_route",
      place: null,
    });
  }
  const turn = ({ checkpoint }: Judged): number => sequence.get(checkpoint.id) ?? -1 - checkpoint.position;
  return visits.sort((a, b) => a.arrival.arrivedAt - b.arrival.arrivedAt || turn(a) - turn(b));
}

/** Their arrival at the start. Seen there several times running, they left at the last. */
function setOutAt({ signIn, line, opening }: Itinerary, standing: readonly Judged[]): number | null {
  if (signIn?.kind !== "start" && !(signIn && signIn === line && opening.length > 0)) return null;
  let setOut: number | null = null;
  let wasAway = false;
  for (const visit of standing) {
    const { checkpoint, arrival } = visit;
    // Passing the start after they have been round starts nothing.
    if (checkpoint === line && wasAway) break;
    if (checkpoint === signIn && isSound(visit)) setOut = arrival.arrivedAt;
    else if (setOut !== null) break;
    else wasAway ||= checkpoint !== line;
  }
  return setOut;
}

function flagBeforeStart({ signIn }: Itinerary, visits: readonly Judged[], gun: number): void {
  for (const { arrival, checkpoint, flags } of visits)
    if (arrival.arrivedAt < gun && checkpoint !== signIn && !flags.includes("early")) flags.unshift("early");
}

/** With open laps, those that ended within the limit, or the first while it is under way. */
function lapsThatCount(itinerary: Itinerary, laps: readonly Lap[], startedAt: number | null): number {
  if (itinerary.laps !== OPEN_LAPS) return itinerary.laps;
  if (!laps[0]?.end) return 1;
  const limit = (itinerary.timeLimitMinutes ?? Infinity) * 60;
  return laps.filter(({ end }) => end && secondsBetween(startedAt ?? 0, end.arrival.arrivedAt) <= limit)
    .length;
}

function matchLaps(itinerary: Itinerary, laps: readonly Lap[]): (Judged | undefined)[] {
  const matches: (Judged | undefined)[][] = [];
  let spare: Judged[] = [];
  for (const { visits, end } of laps) {
    const match = matchLap(itinerary, matches.length + 1, { visits: [...spare, ...visits], end });
    // A visit at the very time of a lap's end that the lap did not need belongs to the next.
    const atTheEnd = visits.filter(
      (each) => each !== end && each.arrival.arrivedAt === end?.arrival.arrivedAt,
    );
    spare = atTheEnd.filter((each) => each.flags.length === 0 && !match.includes(each));
    matches.push(match);
  }
  return matches.flat();
}

function noteExtras({ laps }: Itinerary, onRoute: readonly Judged[], lastCounted: number): void {
  for (const visit of onRoute) {
    if (visit.place !== null) continue;
    const after = visit.arrival.arrivedAt > lastCounted;
    if (after && laps !== OPEN_LAPS) visit.extra = "after_finish";
    else if (isSound(visit)) visit.extra = after ? "unfinished_lap" : "repeat";
  }
}
