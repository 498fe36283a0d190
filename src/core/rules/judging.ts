import type { Arrival } from "../records/arrivals.ts";
import type { Player } from "../records/games.ts";
import { type Flag, isSound, type Judged, tookPlace } from "./flags.ts";
import { type Itinerary, OPEN_LAPS, scheduledStart } from "./itinerary.ts";
import { matchLaps } from "./laps.ts";
import { isFar, lacksAnswer } from "./posts.ts";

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
  const standing = onRoute.filter(tookPlace);
  const scheduled = scheduledStart(itinerary, player);
  const gun = scheduled ?? setOutAt(itinerary, standing);
  if (gun !== null) flagBeforeStart(itinerary, onRoute, gun);
  if (itinerary.order === "fixed" && itinerary.revisitSeconds === null) flagOutOfOrder(itinerary, onRoute);
  const startedAt = gun ?? standing[0]?.arrival.arrivedAt ?? null;

  // Where a visit to the start started the clock, it is that one that counts.
  const since = scheduled === null ? (gun ?? -Infinity) : -Infinity;
  const inPlay = standing.filter(
    ({ checkpoint, arrival }) => checkpoint !== itinerary.signIn || arrival.arrivedAt >= since,
  );
  const { match, home, endedAt } = matchLaps(itinerary, inPlay, startedAt);
  const splits = match.map((visit, place) => {
    if (visit) visit.place = place;
    return visit?.arrival;
  });
  noteExtras(itinerary, onRoute, home ? (endedAt ?? -Infinity) : Infinity);
  const underWay = visits.some((visit) => tookPlace(visit) && !visit.flags.includes("early"));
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
    if (isFar(checkpoint, arrival)) flags.push("far");
    if (lacksAnswer(checkpoint, arrival)) flags.push("wrong_answer");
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

/** With one visit to a place, it is out of order if it is timed before the visit to an earlier one. */
function flagOutOfOrder({ sequence, line }: Itinerary, visits: readonly Judged[]): void {
  const finish = visits.find(
    (visit) => visit.checkpoint === line && tookPlace(visit) && !visit.flags.includes("early"),
  );
  const turn = ({ checkpoint }: Judged): number => sequence.get(checkpoint.id) ?? 0;
  let latest = -Infinity;
  for (const visit of visits.toSorted((a, b) => turn(a) - turn(b))) {
    const { arrival, flags } = visit;
    if (arrival.visitNumber > 1 || arrival.arrivedAt > (finish?.arrival.arrivedAt ?? Infinity)) continue;
    if (arrival.arrivedAt < latest) flags.push("out_of_order");
    if (tookPlace(visit)) latest = Math.max(latest, arrival.arrivedAt);
  }
}

function noteExtras({ laps }: Itinerary, onRoute: readonly Judged[], lastCounted: number): void {
  for (const visit of onRoute) {
    if (visit.place !== null) continue;
    const after = visit.arrival.arrivedAt > lastCounted;
    if (after && laps !== OPEN_LAPS) visit.extra = "after_finish";
    else if (isSound(visit)) visit.extra = after ? "unfinished_lap" : "repeat";
  }
}
