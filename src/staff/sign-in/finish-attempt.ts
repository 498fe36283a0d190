import { err, ok } from "neverthrow";
import type { Attempt, Staff } from "../../core/records/staff.ts";
import { readRecoveryCode } from "../../core/rules/accounts.ts";
import { TRIES } from "../../core/rules/codes.ts";
import { andThen, type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { findCode } from "../../core/rules/replies.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import type { Services } from "../../platform/services.ts";
import { refund } from "../../platform/store/limits.ts";
import { doneBy, inTransaction, type StaffWork, type Work } from "../../platform/work.ts";
import { useRecoveryCode } from "../passwords/recovery-codes.ts";
import { findAttempt, unfinishedFrom } from "./attempts.ts";
import { checkSignInCode, isOutage, whyNoCode } from "./sign-in-codes.ts";

/** What the right code earns. It runs in the transaction that ends the attempt. */
export type Reward<T> = (work: StaffWork) => Promise<Outcome<T>>;

const WRONG: Refusal[] = [{ reason: "signin_code_wrong" }];

export function finishSignIn(
  services: Services,
  attempt: Attempt,
  typed: string,
  address: string,
): Promise<Outcome<Staff>> {
  return finishAttempt(services, attempt, typed, async ({ tx, site, staff }) => {
    // A phone code alone never opens an account that has a password, even one set a moment ago.
    if (staff.phone !== attempt.phone || (!attempt.proven && staff.passwordHash !== null))
      return refuse("signin_over");
    if (!attempt.proven) await refund(tx, unfinishedFrom(site, address));
    return ok(staff);
  });
}

/** Takes the code from the phone or, after a password, a recovery code. */
export async function finishAttempt<T>(
  services: Services,
  attempt: Attempt,
  typed: string,
  reward: Reward<T>,
): Promise<Outcome<T>> {
  const { id, phone, subjectId, staffId } = attempt;
  const conclude = async (work: Work, verdict: Outcome<unknown>): Promise<Outcome<T>> =>
    andThen(await settle(work, id, verdict), (staff) => reward(doneBy(work, staff)));

  const recoveryCode = attempt.proven && attempt.goal !== "new_phone" ? readRecoveryCode(typed) : undefined;
  if (recoveryCode !== undefined && staffId !== null) {
    return inTransaction(services, async (work) => {
      if (!(await findAttempt(work.tx, id, work.now))) return refuse("signin_over");
      return (await useRecoveryCode(work, staffId, recoveryCode)) ? conclude(work, ok()) : err(WRONG);
    });
  }
  if (attempt.wrongTries >= TRIES) return refuse("signin_tries_used");
  const code = findCode(typed);
  if (code === undefined) return refuse("code_malformed");
  if (phone === null) return inTransaction(services, (work) => conclude(work, err(WRONG)));
  return checkSignInCode(services, { phone, subjectId }, code, conclude);
}

/** Counts a wrong code against the attempt, or ends it and says whose it was. */
async function settle(work: Work, id: string, verdict: Outcome<unknown>): Promise<Outcome<Staff>> {
  const { tx, now } = work;
  const attempt = await findAttempt(tx, id, now);
  if (!attempt) return refuse("signin_over");
  if (verdict.isErr()) return err(await turnDown(work, attempt, verdict.error));
  tx.remove("attempts", id);
  await retireCodesFor(tx, attempt.phone, attempt.subjectId, now);
  const staff = attempt.staffId === null ? undefined : await tx.get("staff", attempt.staffId);
  return staff ? ok(staff) : refuse("signin_over");
}

/** Tries are counted here as well as by Vonage, so that a decoy runs out of them in the same way. */
async function turnDown({ tx, now, site }: Work, attempt: Attempt, refusals: Refusal[]): Promise<Refusal[]> {
  if (isOutage(refusals)) return refusals;
  const { phone, subjectId, proven } = attempt;
  const wrongTries = attempt.wrongTries + 1;
  const checked = refusals.some(({ reason }) => reason === "wrong_code" || reason === "too_many_tries");
  const cause =
    proven && phone !== null && !checked && (await whyNoCode(tx, site, { phone, subjectId }, now));
  if (cause) return [cause];
  tx.put("attempts", { ...attempt, wrongTries });
  return wrongTries < TRIES ? WRONG : [{ reason: "signin_tries_used" }];
}
