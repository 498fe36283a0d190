import type { Arrival, Via } from "../../core/records/arrivals.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Verification } from "../../core/records/verifications.ts";
import { NO_CODE, withLane } from "../../core/rules/arrivals.ts";
import { andThen, type Outcome } from "../../core/rules/refusal.ts";
import { checkCode, type Guess } from "../../messaging/codes/check.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import { type Deed, recordActivity } from "../../platform/record-activity.ts";
import type { Services } from "../../platform/services.ts";
import type { Work } from "../../platform/work.ts";
import { answerPlayer, confirmationText } from "./player-texts.ts";
import { clueAt, findVisit, type Visit } from "./visit.ts";

export type Proof = Witness | CodeProof;

interface Witness {
  via: "witnessed";
  staff: Staff;
  reason: string;
  /** The player left long ago, and has no use for a text. */
  afterwards?: boolean;
}

export interface CodeProof {
  via: Exclude<Via, "witnessed">;
  browser?: string;
}

export type PlayerGuess = Omit<Guess, "purpose" | "via"> & CodeProof;

/** Checks a player's code, however it came back. `also` runs in the transaction that stores the outcome. */
export function checkIn(
  services: Services,
  guess: PlayerGuess,
  also?: (work: Work, outcome: Outcome<Visit>) => Promise<void>,
): Promise<Outcome<Visit>> {
  return checkCode(services, { ...guess, purpose: "checkin" }, async (work, verdict) => {
    const outcome = await andThen(verdict, (code) => confirmByCode(work, code, guess));
    await also?.(work, outcome);
    return outcome;
  });
}

export async function confirmByCode(
  work: Work,
  code: Verification,
  proof: CodeProof,
): Promise<Outcome<Visit>> {
  return (await findVisit(work.tx, code.subjectId, "none_waiting")).asyncMap(async (visit) =>
    visit.arrival.status === "confirmed" ? visit : confirmArrival(work, visit, proof),
  );
}

/** The only place where an arrival becomes confirmed. */
export async function confirmArrival(work: Work, before: Visit, proof: Proof): Promise<Visit> {
  const visit = { ...before, arrival: confirmed(work, before.arrival, proof) };
  work.tx.put("arrivals", visit.arrival);
  await retireCodesFor(work.tx, visit.player.phone, visit.arrival.id, work.now);
  recordProof(work, visit, proof);
  await tellPlayer(work, visit, proof);
  return visit;
}

function confirmed({ now, site }: Work, arrival: Arrival, proof: Proof): Arrival {
  const evidence =
    proof.via === "witnessed"
      ? { reason: proof.reason, staffId: proof.staff.id, browser: null }
      : { reason: null, browser: proof.browser ?? null };
  const state = { status: "confirmed", confirmedAt: now, via: proof.via, practice: site.practice } as const;
  return withLane({ ...arrival, ...NO_CODE, ...state, ...evidence });
}

function recordProof({ tx, now }: Work, visit: Visit, proof: Proof): void {
  const deed: Pick<Deed, "action" | "actor" | "detail"> =
    proof.via === "witnessed"
      ? { action: "witnessed", actor: proof.staff.username, detail: proof.reason }
      : { action: "confirmed", actor: visit.player.name, detail: proof.via };
  recordActivity(tx, { ...visit, ...deed, at: now, gameId: visit.game.id });
}

/** Only by text if they have no result page: they replied, or were witnessed where there is a clue. */
async function tellPlayer(work: Work, visit: Visit, proof: Proof): Promise<void> {
  if (proof.via === "sms" || (proof.via === "witnessed" && !proof.afterwards && clueAt(visit) !== null))
    await answerPlayer(work, visit.player, confirmationText(visit));
}
