import type { Verification } from "../../core/records/verifications.ts";
import { digitsOf } from "../../core/rules/phones.ts";
import type { Services, Site } from "../../platform/services.ts";
import { updateCode } from "./lifecycle.ts";
import { beginSecondStep, hurrySecondStep } from "./second-step.ts";

/** Where the mobile network sends the phone's browser back to. */
export function silentReturnUrl({ publicUrl }: Site, phone: string): string {
  return `${publicUrl}/silent/${digitsOf(phone)}/return`;
}

/**
 * Moves on from a silent step to its texted code. Call it within `withNumber`.
 * Says whether that code had gone out already.
 */
export async function leaveSilentStep(services: Services, code: Verification): Promise<boolean> {
  const answer = await hurrySecondStep(services, code);
  // While the check is still there to be started, nothing can have ended it, and this refusal only means lag.
  const mayBeOver = code.silentBrowser !== null || code.checkUrl === null;
  const already = answer.isErr() && answer.error.reason === "no_next_step" && mayBeOver;
  if (already)
    await updateCode(services, code.id, ({ tx, now }, current) => beginSecondStep(tx, current, now));
  return already;
}
