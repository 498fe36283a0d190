import { wordsOf } from "../columns/heading.ts";
import { CANCELLED, REMARKS } from "../columns/vocabulary.ts";

const NOT_QUITE = /\b(not|non|no|nicht|un|partial\w*|partly|partiel\w*|parcial\w*|teil\w*|requested)\b/;
const NOT_COMING = /^(not (attending|going|coming)|ne participe pas|nimmt nicht teil|no asistira)$/;
const YES = /^(y|yes|true|x|1|oui|vrai|ja|j|wahr|si|verdadero|(\d+ \w+|[a-z]+ \d+) \d+.*)$/;

/** Whether a status says so, or a column such as "Refunded" is ticked or dated. */
export function isCancelled(heading: string, cell: string): boolean {
  if (cell === "") return false;
  const words = wordsOf(cell);
  if (words.includes(" ") && REMARKS.test(wordsOf(heading))) return false;
  if (NOT_COMING.test(words) || (CANCELLED.test(words) && !NOT_QUITE.test(words))) return true;
  return (YES.test(words) || /^[✓✔☑✅]/u.test(cell)) && CANCELLED.test(wordsOf(heading));
}
