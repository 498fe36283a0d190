import { setTimeout as sleep } from "node:timers/promises";
import { GIVE_UP_AFTER_MS } from "../../platform/outbox/outbox.ts";
import { type Store, StoreUnavailable, type Transaction } from "../../platform/store/store.ts";

const PAUSE_MS = 200;

/**
 * Stores an answer that Vonage will not give twice, waiting for a store that is away.
 * A commit that seemed to fail may have happened, so `work` must notice if it is done already.
 */
export async function keepAnswer(store: Store, work: (tx: Transaction) => Promise<unknown>): Promise<void> {
  for (let waited = 0; ; waited += PAUSE_MS) {
    try {
      await store.transact(work);
      return;
    } catch (error) {
      if (!(error instanceof StoreUnavailable) || waited >= GIVE_UP_AFTER_MS) throw error;
    }
    await sleep(PAUSE_MS, undefined, { ref: false });
  }
}
