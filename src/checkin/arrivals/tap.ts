import { err, ok } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Delivery } from "../../core/records/fields.ts";
import type { Staff } from "../../core/records/staff.ts";
import {
  CLOCK_TOLERANCE_MS,
  canSendAgain,
  isInFuture,
  isSameVisit,
  MOVED_ON_MS,
  NO_CODE,
  withLane,
} from "../../core/rules/arrivals.ts";
import { type Outcome, refuse, tooLong } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { tidy } from "../../core/rules/text.ts";
import { orderCode } from "../../messaging/codes/lifecycle.ts";
import { usualDeliveryOf } from "../../messaging/numbers/known.ts";
import { recordActivity } from "../../platform/activity/record.ts";
import { newId } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Transaction } from "../../platform/store/store.ts";
import { planCode } from "./code-plan.ts";
import { confirmArrival } from "./confirm.ts";
import { introduce } from "./player-texts.ts";
import type { Scene, Visit } from "./visit.ts";
import { whyNoCode } from "./why-no-code.ts";

export const OFFLINE_REASON = "offline";

export interface Tap {
  checkpointId: string;
  playerId: string;
  /** By default, whichever the player had last time, or a call for a landline. */
  delivery?: Delivery | "witnessed";
  /** Needed to witness. */
  reason?: string;
  /** When the player was seen, if not now. */
  arrivedAt?: number;
  /** It came in a marshal's text. */
  byText?: boolean;
  /** A tap that repeats a key gets the first one's answer, and changes nothing. */
  key?: string;
}

export interface Tapped extends Visit {
  effect: "sending" | "witnessed" | "cannot_send" | "unchanged" | "replayed";
}

export function tap(services: Services, staff: Staff, input: Tap): Promise<Outcome<Tapped>> {
  return services.store.transact((tx) => recordTap(tx, services, staff, input));
}

/** Records that a marshal saw a player, and promises the code. It writes nothing if it refuses. */
export async function recordTap(
  tx: Transaction,
  services: Services,
  staff: Staff,
  input: Tap,
): Promise<Outcome<Tapped>> {
  const checkpoint = await tx.get("checkpoints", input.checkpointId);
  const game = checkpoint && (await tx.get("games", checkpoint.gameId));
  if (!checkpoint || !game) return refuse("checkpoint_unknown", { field: "checkpoint" });
  if (!mayWork(staff, checkpoint.id)) return refuse("not_your_checkpoint");
  const id = input.key === undefined ? undefined : receiptId(game.id, input.key);
  const receipt = id === undefined ? undefined : await tx.get("tapReceipts", id);
  const player = await tx.get("players", receipt?.arrival.playerId ?? input.playerId);
  if (player?.gameId !== game.id) return refuse("player_unknown", { field: "player" });
  const scene = { game, checkpoint, player };
  if (receipt) return ok({ ...scene, arrival: receipt.arrival, effect: "replayed" });

  const delivery = input.delivery ?? (await usualDeliveryOf(tx, services.site, player));
  const timed = readTap(scene, { ...input, delivery }, services.clock());
  if (timed.isErr()) return err(timed.error);
  const tapped = await act(tx, services, staff, scene, timed.value);
  tx.put("deskContacts", { id: checkpoint.id, gameId: game.id, at: timed.value.now });
  if (id !== undefined) tx.put("tapReceipts", { id, gameId: game.id, arrival: tapped.arrival, answer: null });
  return ok(tapped);
}

export function receiptId(gameId: string, key: string): string {
  return `${gameId}:${key}`;
}

interface Sighting extends Pick<Arrival, "arrivedAt" | "entry" | "delivery"> {
  /** Set if it is witnessed. */
  reason: string | null;
  now: number;
}

