import { err, ok } from "neverthrow";
import type { Attempt, SignedIn } from "../../core/records/staff.ts";
import { phoneEnding, readStaffPhone } from "../../core/rules/accounts.ts";
import { type Outcome, problemsIn, refuse } from "../../core/rules/refusal.ts";
import { HOUR } from "../../core/rules/time.ts";
import { currentDesk } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";
import { spend } from "../../platform/store/limits.ts";
import { type Reader, removeAll } from "../../platform/store/store.ts";
import { inTransaction } from "../../platform/work.ts";
import { forgetTexts } from "../forget-texts.ts";
import { confirmPassword } from "../passwords/check-password.ts";
import { ensureRecoveryCodes, type Secured } from "../passwords/recovery-codes.ts";
import { endAttempts, newAttempt, sendFor } from "../sign-in/attempts.ts";
import { finishAttempt } from "../sign-in/finish-attempt.ts";
import { findInvitation } from "../sign-up/invitations.ts";
import { type Reproof, reproved } from "./own-password.ts";

async function isTaken(reader: Reader, phone: string, now: number): Promise<boolean> {
  return (await reader.count("staff", { phone })) > 0 || !!(await findInvitation(reader, { phone }, now));
}

/** Sends a code to the number. The account is unchanged until that comes back. */
export async function beginNewPhone(
  services: Services,
  holder: SignedIn,
  reproof: Reproof,
  typed: string,
): Promise<Outcome<Attempt>> {
  const { store, site } = services;
  const { staff } = holder;
  const read = readStaffPhone(typed, (await currentDesk(store, holder))?.game.country ?? site.defaultCountry);
  const confirmed = await confirmPassword(services, staff, reproof);
  if (read.isErr() || confirmed.isErr()) return err(problemsIn(read, confirmed));
  const phone = read.value;
  if (phone === staff.phone) return refuse("phone_unchanged", { field: "phone" });
  return inTransaction(services, async (work) => {
    const { tx, now } = work;
    // The limit on each number would not stop one account from texting many.
    if (!(await spend(tx, { key: `new-phone:${staff.id}`, most: 10, windowMs: HOUR }, now)))
      return refuse("too_many_new_phones");
    if (await isTaken(tx, phone, now)) return refuse("phone_taken", { field: "phone" });
    const start = { goal: "new_phone", key: phone, staffId: staff.id, phone, proven: true } as const;
    return sendFor(work, await newAttempt(work, start));
  });
}

export function finishNewPhone(
  services: Services,
  attempt: Attempt,
  typed: string,
): Promise<Outcome<Secured>> {
  return finishAttempt(services, attempt, typed, async (work) => {
    const { tx, now, staff: before, record } = work;
    const { phone } = attempt;
    if (phone === null || (await isTaken(tx, phone, now))) return refuse("phone_taken");
    const staff = { ...before, phone };
    tx.put("staff", staff);
    await forgetTexts(tx, before.phone);
    await endAttempts(tx, staff.id, now);
    record("phone_changed", { detail: phoneEnding(phone) });
    return ok({ staff, recoveryCodes: await ensureRecoveryCodes(work, staff) });
  });
}

/** Leaves the password as the only factor. */
export async function removePhone(
  services: Services,
  { staff }: SignedIn,
  reproof: Reproof,
): Promise<Outcome<void>> {
  if (staff.passwordHash === null) return refuse("phone_is_only_way_in");
  return reproved(services, staff, reproof, async ({ tx, now, staff: current, record }) => {
    tx.put("staff", { ...current, phone: null });
    await forgetTexts(tx, current.phone);
    await removeAll(tx, "recoveryCodes", { staffId: staff.id });
    await endAttempts(tx, staff.id, now);
    return ok(record("phone_removed"));
  });
}
