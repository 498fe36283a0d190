import { err, ok } from "neverthrow";
import type { Invitation, Staff } from "../../core/records/staff.ts";
import { phoneEnding, usernameKey, usernameProblems } from "../../core/rules/accounts.ts";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { findCode } from "../../core/rules/replies.ts";
import { newId } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { forgetTexts } from "../forget-texts.ts";
import { note } from "../note.ts";
import { confirmPassword, type Guesser } from "../passwords/check-password.ts";
import { ensureRecoveryCodes, type Secured } from "../passwords/recovery-codes.ts";
import { endAttempts } from "../sign-in/attempts.ts";
import { phoneReadings } from "../sign-in/identify.ts";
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
  const phones = await phoneReadings(services, form.phone);
  const username = usernameKey(form.username);
  const code = findCode(form.pin);
  const problems: Refusal[] = [...(phones.isErr() ? phones.error : []), ...usernameProblems(username)];
  if (code === undefined) problems.push({ reason: "code_malformed", field: "pin" });
  if (phones.isErr() || code === undefined || problems.length > 0) return err(problems);

  const proved = await proveInvitation(services, phones.value, code);
  if (proved.isErr()) return err(proved.error);
  const { id, staffId } = proved.value;
  const account = staffId === null ? undefined : await services.store.get("staff", staffId);
  if (account && account.username !== username)
    return refuse("invited_username_differs", { field: "username", values: { name: account.username } });
  const confirmed = account && (await confirmPassword(services, account, { ...form, field: "password" }));
  if (confirmed?.isErr()) return err(confirmed.error);

  return services.store.transact(async (tx) => {
    const invitation = await tx.get("invitations", id);
    const current = staffId === null ? undefined : await tx.get("staff", staffId);
    if (!invitation || (staffId !== null && !current)) return refuse("invitation_unknown");
    if (current?.passwordHash !== account?.passwordHash)
      return refuse("own_password_wrong", { field: "password" });
    if (!current && (await tx.count("staff", { username })) > 0)
      return refuse("username_taken", { field: "username" });
    return accept(tx, services, invitation, current ?? newcomer(username));
  });
}

function newcomer(username: string): Staff {
  const nothingYet = { passwordHash: null, phone: null, checkpointIds: [], deskId: null };
  return { ...nothingYet, id: newId(), username, role: "marshal" };
}

/** An invitation adds what it names to an account, and takes nothing away but the old phone. */
async function accept(
  tx: Transaction,
  services: Services,
  invitation: Invitation,
  before: Staff,
): Promise<Outcome<Secured>> {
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
  await endInvitation(tx, invitation, services.clock());
  await endAttempts(tx, staff.id, services.clock());
  note(tx, services, staff, "staff_joined", `${staff.role}, ${phoneEnding(phone)}`);
  return ok({ staff, recoveryCodes: await ensureRecoveryCodes(tx, services, staff) });
}
