import { ok } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { clockTime } from "../../core/rules/time.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import { recordActivity } from "../../platform/activity/record.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { type Visit, visitOf } from "./visit.ts";

export function undo(services: Services, staff: Staff, arrivalId: string): Promise<Outcome<Visit>> {
  return services.store.transact((tx) => recordUndo(tx, services, staff, arrivalId));
}

export async function recordUndo(
  tx: Transaction,
  { clock }: Services,
  staff: Staff,
  arrivalId: string,
): Promise<Outcome<Visit>> {
  const visit = await visitOf(tx, await tx.get("arrivals", arrivalId));
  if (!visit) return refuse("arrival_unknown");
  const { game, checkpoint, player, arrival } = visit;
  if (!mayWork(staff, checkpoint.id)) return refuse("not_your_checkpoint");
  await dropArrival(tx, arrival, clock());
  const detail = `Was ${arrival.status}, arrived ${clockTime(arrival.arrivedAt, game.timeZone, true)}`;
  recordActivity(tx, {
    action: "undone",
    actor: staff.username,
    at: clock(),
    gameId: game.id,
    player,
    checkpoint,
    detail,
  });
  return ok(visit);
}

/** Removes an arrival and calls off its code. Call it while the player still exists. */
export async function dropArrival(tx: Transaction, arrival: Arrival, now: number): Promise<void> {
  tx.remove("arrivals", arrival.id);
  if (arrival.status === "confirmed") return;
  await retireCodesFor(tx, (await tx.get("players", arrival.playerId))?.phone ?? null, arrival.id, now);
}
