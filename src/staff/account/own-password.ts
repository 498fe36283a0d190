import { err, ok } from "neverthrow";
import type { SignedIn } from "../../core/records/staff.ts";
import { passwordProblems } from "../../core/rules/accounts.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { hasTwoFactors } from "../../core/rules/roles.ts";
import type { Services } from "../../platform/services.ts";
import { note } from "../note.ts";
import { confirmPassword, type Guesser } from "../passwords/check-password.ts";
import { hashPassword } from "../passwords/hashing.ts";
import { ensureRecoveryCodes, replaceRecoveryCodes, type Secured } from "../passwords/recovery-codes.ts";
import { endAttempts } from "../sign-in/attempts.ts";

/** The password that someone who is signed in types again, in case they walked away from the device. */
export type Reproof = Guesser & { password: string; field: string };

/** Signs out every other device and token, since whoever knew the old password may hold one. */
export async function changePassword(
  services: Services,
  { staff: before, session }: SignedIn,
  reproof: Reproof,
  password: string,
): Promise<Outcome<Secured>> {
  const confirmed = await confirmPassword(services, before, reproof);
  const problems = [...(confirmed.isErr() ? confirmed.error : []), ...passwordProblems(password)];
  if (problems.length > 0) return err(problems);
  const passwordHash = await hashPassword(password);
  return services.store.transact(async (tx) => {
    const current = await tx.get("staff", before.id);
    if (!current || !(await tx.get("sessions", session.id))) return refuse("sign_in_needed");
    const staff = { ...current, passwordHash };
    tx.put("staff", staff);
    for (const { id } of await tx.find("sessions", { staffId: staff.id }))
      if (id !== session.id) tx.remove("sessions", id);
    await endAttempts(tx, staff.id, services.clock());
    note(tx, services, staff, "password_changed");
    return ok({ staff, recoveryCodes: await ensureRecoveryCodes(tx, services, staff) });
  });
}

export async function renewRecoveryCodes(
  services: Services,
  { staff }: SignedIn,
  reproof: Reproof,
): Promise<Outcome<Secured>> {
  if (!hasTwoFactors(staff)) return refuse("recovery_not_needed");
  const confirmed = await confirmPassword(services, staff, reproof);
  if (confirmed.isErr()) return err(confirmed.error);
  return services.store.transact(async (tx) => {
    if (!(await tx.get("staff", staff.id))) return refuse("sign_in_needed");
    note(tx, services, staff, "recovery_codes_made");
    return ok({ staff, recoveryCodes: await replaceRecoveryCodes(tx, services, staff.id) });
  });
}
