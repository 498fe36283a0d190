import { ok, safeTry } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { currentStep, holdsNumber } from "../../core/rules/codes.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { withNumber } from "../../messaging/codes/lifecycle.ts";
import { hurrySecondStep } from "../../messaging/codes/second-step.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff } from "../../platform/work.ts";
import { findOwnVisit, type Visit } from "./visit.ts";

/** Brings forward the call that reads out a texted code. */
export async function callNow(services: Services, staff: Staff, arrivalId: string): Promise<Outcome<Visit>> {
  return safeTry(async function* () {
    const visit = yield* await findOwnVisit(services.store, staff, arrivalId);
    yield* await hurryCall(services, visit);
    await asStaff(services, staff, async ({ record }) => record("called", visit));
    return ok(visit);
  });
}

async function hurryCall(services: Services, { player, arrival }: Visit): Promise<Outcome<unknown>> {
  const { store, clock, site } = services;
  const { verificationId } = arrival;
  if (player.phone === null || verificationId === null) return refuse("no_call_planned");
  return withNumber(store, player.phone, async () => {
    const code = await store.get("verifications", verificationId);
    const live = code?.state === "open" && code.practice === site.practice && holdsNumber(code, clock());
    if (!live || code.steps[1] !== "voice") return refuse("no_call_planned");
    if (currentStep(code, clock()) === "voice") return refuse("already_called");
    return (await hurrySecondStep(services, code)).mapErr(({ reason }) => [{ reason }]);
  });
}
