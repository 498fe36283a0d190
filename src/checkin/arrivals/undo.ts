import type { Arrival } from "../../core/records/arrivals.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { clockTime } from "../../core/rules/time.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { asStaff, type StaffWork } from "../../platform/work.ts";
import { settleVisits } from "./settle-visits.ts";
import { findOwnVisit, type Visit } from "./visit.ts";

export function undo(services: Services, staff: Staff, arrivalId: string): Promise<Outcome<Visit>> {
  return asStaff(services, staff, (work) => recordUndo(work, arrivalId));
}

export async function recordUndo(work: StaffWork, arrivalId: string): Promise<Outcome<Visit>> {
  const { tx, now, staff, record } = work;
  return (await findOwnVisit(tx, staff, arrivalId)).asyncMap(async (visit) => {
    const { game, arrival } = visit;
    await dropArrival(tx, arrival, now);
    await settleVisits(work, game, arrival.playerId);
    const arrived = clockTime(arrival.arrivedAt, game.timeZone, true);
    record("undone", { ...visit, detail: `Was ${arrival.status}, arrived ${arrived}` });
    return visit;
  });
}

/** Removes an arrival and calls off its code. Call it while the player still exists. */
export async function dropArrival(tx: Transaction, arrival: Arrival, now: number): Promise<void> {
  tx.remove("arrivals", arrival.id);
  if (arrival.status === "confirmed") return;
  await retireCodesFor(tx, (await tx.get("players", arrival.playerId))?.phone ?? null, arrival.id, now);
}
