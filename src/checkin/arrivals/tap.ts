import { ok, safeTry } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Player, Route } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { withLane } from "../../core/rules/arrivals.ts";
import { type Prior, priorTo, withSightings } from "../../core/rules/prior-visit.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { tapsOf } from "../../core/rules/revisits.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { arrivalAfter, changesNothing, readTap, type Seen, type TapDetails } from "../../core/rules/taps.ts";
import { clockTime, SECOND } from "../../core/rules/time.ts";
import { orderCode } from "../../messaging/codes/lifecycle.ts";
import { usualDeliveryOf } from "../../messaging/numbers/known.ts";
import { newId } from "../../platform/ids.ts";
import { routeOf } from "../../platform/look-ups/course.ts";
import { type Desk, deskOf } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff, type StaffWork, type Work } from "../../platform/work.ts";
import { planCode } from "./code-plan.ts";
import { confirmArrival } from "./confirm.ts";
import { introduce } from "./player-texts.ts";
import { settleVisits } from "./settle-visits.ts";
import type { Scene, Visit } from "./visit.ts";
import { whyNoCode } from "./why-no-code.ts";

const DOUBLE_TAP_MS = 10 * SECOND;

export interface Tap extends TapDetails {
  checkpointId: string;
  playerId: string;
  /** A tap that repeats a key gets the first one's answer, and changes nothing. */
  key?: string;
}

export interface Tapped extends Visit {
  effect: "sending" | "witnessed" | "cannot_send" | "unchanged" | "replayed";
  /** It is no new visit, but too long after the last tap here to be a slip of the finger. */
  seenAgain?: boolean;
}

export function tap(services: Services, staff: Staff, input: Tap): Promise<Outcome<Tapped>> {
  return asStaff(services, staff, (work) => recordTap(work, input));
}

/** Records that a marshal saw a player, and promises the code. It writes nothing if it refuses. */
export async function recordTap(work: StaffWork, input: Tap): Promise<Outcome<Tapped>> {
  return safeTry(async function* () {
    const found = yield* await find(work, input);
    const scene = yield* permit(work, found);
    if (found.replayed) return ok({ ...scene, arrival: found.replayed, effect: "replayed" } as const);
    const seen = yield* readTap(scene.game, input, work.now);
    const tapped = await recordSeen(work, scene, seen, input);
    acknowledge(work, tapped.arrival, input);
    return ok(tapped);
  });
}

/** For a tap that was made earlier, on paper or under an unknown bib. It rests on the marshal's word, and sends nothing. */
export function recordAfterwards(
  work: StaffWork,
  scene: Scene,
  seen: Seen & { reason: string },
): Promise<Tapped> {
  return recordSeen(work, scene, seen, { delivery: "witnessed", afterwards: true });
}

type Details = TapDetails & { afterwards?: boolean };

async function recordSeen(work: StaffWork, scene: Scene, seen: Seen, details: Details): Promise<Tapped> {
  const arrivals = await work.tx.find("arrivals", { playerId: scene.player.id });
  const prior = priorTo(scene, arrivals, { ...seen, staffId: work.staff.id }, details);
  return write(work, await decide(work, scene, prior, seen, details), prior);
}

export function receiptId(gameId: string, key: string): string {
  return `${gameId}:${key}`;
}

interface Found extends Desk {
  player: Player | undefined;
  route: Route | undefined;
  /** What an earlier tap with this key made. */
  replayed: Arrival | undefined;
}

async function find({ tx }: Work, { checkpointId, playerId, key }: Tap): Promise<Outcome<Found>> {
  const desk = await deskOf(tx, checkpointId);
  if (!desk) return refuse("checkpoint_unknown", { field: "checkpoint" });
  const receipt = key === undefined ? undefined : await tx.get("tapReceipts", receiptId(desk.game.id, key));
  const player = await tx.get("players", receipt?.arrival.playerId ?? playerId);
  return ok({ ...desk, player, route: player && (await routeOf(tx, player)), replayed: receipt?.arrival });
}

/** The desk comes first, so that another desk's marshal learns nothing of who is playing. */
function permit({ staff }: StaffWork, { game, checkpoint, player, route }: Found): Outcome<Scene> {
  if (!mayWork(staff, checkpoint.id)) return refuse("not_your_checkpoint");
  return player?.gameId === game.id
    ? ok({ game, checkpoint, player, route })
    : refuse("player_unknown", { field: "player" });
}

