import type { Checkpoint } from "../records/games.ts";
import { plainDigits } from "./text.ts";

/** Seven digits or more, however they are spaced. */
const PHONE_LIKE = /[+(]*\d(?:[^\p{L}\d]{0,3}\d){6,}/gu;
const DATE_OR_SEASON =
  /^\(?(?:(?:19|20)\d\d(?:[-/]\d\d?[-/]\d\d?| ?[-–/] ?20\d\d)|\d\d?[-/.]\d\d?[-/.]20\d\d)$/;
const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

/** A number can end up in any column of a roster, and must not reach a screen that everyone sees. */
export function withoutPhones(text: string): string {
  const plain = plainDigits(text);
  const hidden = plain.replace(PHONE_LIKE, (run) => (DATE_OR_SEASON.test(run) ? run : "•••"));
  return hidden === plain ? text : hidden;
}

/** Ada King-Noel is A. K. N. */
export function initialsOf(name: string): string {
  const words = name.match(/\p{L}[\p{L}\p{M}'’]*/gu) ?? [];
  const initials = words.slice(0, 4).map((word) => graphemes.segment(word).containing(0)?.segment ?? "");
  return initials.map((initial) => `${initial.toUpperCase()}.`).join(" ") || "•••";
}

/** In a hunt, the name of a checkpoint would give its clue away, so the public get its number. */
export function isHunt(course: readonly Checkpoint[]): boolean {
  return course.some(({ clue }) => clue !== null);
}
