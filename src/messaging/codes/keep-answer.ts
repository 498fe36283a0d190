import { setTimeout as sleep } from "node:timers/promises";
import { GIVE_UP_AFTER_MS } from "../../platform/outbox/outbox.ts";
import type { Services } from "../../platform/services.ts";
import { StoreUnavailable } from "../../platform/store/store.ts";
import { inTransaction, type Work } from "../../platform/work.ts";

const PAUSE_MS = 200;

/**
 * Stores an answer that Vonage will not give twice, waiting for a store that is away.
 * A commit that seemed to fail may have happened, so `steps` must notice if they are done already.
 */
export async function keepAnswer(services: Services, steps: (work: Work) => Promise<unknown>): Promise<void> {
  for (let waited = 0; ; waited += PAUSE_MS) {
    try {
      await inTransaction(services, steps);
      return;
    } catch (error) {
      if (!(error instanceof StoreUnavailable) || waited >= GIVE_UP_AFTER_MS) throw error;
    }
    await sleep(PAUSE_MS, undefined, { ref: false });
  }
}
