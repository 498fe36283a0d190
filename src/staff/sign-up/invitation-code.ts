import { err, ok } from "neverthrow";
import type { Attempt, Invitation } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Services } from "../../platform/services.ts";
import { orderSignInCode, type Subject, untilFirstAnswer } from "../sign-in/sign-in-codes.ts";
import { findInvitation } from "./invitations.ts";

export function subjectOf({ id, phone }: Invitation): Subject {
  return { phone, subjectId: id };
}

/** What the invitation's link does, as a reply with its invite code would. */
export async function requestCodeByLink(
  services: Services,
  linkKey: string,
  channel: Attempt["channel"],
): Promise<Outcome<void>> {
  const ordered = await services.store.transact(async (tx): Promise<Outcome<Subject>> => {
    const invitation = await findInvitation(tx, { linkKey }, services.clock());
    if (!invitation) return refuse("invitation_unknown");
    const subject = subjectOf(invitation);
    return (await orderSignInCode(tx, services, subject, channel)).map(() => subject);
  });
  return ordered.isOk() ? ok(await untilFirstAnswer(services, ordered.value)) : err(ordered.error);
}
