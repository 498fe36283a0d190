import { wordsOf } from "../columns/heading.ts";
import { CANCELLED, NOT_THE_ENTRY, PLAINLY_CANCELLED, REFUNDED, REMARKS } from "../columns/vocabulary.ts";

const NEGATION = /\b(not|non|no|nicht|un|requested)\b/;
const PARTLY = /\b(partial\w*|partly|partiel\w*|parcial\w*|teil\w*)\b/;
const NOT_COMING =
  /^(not (attending|going|coming)|ne participe pas|nimmt nicht teil|no asistira|abmeldung|remboursement|reembolso)$/;
const YES = /^(y|yes|true|x|1|oui|vrai|ja|j|wahr|si|verdadero|(\d+ \w+|[a-z]+ \d+) \d+.*)$/;

/** Whether a status says so, or a column such as "Refunded" is ticked or dated. */
export function isCancelled(heading: string, cell: string): boolean {
  if (cell === "") return false;
  const words = wordsOf(cell);
  const isSaid = NOT_COMING.test(words) || saysCancelled(words);
  if (!(isSaid || YES.test(words) || /^[✓✔☑✅]/u.test(cell))) return false;
  const subject = wordsOf(heading);
  if (words.includes(" ") && REMARKS.test(subject)) return isMark(cell);
  if (NOT_THE_ENTRY.test(subject)) return isSaid && PLAINLY_CANCELLED.test(words);
  return isSaid || CANCELLED.test(subject);
}

/** A word on its own is a mark, as is "Cancelled 12/9". In a sentence it could be about anything. */
export function isMark(text: string): boolean {
  const [word = "", ...rest] = wordsOf(text).split(" ");
  if (rest.length === 0) return CANCELLED.test(word) || NOT_COMING.test(word);
  return PLAINLY_CANCELLED.test(word) && rest.every((other) => /^(\d+|sorry)$/.test(other));
}

function saysCancelled(words: string): boolean {
  const found = CANCELLED.exec(words);
  if (!found) return false;
  const isQualified = (text: string): boolean => NEGATION.test(text) || PARTLY.test(text);
  if (!isQualified(words)) return true;
  // "Cancelled, no refund" is cancelled. "Not cancelled", "Cancelled: no" and "Refund not made" are not.
  const after = words.slice(found.index + found[0].length).trim();
  if (isQualified(words.slice(0, found.index)) || !after.includes(" ")) return false;
  return PLAINLY_CANCELLED.test(found[0]) || (REFUNDED.test(found[0]) && !PARTLY.test(after));
}
