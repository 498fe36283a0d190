import { err, ok } from "neverthrow";
import type { Attempt, Staff } from "../../core/records/staff.ts";
import { readRecoveryCode } from "../../core/rules/accounts.ts";
import { TRIES } from "../../core/rules/codes.ts";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { findCode } from "../../core/rules/replies.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import type { Services } from "../../platform/services.ts";
import { refund } from "../../platform/store/limits.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { useRecoveryCode } from "../passwords/recovery-codes.ts";
import { findAttempt, unfinishedFrom } from "./attempts.ts";
import { checkSignInCode, isOutage, whyNoCode } from "./sign-in-codes.ts";

/** What the right code earns. It runs in the transaction that ends the attempt. */
export type Reward<T> = (tx: Transaction, staff: Staff) => Promise<Outcome<T>>;

const WRONG: Refusal[] = [{ reason: "signin_code_wrong" }];

export function finishSignIn(
  services: Services,
  attempt: Attempt,
  typed: string,
  address: string,
): Promise<Outcome<Staff>> {
  return finishAttempt(services, attempt, typed, async (tx, staff) => {
    // A phone code alone never opens an account that has a password, even one set a moment ago.
    if (staff.phone !== attempt.phone || (!attempt.proven && staff.passwordHash !== null))
      return refuse("signin_over");
    if (!attempt.proven) await refund(tx, unfinishedFrom(services, address));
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
  const { store } = services;
  const { id, phone, subjectId, staffId } = attempt;
  const conclude = (tx: Transaction, verdict: Outcome<unknown>): Promise<Outcome<T>> =>
    settle(tx, services, id, verdict, reward);

  const recoveryCode = attempt.proven && attempt.goal !== "new_phone" ? readRecoveryCode(typed) : undefined;
  if (recoveryCode !== undefined && staffId !== null) {
    return store.transact(async (tx) => {
      if (!(await findAttempt(tx, id, services.clock()))) return refuse("signin_over");
      const used = await useRecoveryCode(tx, services, staffId, recoveryCode);
      return used ? conclude(tx, ok()) : err(WRONG);
    });
  }
  if (attempt.wrongTries >= TRIES) return refuse("signin_tries_used");
  const code = findCode(typed);
  if (code === undefined) return refuse("code_malformed");
  if (phone === null) return store.transact((tx) => conclude(tx, err(WRONG)));
  return checkSignInCode(services, { phone, subjectId }, code, conclude);
}

async function settle<T>(
  tx: Transaction,
  services: Services,
  id: string,
  verdict: Outcome<unknown>,
  reward: Reward<T>,
): Promise<Outcome<T>> {
  const now = services.clock();
  const attempt = await findAttempt(tx, id, now);
  if (!attempt) return refuse("signin_over");
  if (verdict.isErr()) return err(await turnDown(tx, services, attempt, verdict.error));
  tx.remove("attempts", id);
  await retireCodesFor(tx, attempt.phone, attempt.subjectId, now);
  const staff = attempt.staffId === null ? undefined : await tx.get("staff", attempt.staffId);
  return staff ? reward(tx, staff) : refuse("signin_over");
}

/** Tries are counted here as well as by Vonage, so that a decoy runs out of them in the same way. */
async function turnDown(
  tx: Transaction,
  services: Services,
  attempt: Attempt,
  refusals: Refusal[],
): Promise<Refusal[]> {
  if (isOutage(refusals)) return refusals;
  const { phone, subjectId, proven } = attempt;
  const wrongTries = attempt.wrongTries + 1;
  const checked = refusals.some(({ reason }) => reason === "wrong_code" || reason === "too_many_tries");
  const cause = proven && phone !== null && !checked && (await whyNoCode(tx, services, { phone, subjectId }));
  if (cause) return [cause];
  tx.put("attempts", { ...attempt, wrongTries });
  return wrongTries < TRIES ? WRONG : [{ reason: "signin_tries_used" }];
}
