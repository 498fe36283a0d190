import { isDeepStrictEqual } from "node:util";
import { err, ok } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { byId } from "../../core/rules/groups.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { withSign } from "../games/secrets.ts";
import { place } from "../routes/place-by-class.ts";
import { allowRevisitsFor } from "../routes/save-route.ts";
import type { CourseFile } from "./course-file.ts";
import { describePlan } from "./describe-plan.ts";
import { type Plan, planCourse } from "./plan/plan.ts";
import { fateOf } from "./plan/step.ts";
import type { Home } from "./plan/tracks.ts";

/** All of it or none of it. */
export function importCourse(
  services: Services,
  staff: Staff,
  gameId: string,
  file: CourseFile,
  homes?: readonly (Home | undefined)[],
): Promise<Outcome<Plan>> {
  return organiseGame(services, staff, gameId, async (work) => {
    const { tx, game, record } = work;
    const plan = await planCourse(tx, game, file, homes);
    if (plan.problems.length > 0) return err(plan.problems);
    const old = byId(plan.now.course);
    for (const checkpoint of plan.course)
      if (!isDeepStrictEqual(checkpoint, old.get(checkpoint.id)))
        tx.put("checkpoints", await withSign(tx, checkpoint));
    for (const step of plan.steps.routes) if (fateOf(step) !== "unchanged") tx.put("routes", step.after);
    for (const step of plan.steps.tracks) if (fateOf(step) !== "unchanged") tx.put("tracks", step.after);
    const detail = describePlan(plan);
    if (detail !== "") record("course_imported", { detail });
    await place(work, plan.placings);
    await allowRevisitsFor(work, plan.routes);
    return ok(plan);
  });
}