function readTap({ game, player }: Scene, input: Tap, now: number): Outcome<Sighting> {
  if (isInFuture(input.arrivedAt ?? now, now)) return refuse("time_in_future", { field: "arrivedAt" });
  const arrivedAt = Math.min(input.arrivedAt ?? now, now);
  // A tap made offline during the game still counts when it comes in after the end.
  if (game.finishedAt !== null && arrivedAt >= game.finishedAt) return refuse("game_finished");
  const entry = input.byText ? "text" : now - arrivedAt > CLOCK_TOLERANCE_MS ? "backdated" : "live";
  if (input.delivery !== "witnessed") {
    const reason = entry === "backdated" && now - arrivedAt >= MOVED_ON_MS ? OFFLINE_REASON : null;
    return ok({ arrivedAt, entry, now, delivery: input.delivery ?? player.delivery, reason });
  }
  const reason = tidy(input.reason ?? "");
  if (reason === "") return refuse("reason_missing", { field: "reason" });
  const problems = tooLong("reason", "A reason", reason, 200);
  return problems.length > 0
    ? err(problems)
    : ok({ arrivedAt, entry, now, delivery: player.delivery, reason });
}

async function act(
  tx: Transaction,
  services: Services,
  staff: Staff,
  scene: Scene,
  seen: Sighting,
): Promise<Tapped> {
  const before = await findOne(tx, "arrivals", {
    checkpointId: scene.checkpoint.id,
    playerId: scene.player.id,
  });
  const { reason, now } = seen;
  if (before && (before.status === "confirmed" || (reason === null && !canSendAgain(before, now)))) {
    return { ...scene, arrival: before, effect: "unchanged" };
  }
  const visit = { ...scene, arrival: arrivalAfter(before, scene, seen, staff, services.site.practice) };
  if (reason !== null) {
    const witnessed = await confirmArrival(tx, services, visit, { via: "witnessed", staff, reason });
    return { ...witnessed, effect: "witnessed" };
  }
  recordActivity(tx, {
    ...scene,
    action: before ? "sent_again" : "tapped",
    actor: staff.username,
    at: now,
    gameId: scene.game.id,
  });
  return send(tx, services, visit, before !== undefined);
}

function arrivalAfter(
  before: Arrival | undefined,
  scene: Scene,
  seen: Sighting,
  staff: Staff,
  practice: boolean,
): Arrival {
  // A witness vouches for the visit that is on record, unless they saw the player earlier still.
  const keepsTime =
    before &&
    (seen.reason === null ? isSameVisit(before, seen.arrivedAt) : seen.arrivedAt >= before.arrivedAt);
  const { arrivedAt, receivedAt, entry } = keepsTime ? before : { ...seen, receivedAt: seen.now };
  return withLane({
    ...NO_CODE,
    id: before?.id ?? newId(),
    gameId: scene.game.id,
    checkpointId: scene.checkpoint.id,
    playerId: scene.player.id,
    status: "sending",
    delivery: seen.delivery,
    arrivedAt,
    receivedAt,
    entry,
    confirmedAt: null,
    via: null,
    reason: null,
    staffId: staff.id,
    browser: null,
    ruling: keepsTime ? before.ruling : null,
    practice,
  });
}

async function send(tx: Transaction, services: Services, visit: Visit, again: boolean): Promise<Tapped> {
  const { game, player } = visit;
  const { id, delivery } = visit.arrival;
  const problem = await whyNoCode(tx, services, visit, again);
  if (problem || player.phone === null) {
    const arrival = withLane({ ...visit.arrival, status: "failed", problem: problem ?? "no_phone" });
    tx.put("arrivals", arrival);
    return { ...visit, arrival, effect: "cannot_send" };
  }
  const plan = planCode(visit, delivery);
  const code = await orderCode(tx, services, {
    ...plan,
    phone: player.phone,
    purpose: "checkin",
    subjectId: id,
    gameId: game.id,
  });
  const arrival = { ...visit.arrival, verificationId: code.id };
  tx.put("arrivals", arrival);
  if (player.delivery !== delivery) tx.put("players", { ...player, delivery });
  await introduce(tx, services, visit, again);
  return { ...visit, arrival, effect: "sending" };
}
