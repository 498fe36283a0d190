import { ok } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { currentStep, holdsNumber } from "../../core/rules/codes.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { withNumber } from "../../messaging/codes/lifecycle.ts";
import { hurrySecondStep } from "../../messaging/codes/second-step.ts";
import { recordActivity } from "../../platform/activity/record.ts";
import type { Services } from "../../platform/services.ts";
import { type Visit, visitOf } from "./visit.ts";

/** Brings forward the call that reads out a texted code. */
export async function callNow(services: Services, staff: Staff, arrivalId: string): Promise<Outcome<Visit>> {
  const { store, clock, site } = services;
  const visit = await visitOf(store, await store.get("arrivals", arrivalId));
  if (!visit) return refuse("arrival_unknown");
  if (!mayWork(staff, visit.checkpoint.id)) return refuse("not_your_checkpoint");
  const { phone } = visit.player;
  const { verificationId } = visit.arrival;
  if (phone === null || verificationId === null) return refuse("no_call_planned");

  return withNumber(store, phone, async () => {
    const code = await store.get("verifications", verificationId);
    const live = code?.state === "open" && code.practice === site.practice && holdsNumber(code, clock());
    if (!live || code.steps[1] !== "voice") return refuse("no_call_planned");
    if (currentStep(code, clock()) === "voice") return refuse("already_called");
    const answer = await hurrySecondStep(services, code);
    if (answer.isErr()) return refuse(answer.error.reason);
    await store.transact(async (tx) =>
      recordActivity(tx, {
        ...visit,
        action: "called",
        actor: staff.username,
        at: clock(),
        gameId: visit.game.id,
      }),
    );
    return ok(visit);
  });
}
