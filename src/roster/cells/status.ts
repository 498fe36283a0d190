import { isAboutEntry, wordsOf } from "../columns/heading.ts";
import { CANCELLED, PLAINLY_CANCELLED, REFUNDED, REMARKS } from "../columns/vocabulary.ts";

const NEGATION = /\b(not|non|no|nicht|un|keine?|ohne|sans|pas|sin)\b/;
const NOT_QUITE =
  /\b(partial\w*|partly|partiel\w*|parcial\w*|teil\w*|requested|demandee?|beantragt|solicitad[oa])\b/;
const NOT_COMING = /^(not (attending|going|coming)|ne participe pas|nimmt nicht teil|no asistira)$/;
const YES = /^(y|yes|true|x|1|oui|vrai|ja|j|wahr|si|verdadero|(\d+ \w+|[a-z]+ \d+) \d+.*)$/;
const CLAUSE_END = /[,;(\d]| \p{Pd} /u;

/** Whether a status says so, or a column such as "Refunded" is ticked or dated. */
export function isCancelled(heading: string, cell: string): boolean {
  if (cell === "") return false;
  const words = wordsOf(cell);
  if (!saysCancelled(cell, words)) {
    const isTicked = YES.test(words) || /^[✓✔☑✅]/u.test(cell);
    return isTicked && CANCELLED.test(wordsOf(heading)) && isAboutEntry(heading);
  }
  if (REMARKS.test(wordsOf(heading))) return isMark(cell);
  // Under "Photo consent status", it is not the entry that was declined.
  return isAboutEntry(heading) || [PLAINLY_CANCELLED, REFUNDED, NOT_COMING].some((firm) => firm.test(words));
}

/** A word on its own is a mark, whatever follows it. In a sentence it could be about anything. */
export function isMark(cell: string): boolean {
  return CANCELLED.exec(openingOf(cell))?.[0] === openingOf(cell);
}

function saysCancelled(cell: string, words: string): boolean {
  if (NOT_COMING.test(words)) return true;
  if (!CANCELLED.test(words)) return false;
  // "Cancelled, no refund" is cancelled, and "Cancelled: no" is not.
  if (PLAINLY_CANCELLED.exec(words)?.index === 0) return !/^\w+ (no|non|nein)$/.test(words);
  return !NOT_QUITE.test(words) && (isMark(cell) || !NEGATION.test(words));
}

function openingOf(cell: string): string {
  return wordsOf(cell.split(CLAUSE_END)[0] ?? "");
}
