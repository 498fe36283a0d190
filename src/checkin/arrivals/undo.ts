import type { Staff } from "../../core/records/staff.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { clockTime } from "../../core/rules/time.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff, type StaffWork } from "../../platform/work.ts";
import { dropArrival } from "./drop-arrival.ts";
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
