import type { Arrival } from "../../core/records/arrivals.ts";
import {
  awaitsPress,
  canSendAgain,
  RESEND_AFTER_MS,
  withLane,
  withoutCode,
} from "../../core/rules/arrivals.ts";
import { CODE_SECONDS } from "../../core/rules/codes.ts";
import { SECOND } from "../../core/rules/time.ts";
import { enqueue, type Job } from "../../platform/outbox/outbox.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { inTransaction, type Work } from "../../platform/work.ts";

function jobId(arrival: Arrival): string {
  return `${arrival.id}:press`;
}

/** Sends nothing. The arrival waits for a press as long as it would for a code. */
export function awaitPress({ tx, now }: Work, tapped: Arrival): Arrival {
  const arrival = withLane({
    ...tapped,
    status: "pending",
    sentAt: now,
    expiresAt: now + CODE_SECONDS * SECOND,
  });
  tx.put("arrivals", arrival);
  enqueue(tx, "press", arrival.id, now + RESEND_AFTER_MS, jobId(arrival));
  return arrival;
}

/** Nearly every press comes in time, and then the worker has nothing to do. */
export function stopAwaitingPress(tx: Transaction, arrival: Arrival): void {
  if (arrival.delivery === "trusted") tx.remove("outbox", jobId(arrival));
}

/** The outbox job that has open desks offer a code when no press comes, and in the end gives up. */
export function watchPress(services: Services, job: Job): Promise<void> {
  return inTransaction(services, async ({ tx, now }) => {
    const arrival = await tx.get("arrivals", job.subjectId);
    if (arrival?.delivery !== "trusted" || arrival.status !== "pending") return job.finish(tx);
    if (!awaitsPress(arrival, now)) {
      tx.put("arrivals", withoutCode(arrival, "no_press"));
      return job.finish(tx);
    }
    if (!canSendAgain(arrival, now)) return job.retry(tx);
    tx.put("arrivals", { ...arrival, problem: "no_press" });
    job.retry(tx, (arrival.expiresAt ?? now) - now);
  });
}
