import { err, ok } from "neverthrow";
import type { Adjustment } from "../records/arrivals.ts";
import type { Staff } from "../records/staff.ts";
import { type Outcome, problemsIn, refuse } from "./refusal.ts";
import { mayWork } from "./roles.ts";
import { MOST_MINUTES, MOST_POINTS, rangeProblems } from "./settings.ts";
import { readReason } from "./taps.ts";

export type AdjustmentDetails = Pick<Adjustment, "points" | "seconds" | "reason">;

/** A judged score may be 0, but something must be given. */
export function readAdjustment(given: Partial<AdjustmentDetails>): Outcome<AdjustmentDetails> {
  const { points = 0, seconds = 0, reason } = given;
  const why = readReason(reason);
  const problems = [
    ...rangeProblems("points", "Points", points, -MOST_POINTS, MOST_POINTS),
    ...rangeProblems("seconds", "Seconds", seconds, -MOST_MINUTES * 60, MOST_MINUTES * 60),
    ...problemsIn(why),
  ];
  if (given.points === undefined && given.seconds === undefined)
    problems.unshift({ reason: "adjustment_empty", field: "points" });
  return problems.length > 0 ? err(problems) : why.map((reason) => ({ points, seconds, reason }));
}

/** A marshal's part is the judged score: points, at their own checkpoint. */
export function mayAdjust(
  staff: Staff,
  { checkpointId, seconds }: Pick<Adjustment, "checkpointId" | "seconds">,
): Outcome<void> {
  if (staff.role === "organiser") return ok();
  if (checkpointId !== null && !mayWork(staff, checkpointId)) return refuse("not_your_checkpoint");
  return checkpointId === null || seconds !== 0 ? refuse("only_judged_scores") : ok();
}
