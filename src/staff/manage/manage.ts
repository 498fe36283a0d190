import { err, ok } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { phoneEnding } from "../../core/rules/accounts.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { readRole } from "../../core/rules/roles.ts";
import { fingerprint } from "../../platform/ids.ts";
import { asOrganiser } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { type Reader, removeAll, type Transaction } from "../../platform/store/store.ts";
import { asStaff, type StaffWork } from "../../platform/work.ts";
import { forgetTexts } from "../forget-texts.ts";
import { endAttempts } from "../sign-in/attempts.ts";
import { codeLimit } from "../sign-in/sign-in-codes.ts";
import { dropInvitation } from "../sign-up/invitations.ts";

function onAccount(
  services: Services,
  actor: Staff,
  id: string,
  steps: (work: StaffWork, account: Staff) => Promise<Outcome<Staff>>,
): Promise<Outcome<Staff>> {
  return asStaff(services, actor, async (work) => {
    // Read again, since two organisers may be removing each other.
    if ((await work.tx.get("staff", actor.id))?.role !== "organiser") return refuse("forbidden");
    const account = await work.tx.get("staff", id);
    return account ? steps(work, account) : refuse("staff_unknown");
  });
}

export async function isLastOrganiser(reader: Reader, { role }: Staff): Promise<boolean> {
  return role === "organiser" && (await reader.count("staff", { role })) === 1;
}

export function changeRights(
  services: Services,
  actor: Staff,
  id: string,
  form: { role: string; checkpointIds: readonly string[] },
): Promise<Outcome<Staff>> {
  return onAccount(services, actor, id, async ({ tx, now, record }, before) => {
    const read = readRole(form.role);
    if (read.isErr()) return err(read.error);
    const role = read.value;
    if (role !== "organiser" && (await isLastOrganiser(tx, before)))
      return refuse("last_organiser", { field: "role" });
    const checkpoints = await tx.find("checkpoints", { id: form.checkpointIds });
    if (checkpoints.length < new Set(form.checkpointIds).size)
      return refuse("checkpoint_unknown", { field: "checkpoints" });
    const staff = { ...before, role, checkpointIds: checkpoints.map((checkpoint) => checkpoint.id) };
    tx.put("staff", staff);
    if (role !== before.role) await endInvitations(tx, id, now);
    const places = role === "marshal" ? checkpoints.map(({ name }) => name) : [];
    record("staff_changed", { detail: `${staff.username}: ${[role, ...places].join(", ")}` });
    return ok(staff);
  });
}

/** What they did at checkpoints stays in the record. */
export function removeStaff(services: Services, actor: Staff, id: string): Promise<Outcome<Staff>> {
  return onAccount(services, actor, id, async ({ tx, now, record }, staff) => {
    if (await isLastOrganiser(tx, staff)) return refuse("last_organiser");
    await closeWaysIn(tx, id, now);
    await endInvitations(tx, id, now);
    await forgetTexts(tx, staff.phone);
    tx.remove("staff", id);
    record("staff_removed", { detail: staff.username });
    return ok(staff);
  });
}

/** Ends an account's sign-ins, finished or not, and its recovery codes. */
export async function closeWaysIn(tx: Transaction, staffId: string, now: number): Promise<void> {
  await removeAll(tx, "sessions", { staffId });
  await removeAll(tx, "recoveryCodes", { staffId });
  await endAttempts(tx, staffId, now);
}

/** One that they sent, or one for their account, could give back what has just been taken away. */
async function endInvitations(tx: Transaction, staffId: string, now: number): Promise<void> {
  for (const invitation of await tx.find("invitations", {}))
    if ([invitation.inviterId, invitation.staffId].includes(staffId))
      await dropInvitation(tx, invitation, now);
}

/** Anyone may sign out a device of their own, and an organiser anyone's. */
export function removeDevice(services: Services, actor: Staff, sessionId: string): Promise<Outcome<Staff>> {
  return asStaff(services, actor, async ({ tx, record }) => {
    const session = await tx.get("sessions", sessionId);
    const owner = session && (await tx.get("staff", session.staffId));
    if (!owner) return refuse("device_unknown");
    if (owner.id !== actor.id && actor.role !== "organiser") return refuse("forbidden");
    tx.remove("sessions", sessionId);
    record("device_removed", { detail: owner.username });
    return ok(owner);
  });
}

export function clearCodeLimit(services: Services, actor: Staff, phone: string): Promise<Outcome<void>> {
  return asOrganiser(services, actor, async ({ tx, site, record }) => {
    const identifier = fingerprint(site.secret, phone);
    for (const kind of ["sent", "decoy"] as const) tx.remove("limits", codeLimit(kind, identifier).key);
    return ok(record("code_limit_cleared", { detail: phoneEnding(phone) }));
  });
}
