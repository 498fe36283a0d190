import { err, ok } from "neverthrow";
import type { Checkpoint } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Coordinates, coordinateProblems, formatPosition } from "../../core/rules/positions.ts";
import { postProblems } from "../../core/rules/posts.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff } from "../../platform/work.ts";

/** The one thing about a checkpoint that its marshal may change, since they are standing there. */
export function placeCheckpoint(
  services: Services,
  staff: Staff,
  checkpointId: string,
  coordinates: Coordinates,
): Promise<Outcome<Checkpoint>> {
  return asStaff(services, staff, async ({ tx, record }) => {
    const before = await tx.get("checkpoints", checkpointId);
    if (!before) return refuse("checkpoint_unknown");
    if (!mayWork(staff, checkpointId)) return refuse("not_your_checkpoint");
    const checkpoint = { ...before, latitude: coordinates.latitude, longitude: coordinates.longitude };
    const problems = [...coordinateProblems(checkpoint), ...postProblems(checkpoint)];
    if (problems.length > 0) return err(problems);
    const [from, to] = [before, checkpoint].map((each) => formatPosition(each) || "none");
    if (from === to) return ok(before);
    tx.put("checkpoints", checkpoint);
    record("checkpoint_edited", { checkpoint, detail: `Position: ${from} → ${to}` });
    return ok(checkpoint);
  });
}
