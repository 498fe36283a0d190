import { ok } from "neverthrow";
import type { Verification } from "../../core/records/verifications.ts";
import { andThen, type Outcome, refuse } from "../../core/rules/refusal.ts";
import { checkCode, type Guess } from "../../messaging/codes/check.ts";
import { subjectsOf } from "../../messaging/codes/lifecycle.ts";
import type { Services } from "../../platform/services.ts";
import type { Work } from "../../platform/work.ts";
import { claimsProvedBy } from "../claims/claims.ts";
import { type Redeemed, redeem } from "../claims/redeem.ts";
import { grantTrust } from "../trust/trust.ts";
import { confirmTogether, type PhoneProof } from "./confirm.ts";
import { type Visit, visitOf } from "./visit.ts";

export interface CodeProof extends PhoneProof {
  via: "web" | "sms" | "silent";
}

export type PlayerGuess = Omit<Guess, "purpose" | "via"> & CodeProof;

/** What a right code has done. */
export interface Passed extends Redeemed {
  /** The trusts that the browser has gained by it. */
  trustIds: string[];
}

/** Checks a player's code, however it came back. `also` runs in the transaction that stores the outcome. */
export function checkIn(
  services: Services,
  guess: PlayerGuess,
  also?: (work: Work, outcome: Outcome<Passed>) => Promise<void>,
): Promise<Outcome<Passed>> {
  return checkCode(services, { ...guess, purpose: "checkin" }, async (work, verdict) => {
    const outcome = await andThen(verdict, (code) => passCode(work, code, guess));
    await also?.(work, outcome);
    return outcome;
  });
}

/** Does all that was waiting for the number to be proved: a marshal's tap, a press at a post, or joining. */
export async function passCode(work: Work, code: Verification, proof: CodeProof): Promise<Outcome<Passed>> {
  const visit = await confirmTaps(work, code, proof);
  let outcome: Outcome<Redeemed> = visit
    ? ok({ player: visit.player, arrivalId: visit.arrival.id })
    : refuse("none_waiting");
  // A post would cost a code each time, so a claim earns trust even where desks make no use of it.
  const trusting = new Set(visit?.game.trustPhones ? [visit.game.id] : []);
  for (const claim of await claimsProvedBy(work, code, proof.browser)) {
    const redeemed = await redeem(work, claim, proof.browser);
    if (redeemed.isOk()) trusting.add(claim.gameId);
    if (redeemed.isOk() || outcome.isErr()) outcome = redeemed;
  }
  const trustIds: string[] = [];
  for (const gameId of trusting)
    if (proof.browser)
      trustIds.push((await grantTrust(work, { gameId, phone: code.phone }, proof.browser)).id);
  return outcome.map((done) => ({ ...done, trustIds }));
}

async function confirmTaps(work: Work, code: Verification, proof: CodeProof): Promise<Visit | undefined> {
  let first: Visit | undefined;
  for (const id of subjectsOf(code)) {
    const visit = await visitOf(work.tx, await work.tx.get("arrivals", id));
    if (visit?.player.phone !== code.phone) continue;
    const done = visit.arrival.status === "confirmed" ? visit : await confirmTogether(work, visit, proof);
    first ??= done;
  }
  return first;
}
