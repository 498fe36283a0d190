import { err, ok } from "neverthrow";
import { dropArrival } from "../../checkin/arrivals/drop-arrival.ts";
import type { Checkpoint, Route } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Outcome, Refusal } from "../../core/rules/refusal.ts";
import { courseOf, renumber, routesOf } from "../../platform/look-ups/course.ts";
import { organiseCheckpoint } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { removeAll } from "../../platform/store/store.ts";
import { releaseStaff } from "../games/release-staff.ts";

/** Its arrivals and unknown bibs go with it. Adjustments made there, and the activity record, stay. */
export function removeCheckpoint(
  services: Services,
  staff: Staff,
  checkpointId: string,
): Promise<Outcome<Checkpoint>> {
  return organiseCheckpoint(services, staff, checkpointId, async ({ tx, game, now, record }, checkpoint) => {
    const inUse = whyNotRemove(await routesOf(tx, game.id), checkpoint);
    if (inUse) return err([inUse]);
    const arrivals = await tx.find("arrivals", { checkpointId });
    for (const arrival of arrivals) await dropArrival(tx, arrival, now);
    await removeAll(tx, "unknownBibs", { checkpointId, open: [true, false] });
    await releaseStaff(tx, [checkpointId]);
    tx.remove("deskContacts", checkpointId);
    tx.remove("checkpoints", checkpointId);
    renumber(tx, await courseOf(tx, game.id));
    const detail = arrivals.length > 0 ? `Arrivals removed: ${arrivals.length}` : null;
    record("checkpoint_removed", { checkpoint, detail });
    return ok(checkpoint);
  });
}

export function whyNotRemove(routes: readonly Route[], { id, name }: Checkpoint): Refusal | undefined {
  const names = routes.filter((route) => route.checkpointIds.includes(id)).map((route) => route.name);
  return names.length > 0
    ? { reason: "checkpoint_in_use", values: { name, routes: names.join(", ") } }
    : undefined;
}
