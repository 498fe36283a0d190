import type { Fallback, Verification } from "../../core/records/verifications.ts";
import { currentStep } from "../../core/rules/codes.ts";
import { orderCode, saveCode, subjectsOf, updateCode, withNumber } from "../../messaging/codes/lifecycle.ts";
import { leaveSilentStep } from "../../messaging/codes/silent-step.ts";
import type { Services } from "../../platform/services.ts";
import type { Work } from "../../platform/work.ts";
import { planCode } from "../arrivals/code-plan.ts";
import { visitOf } from "../arrivals/visit.ts";

/** The ways in which a silent step takes its whole request with it, so that no text follows. */
const FATAL = ["too_many_tries", "code_expired", "code_gone", "check_unsure"];

/** Gives up on a silent check, and sees to it that the player gets a texted code. */
export function fallThrough(services: Services, { id, phone }: Verification, why: Fallback): Promise<void> {
  const { store, clock } = services;
  return withNumber(store, phone, async () => {
    const code = await store.get("verifications", id);
    if (code?.state === "open" && currentStep(code, clock()) === "silent") {
      await updateCode(services, id, async ({ tx }, current) =>
        tx.put("verifications", { ...current, fallback: why }),
      );
      // If Vonage will not be hurried, it sends the text by itself when the step runs out.
      await leaveSilentStep(services, code);
    }
    await updateCode(services, id, async (work, current) => {
      if (diedSilently(current, work.now)) await textAnotherCode(work, current, why);
    });
  });
}

/** Only within the silent step's own minute: later, the player may have left the marshal's sight. */
function diedSilently(code: Verification, now: number): boolean {
  return code.state === "closed" && FATAL.includes(code.problem ?? "") && currentStep(code, now) === "silent";
}

async function textAnotherCode(work: Work, dead: Verification, why: Fallback): Promise<void> {
  const { tx } = work;
  const visit = await visitOf(tx, await tx.get("arrivals", dead.subjectId));
  if (visit?.arrival.verificationId !== dead.id) return;
  const { phone, purpose, subjectId, alsoFor, gameId } = dead;
  const plan = planCode({ ...visit, game: { ...visit.game, voiceFallback: false } }, "sms");
  const code = await orderCode(work, { ...plan, phone, purpose, subjectId, alsoFor, gameId });
  for (const arrival of await tx.find("arrivals", { id: subjectsOf(dead), verificationId: dead.id }))
    tx.put("arrivals", { ...arrival, verificationId: code.id });
  await saveCode(tx, { ...code, fallback: why });
}
