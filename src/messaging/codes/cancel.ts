import { holdsNumber, isUncancellable } from "../../core/rules/codes.ts";
import type { Job } from "../../platform/outbox/outbox.ts";
import type { Services } from "../../platform/services.ts";
import { saveCode, withNumber } from "./lifecycle.ts";

/** After these it is left to run out, or for the number's next send to cancel. */
const MOST_ATTEMPTS = 4;

/** The outbox job that cancels a retired code. */
export async function cancelCode({ store, gateway, clock, site }: Services, job: Job): Promise<void> {
  const phone = (await store.get("verifications", job.subjectId))?.phone;
  if (phone === undefined) return store.transact(async (tx) => job.finish(tx));
  await withNumber(store, phone, async () => {
    const code = await store.get("verifications", job.subjectId);
    if (code && isUncancellable(code, clock())) return store.transact(async (tx) => job.finish(tx));
    const requestId =
      code && code.practice === site.practice && holdsNumber(code, clock()) ? code.requestId : null;
    const answer = requestId === null ? undefined : await gateway.cancelCode(requestId);
    const refused = answer?.isErr() && answer.error.reason !== "code_gone";
    await store.transact(async (tx) => {
      if (refused && job.attempt < MOST_ATTEMPTS) return job.retry(tx);
      job.finish(tx);
      const current = await tx.get("verifications", job.subjectId);
      if (!refused && current?.state === "retired")
        await saveCode(tx, { ...current, state: "closed", expiresAt: clock() });
    });
  });
}
