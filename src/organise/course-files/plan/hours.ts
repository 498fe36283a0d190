import { ok, Result } from "neverthrow";
import type { CheckpointSettings } from "../../../core/rules/games.ts";
import type { Contest } from "../../../core/rules/itinerary.ts";
import { type Outcome, refuse } from "../../../core/rules/refusal.ts";
import { readStart } from "../../roster/cells/start.ts";
import { StartPlan } from "../../roster/start-plan.ts";
import type { Place } from "../course-file.ts";

/** They are read as a roster's starts are, except that the day is never guessed: a wrong one would void every arrival. */
export function readHours(contest: Contest, { hours }: Place): Outcome<Partial<CheckpointSettings>> {
  const { country, startsAt } = contest.game;
  const read = (typed: string | undefined): Outcome<number | undefined> => {
    if (!typed) return ok(undefined);
    const values = { typed: typed.slice(0, 40) };
    const time = readStart(typed, country);
    const times = new StartPlan(contest, [], "", 0);
    const at = time && times.instantOf(time, startsAt);
    if (times.reliesOn.has("spareDay")) return refuse("course_day_unknown", { values });
    return at?.isOk() ? ok(at.value) : refuse("time_invalid", { values });
  };
  return Result.combine([read(hours?.opensAt), read(hours?.closesAt)]).map(([opensAt, closesAt]) => ({
    opensAt,
    closesAt,
  }));
}
