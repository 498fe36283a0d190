import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import type { Player } from "../../core/records/games.ts";
import type { Verification } from "../../core/records/verifications.ts";
import { findCode } from "../../core/rules/replies.ts";
import { MINUTE, SECOND } from "../../core/rules/time.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { isReached, spend } from "../../platform/store/limits.ts";
import { checkIn } from "../arrivals/confirm.ts";
import { latestArrival } from "../arrivals/visit.ts";
import { justConfirmed, PLAYER_PROBLEMS, playerProblem } from "./problems.ts";

const WAIT_FOR_UNSURE_SEND_MS = 10 * SECOND;

export interface WebGuess {
  phone: string;
  typed: string;
  /** The players whose link this browser holds. */
  linked: readonly Player[];
  browser: string;
  address: string;
}

/** What a browser may be told of its try. */
export const webOutcome = z.union([
  z.object({ arrivalId: z.string() }),
  z.object({ problem: z.enum(PLAYER_PROBLEMS), tries: z.number().optional() }),
]);
export type WebOutcome = z.infer<typeof webOutcome>;

export async function checkByWeb(
  services: Services,
  { phone, typed, linked, browser, address }: WebGuess,
): Promise<WebOutcome | "too_many_failures"> {
  const { store, clock, site } = services;
  // Only failures count, and never a player's own, because a whole crowd can share one address.
  const failures =
    linked.length > 0
      ? undefined
      : { key: `check:${fingerprint(site.secret, address)}`, most: 100, windowMs: 5 * MINUTE };
  if (failures && (await isReached(store, failures, clock()))) return "too_many_failures";

  const isStranger = async ({ gameId }: Verification): Promise<boolean> =>
    !linked.some((player) => player.gameId === gameId);
  const guess = { phone, code: findCode(typed) ?? "", via: "web", browser, isStranger } as const;
  let outcome = await checkIn(services, guess);
  if (
    outcome.isErr() &&
    outcome.error[0]?.reason === "code_on_its_way" &&
    (await unsureSendSettles(services, phone))
  ) {
    outcome = await checkIn(services, guess);
  }
  if (outcome.isOk()) return { arrivalId: outcome.value.arrival.id };

  const [refusal = { reason: "none_waiting" }] = outcome.error;
  const latest = await latestArrival(
    store,
    linked.length > 0 ? linked : await store.find("players", { phone }),
  );
  const theirs = linked.length > 0 || latest?.browser === browser;
  if (latest && theirs && refusal.reason === "none_waiting" && justConfirmed(latest, clock()))
    return { arrivalId: latest.id };
  if (!failures)
    return { problem: playerProblem(refusal, latest), tries: Number(refusal.values?.tries ?? 0) };
  await store.transact((tx) => spend(tx, failures, clock()));
  return { problem: "refused" };
}

/** A send whose answer was lost may have reached the phone. Its next attempt finds out which request it was. */
async function unsureSendSettles({ store }: Services, phone: string): Promise<boolean> {
  for (let waited = 0; waited < WAIT_FOR_UNSURE_SEND_MS; waited += 100) {
    const queued = await store.find("verifications", { phone, purpose: "checkin", state: "queued" });
    if (queued.length === 0) return true;
    if (queued.every(({ unansweredAt }) => unansweredAt === null)) return false;
    await sleep(100);
  }
  return false;
}
