import { holdsInviteCode } from "../core/rules/accounts.ts";
import { isLive } from "../core/rules/codes.ts";
import { problemsIn, type Refusal } from "../core/rules/refusal.ts";
import { findCode } from "../core/rules/replies.ts";
import { plainDigits } from "../core/rules/text.ts";
import { explain } from "../core/wording/reasons.ts";
import { type IncomingText, mayAnswer } from "../messaging/texts/incoming.ts";
import { queueText } from "../messaging/texts/outgoing.ts";
import type { Services } from "../platform/services.ts";
import { inTransaction, type Work } from "../platform/work.ts";
import { codesOn, orderSignInCode } from "./sign-in/sign-in-codes.ts";
import { subjectOf } from "./sign-up/invitation-code.ts";
import { findInvitation } from "./sign-up/invitations.ts";

/** Sends a Verify code to an invited number that replies with its own invite code. */
export async function readInviteReply(services: Services, text: IncomingText): Promise<boolean> {
  const { store, clock } = services;
  const invitation = await findInvitation(store, { phone: text.phone }, clock());
  if (!invitation || !holdsInviteCode(text.body, invitation.inviteCode)) return false;
  await inTransaction(services, async (work) => {
    await text.file(work.tx);
    if (!(await work.tx.get("invitations", invitation.id))) return;
    const ordered = await orderSignInCode(work, subjectOf(invitation), "sms");
    for (const refusal of problemsIn(ordered)) await answerOnce(work, text, refusal);
  });
  return true;
}

/** Keeps a sign-in code that was texted back, out of habit, from being tried as a check-in code. */
export async function readSignInCodeReply(services: Services, text: IncomingText): Promise<boolean> {
  const { store, clock } = services;
  const typed = findCode(text.body);
  if (typed === undefined) return false;
  const codes = await codesOn(store, services.site, text.phone);
  const open = codes.findLast((code) => code.state === "open" && isLive(code, clock()));
  if (open?.purpose !== "signin") return false;
  // From a marshal, "101 102" is two bibs, unless it could cost them a try as a player.
  const checkingIn = codes.some((code) => code.purpose !== "signin" && isLive(code, clock()));
  if (!checkingIn && !plainDigits(text.body).includes(typed)) return false;
  await inTransaction(services, async (work) => {
    await text.file(work.tx);
    await answerOnce(work, text, { reason: "signin_code_texted" });
  });
  return true;
}

async function answerOnce(work: Work, { phone }: IncomingText, refusal: Refusal): Promise<void> {
  if (await mayAnswer(work, phone, refusal.reason))
    await queueText(work, { phone, kind: "staff", body: explain(refusal) });
}
