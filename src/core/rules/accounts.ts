import { ok } from "neverthrow";
import { parsePhone } from "./phones.ts";
import { type Outcome, type Refusal, refuse } from "./refusal.ts";
import { fold, tidy } from "./text.ts";

const SHORTEST_PASSWORD = 10;

/** No vowels, so that no word is spelt, and nothing that could pass for a digit. */
export const CODE_LETTERS = "BCDFGHJKMNPQRSTVWXZ";
export const RECOVERY_CODE_LENGTH = 16;

export function usernameKey(typed: string): string {
  return tidy(typed).toLowerCase();
}

export function usernameProblems(username: string): Refusal[] {
  if (!/^[\p{L}\p{N}._-]{2,32}$/u.test(username)) return [{ reason: "username_invalid", field: "username" }];
  // One field takes a username or a number, so neither may pass for the other.
  return /^[\p{N}.-]{7,}$/u.test(username) ? [{ reason: "username_like_phone", field: "username" }] : [];
}

export function passwordProblems(password: string): Refusal[] {
  return password.length >= SHORTEST_PASSWORD
    ? []
    : [{ reason: "password_short", field: "password", values: { least: SHORTEST_PASSWORD } }];
}

export function readStaffPhone(typed: string, country: string): Outcome<string> {
  if (tidy(typed) === "") return refuse("staff_phone_missing", { field: "phone" });
  return parsePhone(typed, country).match(
    ({ phone }) => ok(phone),
    ({ reason, ...details }) => refuse(reason, details),
  );
}

/** A recovery code without its dashes, if that is what this looks like. */
export function readRecoveryCode(typed: string): string | undefined {
  const letters = typed.replace(/[\s\p{Pd}]/gu, "").toUpperCase();
  return /^[A-Z]+$/.test(letters) && letters.length === RECOVERY_CODE_LENGTH ? letters : undefined;
}

/** In any case, and whatever quotes, words or signature come with it. */
export function holdsInviteCode(text: string, inviteCode: string): boolean {
  return fold(text)
    .replace(/[^\p{L}\p{N}]/gu, "")
    .includes(inviteCode.toLowerCase());
}

/** Enough to tell numbers apart in a record that is kept for good. */
export function phoneEnding(phone: string): string {
  return `number ending ${phone.slice(-3)}`;
}
