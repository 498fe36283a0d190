import { setTimeout as sleep } from "node:timers/promises";
import { ok } from "neverthrow";
import { z } from "zod";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Player } from "../../core/records/games.ts";
import type { Verification } from "../../core/records/verifications.ts";
import { PLAYERS_CODES } from "../../core/rules/codes.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { findCode } from "../../core/rules/replies.ts";
import { MINUTE, SECOND } from "../../core/rules/time.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { isReached, spend } from "../../platform/store/limits.ts";
import { justConfirmed, REPEAT_MS } from "../arrivals/confirm.ts";
import { checkIn, type Passed } from "../arrivals/pass-code.ts";
import { latestArrival } from "../arrivals/visit.ts";
import { PLAYER_PROBLEMS, playerProblem } from "./problems.ts";

const WAIT_FOR_UNSURE_SEND_MS = 10 * SECOND;

export interface WebGuess {
  phone: string;
  typed: string;
  /** The players whose pages this browser may see. */
  linked: readonly Player[];
  browser: string;
  address: string;
}

/** What a browser may be told of its try. Someone who has only joined has no arrival. */
export const webOutcome = z.union([
  z.object({ problem: z.enum(PLAYER_PROBLEMS), tries: z.number().optional() }),
  z.object({ playerId: z.string(), arrivalId: z.string().optional() }),
]);
export type WebOutcome = z.infer<typeof webOutcome>;

export interface WebCheck extends Partial<Pick<Passed, "trustIds" | "postKey">> {
  outcome: WebOutcome;
}

export async function checkByWeb(services: Services, guess: WebGuess): Promise<Outcome<WebCheck>> {
  const { store, clock, site } = services;
  const { phone, linked, address } = guess;
  // Only failures count, and never a player's own, because a whole crowd can share one address.
  const failures =
    linked.length > 0
      ? undefined
      : { key: `check:${fingerprint(site.secret, address)}`, most: 100, windowMs: 5 * MINUTE };
  if (failures && (await isReached(store, failures, clock()))) return refuse("too_many_failures");

  const passed = await tryCode(services, guess);
  if (passed.isOk()) {
    const { player, arrivalId, ...gained } = passed.value;
    return ok({ outcome: { playerId: player.id, arrivalId }, ...gained });
  }
  const [refusal = { reason: "none_waiting" }] = passed.error;
  const players = await store.find("players", { phone });
  const latest = await latestArrival(store, linked.length > 0 ? linked : players);
  const repeated = refusal.reason === "none_waiting" && (await repeatOf(services, guess, players, latest));
  if (repeated) return ok(repeated);
  const problem = playerProblem(refusal, latest);
  // Only the right code gets as far as being too late.
  if (!failures || problem === "too_late")
    return ok({ outcome: { problem, tries: Number(refusal.values?.tries ?? 0) } });
  await store.transact((tx) => spend(tx, failures, clock()));
  return ok({ outcome: { problem: "refused" } });
}

async function tryCode(
  services: Services,
  { phone, typed, linked, browser }: WebGuess,
): Promise<Outcome<Passed>> {
  const isStranger = async ({ gameId, subjectId }: Verification): Promise<boolean> =>
    !linked.some((player) => player.gameId === gameId) &&
    (await services.store.get("claims", subjectId))?.browser !== browser;
  const guess = { phone, code: findCode(typed) ?? "", via: "web", browser, isStranger } as const;
  const outcome = await checkIn(services, guess);
  const isEarly = outcome.isErr() && outcome.error[0]?.reason === "code_on_its_way";
  return isEarly && (await unsureSendSettles(services, phone)) ? checkIn(services, guess) : outcome;
}

/** The answer to a code that has just been passed, again: the first, with its cookie, may never have got through. */
async function repeatOf(
  { store, clock, site }: Services,
  { phone, linked, browser }: WebGuess,
  players: readonly Player[],
  latest: Arrival | undefined,
): Promise<WebCheck | undefined> {
  const own = await store.find("trusts", {
    gameId: players.map(({ gameId }) => gameId),
    phone,
    browser,
    practice: site.practice,
  });
  const fresh = own.filter(({ at }) => clock() - at < REPEAT_MS);
  const trustIds = fresh.map(({ id }) => id);
  const theirs = linked.length > 0 || latest?.browser === browser;
  if (latest && theirs && justConfirmed(latest, clock()))
    return { outcome: { playerId: latest.playerId, arrivalId: latest.id }, trustIds };
  const player = players.findLast(({ gameId }) => gameId === fresh[0]?.gameId);
  return player && { outcome: { playerId: player.id }, trustIds };
}

/** A send whose answer was lost may have reached the phone. Its next attempt finds out which request it was. */
async function unsureSendSettles({ store }: Services, phone: string): Promise<boolean> {
  for (let waited = 0; waited < WAIT_FOR_UNSURE_SEND_MS; waited += 100) {
    const queued = await store.find("verifications", { phone, purpose: PLAYERS_CODES, state: "queued" });
    if (queued.length === 0) return true;
    if (queued.every(({ unansweredAt }) => unansweredAt === null)) return false;
    await sleep(100);
  }
  return false;
}
