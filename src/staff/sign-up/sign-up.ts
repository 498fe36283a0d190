import { err, ok, safeTry } from "neverthrow";
import type { Invitation, Staff } from "../../core/records/staff.ts";
import { phoneEnding, usernameKey, usernameProblems } from "../../core/rules/accounts.ts";
import { type Outcome, problemsIn, refuse } from "../../core/rules/refusal.ts";
import { findCode } from "../../core/rules/replies.ts";
import { newId } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import type { Reader } from "../../platform/store/store.ts";
import { doneBy, inTransaction, type StaffWork, type Work } from "../../platform/work.ts";
import { forgetTexts } from "../forget-texts.ts";
import { phoneReadings } from "../identify.ts";
import { confirmPassword, type Guesser } from "../passwords/check-password.ts";
import { ensureRecoveryCodes, type Secured } from "../passwords/recovery-codes.ts";
import { endAttempts } from "../sign-in/attempts.ts";
import { proveInvitation } from "./invitation-proof.ts";
import { endInvitation } from "./invitations.ts";

export interface SignUp extends Guesser {
  phone: string;
  username: string;
  pin: string;
  /** Needed only for an account that already has one. */
  password: string;
}

/** The code comes first, so that nothing is said of an invitation or an account to someone without it. */
export async function signUp(services: Services, form: SignUp): Promise<Outcome<Secured>> {
  return safeTry(async function* () {
    const { phones, username, code } = yield* await readForm(services, form);
    const invitation = yield* await proveInvitation(services, phones, code);
    const account = await accountOf(services.store, invitation);
    if (account && account.username !== username)
      return refuse("invited_username_differs", { field: "username", values: { name: account.username } });
    if (account) yield* await confirmPassword(services, account, { ...form, field: "password" });
    return inTransaction(services, (work) => join(work, invitation.id, account ?? newcomer(username)));
  });
}

async function readForm(
  services: Services,
  form: SignUp,
): Promise<Outcome<{ phones: string[]; username: string; code: string }>> {
  const phones = await phoneReadings(services, form.phone);
  const username = usernameKey(form.username);
  const code = findCode(form.pin);
  const problems = [...problemsIn(phones), ...usernameProblems(username)];
  if (code === undefined) return err([...problems, { reason: "code_malformed", field: "pin" }]);
  return problems.length > 0 ? err(problems) : phones.map((phones) => ({ phones, username, code }));
}

export async function accountOf(reader: Reader, { staffId }: Invitation): Promise<Staff | undefined> {
  return staffId === null ? undefined : reader.get("staff", staffId);
}

/** Looks again at all that was proved, since a moment has passed. */
async function join(work: Work, invitationId: string, proved: Staff): Promise<Outcome<Secured>> {
  const { tx } = work;
  const invitation = await tx.get("invitations", invitationId);
  const current = invitation && (await accountOf(tx, invitation));
  if (!invitation || (invitation.staffId !== null && !current)) return refuse("invitation_unknown");
  if (current && current.passwordHash !== proved.passwordHash)
    return refuse("own_password_wrong", { field: "password" });
  if (!current && (await tx.count("staff", { username: proved.username })) > 0)
    return refuse("username_taken", { field: "username" });
  return accept(doneBy(work, current ?? proved), invitation);
}

function newcomer(username: string): Staff {
  const nothingYet = { passwordHash: null, phone: null, checkpointIds: [], deskId: null };
  return { ...nothingYet, id: newId(), username, role: "marshal" };
}

/** An invitation adds what it names to an account, and takes nothing away but the old phone. */
async function accept(work: StaffWork, invitation: Invitation): Promise<Outcome<Secured>> {
  const { tx, now, staff: before, record } = work;
  const { phone, checkpointId } = invitation;
  if ((await tx.count("staff", { phone })) > 0) return refuse("phone_taken", { field: "phone" });
  const given = checkpointId === null ? undefined : (await tx.get("checkpoints", checkpointId))?.id;
  const role = before.role === "organiser" ? before.role : invitation.role;
  const checkpointIds = given ? [...new Set([...before.checkpointIds, given])] : before.checkpointIds;
  // An only checkpoint is no choice, so a marshal who is later given a second is asked which a text means.
  const hasChoice = role === "organiser" || checkpointIds.length > 1;
  const deskId = given && hasChoice ? given : before.deskId;
  const staff: Staff = { ...before, phone, role, checkpointIds, deskId };
  tx.put("staff", staff);
  await forgetTexts(tx, before.phone);
  await endInvitation(tx, invitation, now);
  await endAttempts(tx, staff.id, now);
  record("staff_joined", { detail: `${staff.role}, ${phoneEnding(phone)}` });
  return ok({ staff, recoveryCodes: await ensureRecoveryCodes(work, staff) });
}
