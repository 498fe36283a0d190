import type { Arrival } from "../../core/records/arrivals.ts";
import type { Staff } from "../../core/records/staff.ts";
import { NO_CODE, withLane } from "../../core/rules/arrivals.ts";
import type { PostFacts } from "../../core/rules/posts.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import { type Deed, recordActivity } from "../../platform/record-activity.ts";
import type { Work } from "../../platform/work.ts";
import { stopAwaitingPress } from "./await-press.ts";
import { answerPlayer, confirmationText } from "./player-texts.ts";
import { clueAt, unconfirmedMates, type Visit } from "./visit.ts";

/** Within this, a code or a press that comes is the same one again: a second press of the button, or both ways at once. */
export const REPEAT_MS = 2 * MINUTE;

export type Proof = Witness | PhoneProof | PostProof;

interface Witness {
  via: "witnessed";
  staff: Staff;
  reason: string;
  /** The player left long ago, and has no use for a text. */
  afterwards?: boolean;
}

/** The phone's answer to a marshal's tap. */
export interface PhoneProof {
  via: "web" | "sms" | "silent" | "trusted";
  browser?: string;
}

export interface PostProof extends PostFacts {
  via: "post" | "post_text";
  browser?: string;
}

/** The only place where an arrival becomes confirmed. */
export async function confirmArrival(work: Work, before: Visit, proof: Proof): Promise<Visit> {
  const visit = { ...before, arrival: confirmed(work, before.arrival, proof) };
  // First, since a code that is called off rewrites its arrival.
  await retireCodesFor(work.tx, visit.player.phone, visit.arrival.id, work.now);
  stopAwaitingPress(work.tx, visit.arrival);
  work.tx.put("arrivals", visit.arrival);
  recordProof(work, visit, proof);
  // With no result page, a text is the only way for the clue to reach them.
  if (proof.via === "witnessed" && !proof.afterwards && clueAt(visit) !== null)
    await answerPlayer(work, visit.player, confirmationText(visit));
  return visit;
}

/** One code or press does for all of the phone's players who were tapped at that checkpoint. */
export async function confirmTogether(work: Work, before: Visit, proof: PhoneProof): Promise<Visit> {
  const visit = await confirmArrival(work, before, proof);
  for (const mate of await unconfirmedMates(work.tx, visit, work.now))
    await confirmArrival(work, mate, proof);
  if (proof.via === "sms") await answerPlayer(work, visit.player, confirmationText(visit));
  return visit;
}

export function justConfirmed(latest: Arrival | undefined, now: number): boolean {
  return latest !== undefined && latest.confirmedAt !== null && now - latest.confirmedAt < REPEAT_MS;
}

function confirmed({ now, site }: Work, arrival: Arrival, proof: Proof): Arrival {
  const evidence =
    proof.via === "witnessed"
      ? { reason: proof.reason, staffId: proof.staff.id, browser: null }
      : { reason: null, browser: proof.browser ?? null };
  const facts = "wrongAnswers" in proof && {
    wrongAnswers: proof.wrongAnswers,
    distanceMetres: proof.distanceMetres,
  };
  const state = { status: "confirmed", confirmedAt: now, via: proof.via, practice: site.practice } as const;
  return withLane({ ...arrival, ...NO_CODE, ...state, ...evidence, ...facts });
}

function recordProof({ tx, now }: Work, visit: Visit, proof: Proof): void {
  const deed: Pick<Deed, "action" | "actor" | "detail"> =
    proof.via === "witnessed"
      ? { action: "witnessed", actor: proof.staff.username, detail: proof.reason }
      : { action: "confirmed", actor: visit.player.name, detail: proof.via };
  recordActivity(tx, { ...visit, ...deed, at: now, gameId: visit.game.id });
}
