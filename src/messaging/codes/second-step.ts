import { err, ok } from "neverthrow";
import type { Verification } from "../../core/records/verifications.ts";
import { onSecondStep } from "../../core/rules/codes.ts";
import type { Job } from "../../platform/outbox/outbox.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { type Answer, isUnanswered } from "../../platform/vonage/gateway.ts";
import { chargeCode } from "../cost/charges.ts";
import { closeCode, saveCode, updateCode } from "./lifecycle.ts";

/**
 * Asks Vonage for an open code's second step now. Call it within `withNumber`.
 * Fails with `no_next_step` if Vonage had got there by itself, or is lagging.
 */
export async function hurrySecondStep(services: Services, code: Verification): Answer<void> {
  const { gateway, clock } = services;
  if (code.requestId === null) return err({ reason: "code_on_its_way" });
  const askedAt = clock();
  let answer = await gateway.nextStep(code.requestId);
  // Asking twice is safe, as there is no third step, and shows whether the first time worked.
  if (answer.isErr() && isUnanswered(answer.error)) {
    const again = await gateway.nextStep(code.requestId);
    answer = again.orElse((failure) => (failure.reason === "no_next_step" ? ok(undefined) : err(failure)));
  }
  const gone = answer.isErr() && answer.error.reason === "code_gone";
  if (gone)
    await updateCode(services, code.id, ({ tx, now }, current) => closeCode(tx, current, "code_gone", now));
  if (answer.isOk())
    await updateCode(services, code.id, ({ tx }, current) => beginSecondStep(tx, current, askedAt));
  return answer;
}

/** The outbox job that falls due when Vonage moves on unasked, so that open desks show it. */
export function noteSecondStep({ store, clock }: Services, job: Job): Promise<void> {
  return store.transact(async (tx) => {
    job.finish(tx);
    const code = await tx.get("verifications", job.subjectId);
    if (code?.state === "open") await beginSecondStep(tx, code, clock());
  });
}

/** Notes that Vonage has moved on, by `at` at the latest. */
export function beginSecondStep(tx: Transaction, code: Verification, at: number): Promise<void> {
  if (code.nextStepAt !== null && code.state !== "closed") chargeCode(tx, code, 2);
  return saveCode(tx, onSecondStep(code, at));
}
