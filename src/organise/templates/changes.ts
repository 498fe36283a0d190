import { err } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import type { Action } from "../../core/wording/actions.ts";
import type { Reason } from "../../core/wording/reasons.ts";
import type { Services } from "../../platform/services.ts";
import type { Answer, Failure } from "../../platform/vonage/gateway.ts";
import { asStaff } from "../../platform/work.ts";

const FIELDS: Readonly<Partial<Record<Reason, string>>> = {
  template_name_taken: "name",
  template_name_invalid: "name",
  fragment_exists: "locale",
  fragment_invalid: "text",
};

export function refusalsOf({ reason }: Failure): Refusal[] {
  return [{ reason, field: FIELDS[reason] }];
}

interface Change<T> {
  action: Action;
  /** What we can tell is wrong without asking Vonage. */
  problems?: Refusal[];
  make(): Answer<T>;
  describe(made: T): string;
}

/** Templates live at Vonage and belong to the whole account, so all that we keep of a change is who made it. */
export async function changeTemplates<T>(
  services: Services,
  staff: Staff,
  { action, problems = [], make, describe }: Change<T>,
): Promise<Outcome<T>> {
  if (staff.role !== "organiser") return refuse("forbidden");
  if (problems.length > 0) return err(problems);
  const made = await make();
  if (made.isOk())
    await asStaff(services, staff, async ({ record }) => record(action, { detail: describe(made.value) }));
  return made.mapErr(refusalsOf);
}
