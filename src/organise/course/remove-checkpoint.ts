import { ok } from "neverthrow";
import { dropArrival } from "../../checkin/arrivals/undo.ts";
import type { Checkpoint } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { courseOf, renumber } from "../../platform/look-ups/course.ts";
import { organiseCheckpoint } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { releaseStaff } from "../games/release-staff.ts";

/** Its arrivals go with it. The activity record stays. */
export function removeCheckpoint(
  services: Services,
  staff: Staff,
  checkpointId: string,
): Promise<Outcome<Checkpoint>> {
  return organiseCheckpoint(services, staff, checkpointId, async ({ tx, game, now, record }, checkpoint) => {
    const arrivals = await tx.find("arrivals", { checkpointId });
    for (const arrival of arrivals) await dropArrival(tx, arrival, now);
    await releaseStaff(tx, [checkpointId]);
    tx.remove("deskContacts", checkpointId);
    tx.remove("checkpoints", checkpointId);
    renumber(tx, await courseOf(tx, game.id));
    const detail = arrivals.length > 0 ? `Arrivals removed: ${arrivals.length}` : null;
    record("checkpoint_removed", { checkpoint, detail });
    return ok(checkpoint);
  });
}
