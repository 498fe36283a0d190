import { err, ok } from "neverthrow";
import type { Via } from "../../core/records/arrivals.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Verification } from "../../core/records/verifications.ts";
import { NO_CODE, withLane } from "../../core/rules/arrivals.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { checkCode, type Guess } from "../../messaging/codes/check.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import { recordActivity } from "../../platform/activity/record.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { answerPlayer, confirmationText } from "./player-texts.ts";
import { type Visit, visitOf } from "./visit.ts";

export type Proof = { via: "witnessed"; staff: Staff; reason: string } | CodeProof;

export interface CodeProof {
  via: Exclude<Via, "witnessed">;
  browser?: string;
}

export type PlayerGuess = Omit<Guess, "purpose" | "via"> & CodeProof;

/** Checks a player's code, however it came back. `also` runs in the transaction that stores the outcome. */
export function checkIn(
  services: Services,
  guess: PlayerGuess,
  also?: (tx: Transaction, outcome: Outcome<Visit>) => Promise<void>,
): Promise<Outcome<Visit>> {
  return checkCode(services, { ...guess, purpose: "checkin" }, async (tx, verdict) => {
    const outcome = verdict.isOk()
      ? await confirmByCode(tx, services, verdict.value, guess)
      : err(verdict.error);
    await also?.(tx, outcome);
    return outcome;
  });
}

export async function confirmByCode(
  tx: Transaction,
  services: Services,
  code: Verification,
  proof: CodeProof,
): Promise<Outcome<Visit>> {
  const visit = await visitOf(tx, await tx.get("arrivals", code.subjectId));
  if (!visit) return refuse("none_waiting");
  return ok(visit.arrival.status === "confirmed" ? visit : await confirmArrival(tx, services, visit, proof));
}

/** The only place where an arrival becomes confirmed. */
export async function confirmArrival(
  tx: Transaction,
  services: Services,
  before: Visit,
  proof: Proof,
): Promise<Visit> {
  const { game, checkpoint, player } = before;
  const now = services.clock();
  const witness = proof.via === "witnessed" ? proof : undefined;
  const arrival = withLane({
    ...before.arrival,
    ...NO_CODE,
    status: "confirmed",
    confirmedAt: now,
    via: proof.via,
    reason: witness?.reason ?? null,
    staffId: witness?.staff.id ?? before.arrival.staffId,
    browser: proof.via === "witnessed" ? null : (proof.browser ?? null),
    practice: services.site.practice,
  });
  tx.put("arrivals", arrival);
  await retireCodesFor(tx, player.phone, arrival.id, now);
  recordActivity(tx, {
    action: witness ? "witnessed" : "confirmed",
    actor: witness?.staff.username ?? player.name,
    at: now,
    gameId: game.id,
    player,
    checkpoint,
    detail: witness?.reason ?? proof.via,
  });
  const visit = { ...before, arrival };
  // A witnessed player has no result page on which to read their clue.
  if (proof.via === "sms" || (witness && checkpoint.clue !== null))
    await answerPlayer(tx, services, player, confirmationText(visit));
  return visit;
}
