import { ok } from "neverthrow";
import type { Attempt } from "../../core/records/staff.ts";
import { networkOf } from "../../core/rules/addresses.ts";
import { type Outcome, problemsIn, refuse } from "../../core/rules/refusal.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { explain } from "../../core/wording/reasons.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import { queueText } from "../../messaging/texts/outgoing.ts";
import { fingerprint, newId, newSecret } from "../../platform/ids.ts";
import type { Services, Site } from "../../platform/services.ts";
import { type Limit, spend } from "../../platform/store/limits.ts";
import type { Reader, Transaction } from "../../platform/store/store.ts";
import { inTransaction, type Work } from "../../platform/work.ts";
import type { Identified } from "../identify.ts";
import { codeLimit, codesOn, isFresh, limitOn, orderSignInCode } from "./sign-in-codes.ts";

/** A little longer than a code, which may have had to wait for the one before it. */
export const ATTEMPT_LASTS_MS = 15 * MINUTE;

type Start = Pick<Attempt, "goal" | "staffId" | "phone" | "proven"> & { key: string };

export async function findAttempt(reader: Reader, id: string, now: number): Promise<Attempt | undefined> {
  const attempt = await reader.get("attempts", id);
  return attempt && attempt.expiresAt > now ? attempt : undefined;
}

/** Not yet stored, and nothing is sent for it. */
export async function newAttempt({ tx, now, site }: Work, { key, ...start }: Start): Promise<Attempt> {
  const { goal, staffId, phone } = start;
  // A button pressed twice must not leave the second attempt waiting for the first one's code to be cancelled.
  const codes = phone === null ? [] : await codesOn(tx, site, phone);
  const subjectId = codes.findLast((code) => isFresh(code, "sms", now))?.subjectId;
  const shared = subjectId && (await tx.count("attempts", { staffId, goal, subjectId })) > 0;
  return {
    ...start,
    id: newSecret(),
    identifier: fingerprint(site.secret, key),
    subjectId: shared ? subjectId : newId(),
    channel: "sms",
    wrongTries: 0,
    expiresAt: now + ATTEMPT_LASTS_MS,
  };
}

/** A sign-in counts from its start, since an unknown number must count as a known one does, until it succeeds. */
export function unfinishedFrom(site: Site, address: string): Limit {
  const key = `signin:address:${fingerprint(site.secret, networkOf(address))}`;
  return { key, most: 100, windowMs: 5 * MINUTE };
}

/** Whoever asks gets the same answer. Only an account that has a phone and no password is sent a code. */
export function beginByPhone(
  services: Services,
  goal: Attempt["goal"],
  { key, staff }: Identified,
  address: string,
): Promise<Outcome<Attempt>> {
  const account = staff?.passwordHash === null && staff.phone !== null ? staff : undefined;
  return inTransaction(services, async (work) => {
    if (!(await spend(work.tx, unfinishedFrom(work.site, address), work.now)))
      return refuse("too_many_code_requests");
    const start = { goal, key, staffId: account?.id ?? null, phone: account?.phone ?? null, proven: false };
    return sendFor(work, await newAttempt(work, start));
  });
}

export function sendAgain(
  services: Services,
  id: string,
  channel: Attempt["channel"],
): Promise<Outcome<Attempt>> {
  return inTransaction(services, async (work) => {
    const { tx, now } = work;
    const attempt = await findAttempt(tx, id, now);
    if (!attempt) return refuse("signin_over");
    return sendFor(work, { ...attempt, channel, wrongTries: 0, expiresAt: now + ATTEMPT_LASTS_MS });
  });
}

/** Orders the attempt's code and, unless that is refused, stores the attempt. */
export async function sendFor(work: Work, attempt: Attempt): Promise<Outcome<Attempt>> {
  return (await order(work, attempt)).map(() => {
    work.tx.put("attempts", attempt);
    return attempt;
  });
}

async function order(work: Work, attempt: Attempt): Promise<Outcome<void>> {
  const { phone, subjectId, channel, identifier, proven } = attempt;
  const { tx, now, site } = work;
  if (phone === null)
    return (await spend(tx, codeLimit("decoy", identifier), now)) ? ok() : refuse("too_many_codes");
  const ordered = await orderSignInCode(work, { phone, subjectId }, channel);
  const [refusal] = problemsIn(ordered);
  if (proven || refusal?.reason !== "checkin_code_open") return ordered;
  // On the page this would tell anyone that the number is staff, and at a checkpoint. The phone is told instead.
  if (!(await spend(tx, limitOn(site, phone), now))) return refuse("too_many_codes");
  await queueText(work, {
    phone,
    kind: "staff",
    body: `No sign-in code was sent. ${explain(refusal)}`,
  });
  return ok();
}

/** For when what they proved, or were about to prove, no longer opens the account. */
export async function endAttempts(tx: Transaction, staffId: string, now: number): Promise<void> {
  for (const attempt of await tx.find("attempts", { staffId })) {
    tx.remove("attempts", attempt.id);
    await retireCodesFor(tx, attempt.phone, attempt.subjectId, now);
  }
}
