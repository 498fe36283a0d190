import { err, ok } from "neverthrow";
import type { Invitation } from "../../core/records/staff.ts";
import { CODE_SECONDS, TRIES } from "../../core/rules/codes.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { SECOND } from "../../core/rules/time.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { checkSignInCode, isOutage } from "../sign-in/sign-in-codes.ts";
import { subjectOf } from "./invitation-code.ts";
import { findInvitation } from "./invitations.ts";

const WRONG = refuse("signup_code_wrong", { field: "pin" });

/**
 * The invitation of one of these numbers, if the code is its own. A number that has none gets the answer for
 * a wrong code. A right code stays good for a while, since the rest of the form may yet be refused.
 */
export async function proveInvitation(
  services: Services,
  phones: readonly string[],
  code: string,
): Promise<Outcome<Invitation>> {
  const { store, clock, site } = services;
  const invitation = await findInvitation(store, { phone: phones }, clock());
  if (!invitation) return WRONG;
  const { id } = invitation;
  const print = fingerprint(site.secret, `${id}:${code}`);
  if (invitation.accepted && (await store.transact((tx) => wasAccepted(tx, id, print, clock()))))
    return ok(invitation);

  return checkSignInCode(services, subjectOf(invitation), code, async ({ tx, now }, verdict) => {
    if (verdict.isErr()) return isOutage(verdict.error) ? err(verdict.error) : WRONG;
    const current = await tx.get("invitations", id);
    if (!current) return WRONG;
    const accepted = { code: print, triesLeft: TRIES, until: now + CODE_SECONDS * SECOND };
    tx.put("invitations", { ...current, accepted });
    return ok(current);
  });
}

async function wasAccepted(tx: Transaction, id: string, print: string, now: number): Promise<boolean> {
  const invitation = await tx.get("invitations", id);
  const accepted = invitation?.accepted;
  if (!invitation || !accepted || accepted.until <= now || accepted.triesLeft === 0) return false;
  if (accepted.code === print) return true;
  tx.put("invitations", { ...invitation, accepted: { ...accepted, triesLeft: accepted.triesLeft - 1 } });
  return false;
}
