import { err, ok, safeTry } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Staff } from "../../core/records/staff.ts";
import { isInFuture, withoutCode } from "../../core/rules/arrivals.ts";
import { laterSightings, type Revision } from "../../core/rules/corrections.ts";
import { nameAndBib } from "../../core/rules/players.ts";
import { NO_POST_FACTS } from "../../core/rules/posts.ts";
import { type Outcome, problemsIn, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { readReason } from "../../core/rules/taps.ts";
import { dayAndTime, isoSecond } from "../../core/rules/time.ts";
import { newId } from "../../platform/ids.ts";
import { routeOf } from "../../platform/look-ups/course.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff, type StaffWork } from "../../platform/work.ts";
import { visitFrom } from "../arrivals/settle-visits.ts";
import { findOwnVisit, type Scene, type Visit } from "../arrivals/visit.ts";
import { type Planning, remember, revise, unlessClash } from "./revise.ts";

/** What is left out stays as it is. */
export interface Move {
  playerId?: string;
  checkpointId?: string;
  arrivedAt?: number;
  reason: string;
}

export interface MovePlan extends Revision {
  from: Visit;
  /** The very same as `from` if nothing would change. */
  to: Visit;
  reason: string;
}

/** A marshal may move an arrival among players and their own checkpoints. Its time is for an organiser. */
export function moveArrival(
  services: Services,
  staff: Staff,
  arrivalId: string,
  move: Move,
): Promise<Outcome<Visit>> {
  return asStaff(services, staff, async (work) =>
    (await planMove(work, arrivalId, move)).asyncMap((plan) => carryOut(work, plan)),
  );
}

export async function planMove(work: Planning, arrivalId: string, move: Move): Promise<Outcome<MovePlan>> {
  return safeTry(async function* () {
    const { tx, staff, now } = work;
    const from = yield* await findOwnVisit(tx, staff, arrivalId);
    const arrivedAt = move.arrivedAt ?? from.arrival.arrivedAt;
    if (arrivedAt !== from.arrival.arrivedAt && staff.role !== "organiser")
      return refuse("forbidden", { field: "arrivedAt" });
    const [found, why] = [await findScene(work, from, move), readReason(move.reason)];
    const problems = problemsIn(found, why);
    if (isInFuture(arrivedAt, now)) problems.push({ reason: "time_in_future", field: "arrivedAt" });
    if (problems.length > 0) return err(problems);

    const [scene, reason] = [yield* found, yield* why];
    const [arrival, ...leftBehind] = moved(work, from, scene, Math.min(arrivedAt, now), reason);
    const before = await tx.find("arrivals", { playerId: [from.player.id, scene.player.id] });
    const after = [...before.filter(({ id }) => id !== arrivalId), arrival, ...leftBehind];
    yield* await unlessClash(tx, from.game, { before, after });
    return ok({ from, to: arrival === from.arrival ? from : { ...scene, arrival }, reason, before, after });
  });
}

async function findScene({ tx, staff }: Planning, from: Visit, move: Move): Promise<Outcome<Scene>> {
  const { game } = from;
  const [player] = await tx.find("players", { id: move.playerId ?? from.player.id, gameId: game.id });
  const [checkpoint] = await tx.find("checkpoints", {
    id: move.checkpointId ?? from.checkpoint.id,
    gameId: game.id,
  });
  if (checkpoint && !mayWork(staff, checkpoint.id))
    return refuse("not_your_checkpoint", { field: "checkpoint" });
  if (player && checkpoint) return ok({ game, checkpoint, player, route: await routeOf(tx, player) });
  const problems: Refusal[] = [];
  if (!player) problems.push({ reason: "player_unknown", field: "player" });
  if (!checkpoint) problems.push({ reason: "checkpoint_unknown", field: "checkpoint" });
  return err(problems);
}

/** The arrival where it belongs, and then any that takes its place. */
function moved(
  work: Planning,
  { game, arrival: was }: Visit,
  { player, checkpoint }: Scene,
  arrivedAt: number,
  reason: string,
): [Arrival, ...Arrival[]] {
  const stays = player.id === was.playerId && checkpoint.id === was.checkpointId;
  if (stays && arrivedAt === was.arrivedAt) return [was];
  const later = laterSightings(game, was);
  // What was accepted is judged afresh.
  const retimed = { ...was, arrivedAt, ruling: was.ruling === "accepted" ? null : was.ruling };
  // The double taps of a visit had the same wrong time, and left behind they would pass for another.
  if (stays) return [{ ...retimed, repeats: later }];
  const repeats = arrivedAt === was.arrivedAt ? was.repeats.filter((each) => !later.includes(each)) : [];
  const there = {
    ...retimed,
    // An answer and a distance say nothing of another place.
    ...(checkpoint.id !== was.checkpointId && NO_POST_FACTS),
    repeats,
    playerId: player.id,
    routeId: player.routeId,
    checkpointId: checkpoint.id,
  };
  return [
    player.id === was.playerId ? there : vouchedFor(work, there, reason),
    ...trueVisit(work, was, later),
  ];
}

/** One player's code proves nothing of another, and must not go on to confirm them. */
function vouchedFor({ staff }: Planning, arrival: Arrival, reason: string): Arrival {
  if (arrival.status !== "confirmed") return withoutCode(arrival, "code_of_another");
  return { ...arrival, via: "witnessed", reason, staffId: staff.id, browser: null };
}

/** Whoever was tapped by mistake may since have come in earnest, and been kept as no more than a sighting. */
function trueVisit(work: Planning, was: Arrival, [first, ...repeats]: Arrival["repeats"]): Arrival[] {
  if (!first) return [];
  if ((was.confirmedAt ?? -Infinity) < first.receivedAt) return [visitFrom(work, was, first, repeats)];
  const { arrivedAt, receivedAt, entry } = first;
  return [{ ...was, id: newId(), arrivedAt, receivedAt, entry, repeats, ruling: null }];
}

async function carryOut(work: StaffWork, plan: MovePlan): Promise<Visit> {
  const { from, to, reason } = plan;
  if (to === from) return from;
  const arrivals = await revise(work, from.game, plan);
  const onlyTime = to.player.id === from.player.id && to.checkpoint.id === from.checkpoint.id;
  const timeOf = ({ game, arrival }: Visit): string => isoSecond(arrival.arrivedAt, game.timeZone);
  const whole = (visit: Visit): string =>
    `${nameAndBib(visit.player)} at ${visit.checkpoint.name}, ${timeOf(visit)}`;
  if (onlyTime)
    work.record("time_corrected", { ...from, detail: `From ${timeOf(from)} to ${timeOf(to)}: ${reason}` });
  else {
    const was = to.arrival.via === from.arrival.via ? "" : ", confirmed from their phone,";
    // Under both, so that either's record tells it.
    for (const visit of [from, to])
      work.record("arrival_moved", {
        ...visit,
        detail: `From ${whole(from)}${was} to ${whole(to)}: ${reason}`,
      });
  }
  remember(work, { gameId: from.game.id, kind: "move", summary: summaryOf(from, to), reason, arrivals });
  return { ...to, arrival: (await work.tx.get("arrivals", to.arrival.id)) ?? to.arrival };
}

function summaryOf(from: Visit, to: Visit): string {
  const timeOf = ({ game, arrival }: Visit): string => dayAndTime(arrival.arrivedAt, game.timeZone, true);
  const news = [
    to.player.id !== from.player.id && nameAndBib(to.player),
    to.checkpoint.id !== from.checkpoint.id && to.checkpoint.name,
    to.arrival.arrivedAt !== from.arrival.arrivedAt && timeOf(to),
  ];
  const arrival = `${nameAndBib(from.player)} at ${from.checkpoint.name}, ${timeOf(from)}`;
  return `Moved the arrival of ${arrival}, to ${news.filter(Boolean).join(", ")}`;
}
