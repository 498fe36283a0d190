import { setTimeout as sleep } from "node:timers/promises";
import { err, ok } from "neverthrow";
import type { Attempt } from "../../core/records/staff.ts";
import type { Verification } from "../../core/records/verifications.ts";
import { CANCEL_AFTER_MS, isLive, lifetimeMs, TEXTED_CODE } from "../../core/rules/codes.ts";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { clockTime, HOUR, MINUTE, SECOND } from "../../core/rules/time.ts";
import { explain } from "../../core/wording/reasons.ts";
import { type Conclude, checkCode } from "../../messaging/codes/check.ts";
import { orderCode } from "../../messaging/codes/lifecycle.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Services, Site } from "../../platform/services.ts";
import { isReached, type Limit, spend } from "../../platform/store/limits.ts";
import type { Reader } from "../../platform/store/store.ts";
import type { Work } from "../../platform/work.ts";

const POLL_MS = 50;
const CHECK_WAITS_MS = 10 * SECOND;
const PAGE_WAITS_MS = 2 * SECOND;

/** Whose code it is: a number, and the attempt or invitation that it was sent for. */
export interface Subject {
  phone: string;
  subjectId: string;
}

/** Decoys are counted apart, so that a stranger cannot use up the codes of an account with a password. */
export function codeLimit(kind: "sent" | "decoy", identifier: string): Limit {
  return { key: `signin:${kind}:${identifier}`, most: 5, windowMs: HOUR };
}

export function limitOn(site: Site, phone: string): Limit {
  return codeLimit("sent", fingerprint(site.secret, phone));
}

/** Asked for so lately that it is still on its way, and could not be cancelled for another yet. */
export function isFresh(code: Verification, channel: Attempt["channel"], now: number): boolean {
  const young = now - code.requestedAt < CANCEL_AFTER_MS;
  return young && isLive(code, now) && code.wrongTries === 0 && code.steps[0] === channel;
}

export function codesOn(reader: Reader, site: Site, phone: string): Promise<Verification[]> {
  return reader.find("verifications", { phone, practice: site.practice });
}

/** Queues a code, unless one is already on its way. It never takes the place of a check-in code. */
export async function orderSignInCode(
  work: Work,
  { phone, subjectId }: Subject,
  channel: Attempt["channel"],
): Promise<Outcome<void>> {
  const { tx, now, site } = work;
  const codes = await codesOn(tx, site, phone);
  const checkIn = await checkInHolding(tx, codes, now);
  if (checkIn) return err([checkIn]);
  if (!(await spend(tx, limitOn(site, phone), now))) return refuse("too_many_codes");
  if (codes.some((code) => code.subjectId === subjectId && isFresh(code, channel, now))) return ok();
  const order = { ...TEXTED_CODE, steps: [channel], phone, subjectId, gameId: null };
  await orderCode(work, { ...order, purpose: "signin" });
  return ok();
}

async function checkInHolding(
  reader: Reader,
  codes: readonly Verification[],
  now: number,
): Promise<Refusal | undefined> {
  const code = codes.findLast((each) => each.purpose === "checkin" && isLive(each, now));
  if (!code) return undefined;
  const game = code.gameId === null ? undefined : await reader.get("games", code.gameId);
  const until = Math.ceil((code.expiresAt ?? now + lifetimeMs(code)) / MINUTE) * MINUTE;
  return { reason: "checkin_code_open", values: { time: clockTime(until, game?.timeZone ?? "UTC") } };
}

/** Why no code is coming, if none is. Only for someone who has shown that the number is their business. */
export async function whyNoCode(
  reader: Reader,
  site: Site,
  { phone, subjectId }: Subject,
  now: number,
): Promise<Refusal | undefined> {
  const codes = await codesOn(reader, site, phone);
  const own = codes.filter((code) => code.subjectId === subjectId);
  const live = own.find((code) => isLive(code, now));
  const problem = (live ?? own.at(-1))?.problem ?? null;
  if (live && (problem === null || problem === "previous_code")) return undefined;
  const checkIn = await checkInHolding(reader, codes, now);
  if (checkIn) return checkIn;
  if (problem === "number_busy") return { reason: "number_held" };
  if (problem?.startsWith("vonage_") || problem === "number_rejected" || problem === "code_undelivered")
    return { reason: "signin_code_unsent", values: { cause: explain({ reason: problem }) } };
  const limited = await isReached(reader, limitOn(site, phone), now);
  return { reason: limited ? "too_many_codes" : "signin_code_over" };
}

async function waitWhile(
  { store }: Services,
  subject: Subject,
  mostMs: number,
  worthWaiting: (codes: readonly Verification[]) => boolean,
): Promise<void> {
  for (let waited = 0; waited < mostMs; waited += POLL_MS) {
    const codes = await store.find("verifications", { ...subject, state: ["queued", "open"] });
    if (codes.length === 0 || !worthWaiting(codes)) return;
    await sleep(POLL_MS);
  }
}

/** Gives Vonage a moment to answer, so that the next page can say if the code is not coming. */
export function untilFirstAnswer(services: Services, subject: Subject): Promise<void> {
  return waitWhile(services, subject, PAGE_WAITS_MS, (codes) =>
    codes.some(({ state, problem }) => state === "queued" && problem === null),
  );
}

/** A code can reach the phone before our record of its send does, so this waits for one that is queued. */
export async function checkSignInCode<T>(
  services: Services,
  subject: Subject,
  code: string,
  conclude: Conclude<T>,
): Promise<T> {
  await waitWhile(services, subject, CHECK_WAITS_MS, (codes) =>
    codes.every(({ state }) => state === "queued"),
  );
  return checkCode(services, { ...subject, purpose: "signin", code, via: "web" }, conclude);
}

/** Vonage gave no verdict, so the code may well be right. */
export function isOutage(refusals: readonly Refusal[]): boolean {
  return refusals.some(({ reason }) => reason.startsWith("vonage_"));
}
