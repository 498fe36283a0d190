import type { Attempt, Invitation } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Services } from "../../platform/services.ts";
import { inTransaction } from "../../platform/work.ts";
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
  const ordered = await inTransaction(services, async (work): Promise<Outcome<Subject>> => {
    const invitation = await findInvitation(work.tx, { linkKey }, work.now);
    if (!invitation) return refuse("invitation_unknown");
    const subject = subjectOf(invitation);
    return (await orderSignInCode(work, subject, channel)).map(() => subject);
  });
  return ordered.asyncMap((subject) => untilFirstAnswer(services, subject));
}
