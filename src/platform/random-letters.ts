import { randomInt } from "node:crypto";
import { CODE_LETTERS } from "../core/rules/accounts.ts";

/** For a code that a person has to copy. */
export function randomLetters(length: number): string {
  return Array.from({ length }, () => CODE_LETTERS.charAt(randomInt(CODE_LETTERS.length))).join("");
}

export function inFours(letters: string): string {
  return letters.replace(/(.{4})(?=.)/g, "$1-");
}
