import type { LookUp } from "../../core/records/numbers.ts";
import { isLandline } from "../../core/rules/phones.ts";
import { SECOND } from "../../core/rules/time.ts";
import type { Reason } from "../../core/wording/reasons.ts";
import { newId } from "../../platform/ids.ts";
import { takeBatch } from "../../platform/outbox/batches.ts";
import { enqueue, type Job } from "../../platform/outbox/outbox.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { type Failure, isUnanswered, isWorthRetrying } from "../../platform/vonage/gateway.ts";
import { chargeLookUp } from "../cost/charges.ts";
import { countUnasked, endEarly } from "./check.ts";
import { knownNumber } from "./known.ts";

const MOST_ATTEMPTS = 6;
const WATCH_EVERY_MS = SECOND / 4;
/** Whatever the number, the next look-up would fare no better. */
const HOPELESS: readonly Reason[] = [
  "vonage_credentials",
  "vonage_no_credit",
  "lookup_not_enabled",
  "vonage_unreachable",
];

/** The outbox job that feeds a check's look-ups to the outbox, and ends the check after the last. */
export function queueLookUps({ store, site, clock }: Services, job: Job): Promise<void> {
  return store.transact(async (tx) => {
    const check = await tx.get("numberChecks", job.subjectId);
    if (!check?.running) return job.finish(tx);
    if (check.practice !== site.practice) {
      job.finish(tx);
      return endEarly(tx, check, "mode_changed");
    }
    const { gameId } = check;
    const players = await takeBatch(tx, job, await tx.count("lookUps", { gameId, state: "queued" }));
    for (const { id: playerId } of players ?? []) {
      const id = newId();
      tx.put("lookUps", { id, gameId, checkId: check.id, playerId, state: "queued", problem: null });
      enqueue(tx, "lookup", id, clock());
    }
    if (players) return;
    if ((await countUnasked(tx, check)) > 0) job.retry(tx, WATCH_EVERY_MS);
    else tx.put("numberChecks", { ...check, running: false });
  });
}

/** The outbox job that looks one number up. */
export async function lookUpNumber(services: Services, job: Job): Promise<void> {
  const { store, gateway, site } = services;
  const finish = (tx: Transaction): void => {
    tx.remove("lookUps", job.subjectId);
    job.finish(tx);
  };
  const lookUp = await store.get("lookUps", job.subjectId);
  const check = lookUp && (await store.get("numberChecks", lookUp.checkId));
  const phone = lookUp && (await store.get("players", lookUp.playerId))?.phone;
  if (!lookUp || !phone || check?.practice !== site.practice) return store.transact(async (tx) => finish(tx));

  // Another game's check may be asking about the same number.
  await store.exclusive(`lookup:${phone}`, async () => {
    if ((await knownNumber(store, site, phone)).kind !== null)
      return store.transact(async (tx) => finish(tx));
    const answer = await gateway.lookUpNumber(phone);
    await store.transact(async (tx) => {
      const answered = answer.isOk() || answer.error.reason === "lookup_inconclusive";
      if (answered && (await tx.get("games", check.gameId))) chargeLookUp(tx, lookUp.id, check);
      if (answer.isErr()) return recordFailure(tx, job, lookUp, answer.error);
      const kind = answer.value.kind === "unknown" && isLandline(phone) ? "landline" : answer.value.kind;
      tx.put("knownNumbers", { ...(await knownNumber(tx, site, phone)), kind });
      finish(tx);
    });
  });
}

async function recordFailure(tx: Transaction, job: Job, lookUp: LookUp, failure: Failure): Promise<void> {
  const check = await tx.get("numberChecks", lookUp.checkId);
  if (!check?.running) return job.finish(tx);
  // One that went unanswered may have been billed, so only the organiser may ask for it again.
  if (isWorthRetrying(failure) && !isUnanswered(failure) && job.attempt < MOST_ATTEMPTS) return job.retry(tx);
  job.finish(tx);
  if (HOPELESS.includes(failure.reason)) return endEarly(tx, check, failure.reason);
  tx.put("lookUps", { ...lookUp, state: "failed", problem: failure.reason });
}