type Decision =
  | { effect: "unchanged"; visit: Visit }
  | { effect: "witnessed"; visit: Visit; reason: string; afterwards?: boolean }
  | { effect: "cannot_send"; visit: Visit; again: boolean }
  | { effect: "sending"; visit: Visit; again: boolean; phone: string };

async function decide(
  work: StaffWork,
  scene: Scene,
  prior: Prior,
  seen: Seen,
  { delivery, afterwards }: Details,
): Promise<Decision> {
  const { tx, site, staff } = work;
  const { game, checkpoint, player } = scene;
  const where = { checkpointId: checkpoint.id, playerId: player.id };
  const { before } = prior;
  if (before && changesNothing(before, seen))
    return { effect: "unchanged", visit: { ...scene, arrival: withSightings(game, before, prior) } };

  const tapped = arrivalAfter(before, seen, {
    ...where,
    id: before?.id ?? newId(),
    gameId: game.id,
    delivery:
      delivery === "witnessed" ? player.delivery : (delivery ?? (await usualDeliveryOf(tx, site, player))),
    staffId: staff.id,
    practice: site.practice,
    routeId: player.routeId,
  });
  const arrival = withSightings(game, tapped, prior);
  const visit = { ...scene, arrival };
  if (seen.reason !== null) return { effect: "witnessed", visit, reason: seen.reason, afterwards };

  const again = before !== undefined;
  const problem = await whyNoCode(work, visit, again);
  if (!problem && player.phone !== null) return { effect: "sending", visit, again, phone: player.phone };
  const failed = withLane({ ...arrival, status: "failed", problem: problem ?? "no_phone" });
  return { effect: "cannot_send", visit: { ...scene, arrival: failed }, again };
}

async function write(work: StaffWork, decision: Decision, prior: Prior): Promise<Tapped> {
  const seenAgain = decision.effect === "unchanged" && keepSighting(work, decision.visit, prior);
  const visit = await settle(work, await carryOut(work, decision));
  return { ...visit, effect: decision.effect, seenAgain };
}

/** The desk is alive, and this key has been used. */
function acknowledge({ tx, now }: Work, arrival: Arrival, { key }: Tap): void {
  const { gameId, checkpointId } = arrival;
  tx.put("deskContacts", { id: checkpointId, gameId, at: now });
  if (key !== undefined) tx.put("tapReceipts", { id: receiptId(gameId, key), gameId, arrival, answer: null });
}

/** Says whether it was more than a double tap. */
function keepSighting({ tx, record }: StaffWork, visit: Visit, { before, sighting }: Prior): boolean {
  if (!before || !sighting) return false;
  tx.put("arrivals", visit.arrival);
  const isNews = tapsOf(before).every(
    ({ arrivedAt }) => Math.abs(arrivedAt - sighting.arrivedAt) > DOUBLE_TAP_MS,
  );
  if (isNews)
    record("seen_again", {
      ...visit,
      detail: `At ${clockTime(sighting.arrivedAt, visit.game.timeZone, true)}`,
    });
  return isNews;
}

async function settle(work: Work, visit: Visit): Promise<Visit> {
  if (visit.game.revisitSeconds === null) return visit;
  await settleVisits(work, visit.game, visit.player.id);
  return { ...visit, arrival: (await work.tx.get("arrivals", visit.arrival.id)) ?? visit.arrival };
}

async function carryOut(work: StaffWork, decision: Decision): Promise<Visit> {
  const { effect, visit } = decision;
  if (effect === "unchanged") return visit;
  if (effect === "witnessed") {
    const { reason, afterwards } = decision;
    return confirmArrival(work, visit, { via: "witnessed", staff: work.staff, reason, afterwards });
  }
  work.record(decision.again ? "sent_again" : "tapped", visit);
  if (effect === "sending") return promiseCode(work, decision);
  work.tx.put("arrivals", visit.arrival);
  return visit;
}

async function promiseCode(
  work: Work,
  { visit, again, phone }: Decision & { effect: "sending" },
): Promise<Visit> {
  const { id: subjectId, gameId, delivery } = visit.arrival;
  const code = await orderCode(work, {
    ...planCode(visit, delivery),
    phone,
    purpose: "checkin",
    subjectId,
    gameId,
  });
  const arrival = { ...visit.arrival, verificationId: code.id };
  work.tx.put("arrivals", arrival);
  if (visit.player.delivery !== delivery) work.tx.put("players", { ...visit.player, delivery });
  await introduce(work, visit, again);
  return { ...visit, arrival };
}
