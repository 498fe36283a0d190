import { fold, plainDigits } from "../../../core/rules/text.ts";

const DATE = /^(\d{1,2}[./-]\d{1,2}[./-](\d\d){1,2}|(19|20)\d\d[./-]\d\d?[./-]\d\d?)( |T|$)/;
const LABEL = /\b(phone|mobile?|mob|cell|home|work|tel|or|ou|oder|ext)\b/gi;
const PLACEHOLDER =
  /^([-–—?./]+|x{3,}|#(n\/a|name\?|ref!|div\/0!|value!)|n ?\/? ?a|n\.a\.?|none|null|nil|nan|no|tb[acd]|unknown|no (phone|mobile|number|team)|keine?|k\. ?a\.|aucune?|neant|ninguno|no tiene)$/;
const NOTHING =
  /^(n|false|nope|nothing( to (declare|report))?|none (known|declared|that i know of)|no (known )?(club|(medical )?(allergies|conditions|issues))|not applicable|nka|non|faux|rien( a signaler)?|r\.?a\.?s|sans( club)?|nein|falsch|nichts|keine (bekannt|angabe)|ohne( verein)?|nada|ninguna|sin club|no tengo|no aplica)$/;
const PARTICLE = /^(van|von|de[lnrs]?|d[aiou]s?|l[ae]s?|los|ten|ter|zu|bin|al|el|y|&|and)$/;

/** By its shape alone, so that a column of mistyped or mangled numbers is still found. */
export function looksLikePhone(cell: string): boolean {
  const text = plainDigits(cell).trim();
  if (/^'?\+?\d[.,]\d+e\+?\d+$/i.test(text)) return true;
  if (DATE.test(text) || /\p{L}|\d:\d/u.test(text.replace(LABEL, ""))) return false;
  return text.replace(/\D/g, "").length >= 7;
}

export function looksLikeDate(cell: string): boolean {
  return DATE.test(cell);
}

export function looksLikeBib(cell: string): boolean {
  return /^[#']?([a-z]{1,2}-?)?\d{1,5}([a-z]|\.0)?$/i.test(cell);
}

/** A few words, capitalised alike, without the digits or punctuation of a sentence. */
export function looksLikeName(text: string): boolean {
  if (!/^\p{L}[\p{L}\p{M}\p{Join_Control} .,'’"&()-]*$/u.test(text)) return false;
  const words = text.split(/ +/).filter((word) => !PARTICLE.test(word));
  const lower = words.filter((word) => /^\p{Ll}+[.,]?$/u.test(word)).length;
  return lower === 0 ? words.length <= 6 : lower === words.length && lower <= 3;
}

/** What people enter when a form insists on an answer that they do not have. */
export function isPlaceholder(cell: string): boolean {
  return PLACEHOLDER.test(fold(cell));
}

export function isYesOrNo(cell: string): boolean {
  return /^(yes|no|true|false|oui|non|ja|nein|s[ií])$/i.test(cell);
}

/** Runs 1, 2, 3 down a whole column. It may start from 0, or again from 1 for each group. */
export function countsRows(cells: readonly string[]): boolean {
  const numbers = cells.filter((cell) => /^\d/.test(cell));
  const counts = numbers.map((cell) =>
    Number(/^(0|[1-9]\d*)(?:[.,]0*|\))?$/.exec(cell.replace(/[ ,.'](?=\d{3}$)/, ""))?.[1]),
  );
  return (
    numbers.length >= Math.max(1, cells.length / 2) &&
    counts.every((count, n) => count === (counts[n - 1] ?? -1) + 1 || (count === 1 && counts[n - 1] !== 1))
  );
}

export function isYes(cell: string): boolean {
  return /^(yes|y|true|oui|vrai|ja|wahr|s[ií]|x|[✓✔☑✅])\.?$/iu.test(cell);
}

/** The ways of saying that there is nothing to say. */
export function isNoAnswer(cell: string): boolean {
  const said = cell.replace(/(?<=\p{L})[.!]+$/u, "");
  return isPlaceholder(cell) || isPlaceholder(said) || NOTHING.test(fold(said));
}
