// The offline desk runs this file and text.ts in the browser, so they import nothing else.
import { fold, plainDigits, tidy } from "./text.ts";

/** Punctuation and spacing, with the letters and signs that stand in for an apostrophe. */
const NOT_SPELLING = /[\s\p{P}\p{Sk}\p{Sm}\p{Sc}\u02b9-\u02c8]/gu;
/** What writers of Hebrew, Arabic and the Indic scripts often leave out. */
const OPTIONAL_MARKS = /\u0640|(?=\p{M})[\u0591-\u06ff]|\u093c|\u09bc|\u0a3c/gu;
const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_TO_HIRAGANA = 0x60;
/** Each pair is a letter and the one that another keyboard, or another place in a word, has for it. */
const STAND_INS = "ςσ ґг єе іи ўу ךכ םמ ןנ ףפ ץצ ةه ۀه ہه ىي یي ےي کك ٱا";
const SAME_LETTER = new Map(STAND_INS.split(" ").map((pair) => [pair.charAt(0), pair.charAt(1)]));

/** A desk searches at each key, over a weak signal, and a marshal types more sooner than scroll. */
export const MATCHES_ON_A_PAGE = 20;

/** Bibs match whatever their leading zeros or case: 007 is 7, and a-01 is A-1. */
export function bibKey(bib: string): string {
  return fold(plainDigits(bib))
    .replace(/[#\s]/g, "")
    .replace(/(?<!\d)0+(?=\d)/g, "");
}

/** Whether something typed may be a bib that nobody has, and not a name: it is one short word with a digit in it. */
export function looksLikeBib(typed: string): boolean {
  return /^#?\s?(?=.{1,12}$)[\p{L}-]{0,4}\d[\p{L}\d/-]*$/u.test(plainDigits(tidy(typed)));
}

/** Whether Enter should keep it. Four digits or more that `find` somebody are more likely the end of a phone number. */
export function isMeantAsBib(typed: string, finds: boolean): boolean {
  return looksLikeBib(typed) && (!finds || tidy(typed).length < 4 || typed.includes("#"));
}

/** Whether a scanner has begun to type a card's link, which holds a secret and must not be searched for. */
export function isLink(typed: string): boolean {
  return /https?[^a-z\s]/i.test(typed);
}

/** The key at the end of the link on a card. A scanner set for another keyboard gets the punctuation wrong, and Caps Lock the case. */
export function cardKeyIn(scanned: string): string | undefined {
  const [, scheme, key] = /(http)\S*(?:k|card)[^a-z\d\s]([a-z\d]{14,})\s*$/i.exec(scanned.slice(-300)) ?? [];
  const otherCase = (letter: string): string => (letter < "a" ? letter.toLowerCase() : letter.toUpperCase());
  return scheme === "HTTP" ? key?.replace(/./g, otherCase) : key;
}

/** The letters of a name and nothing else, so that what is typed and what is on the roster meet. */
export function bareLetters(text: string): string {
  return fold(plainDigits(text))
    .replace(OPTIONAL_MARKS, "")
    .replace(NOT_SPELLING, "")
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_TO_HIRAGANA))
    .replace(/[^ -~]/g, (letter) => SAME_LETTER.get(letter) ?? letter);
}

/** What a player's `searchText` must contain to match a search. */
export function searchTerms(search: string): string[] {
  const typed = fold(plainDigits(tidy(search)));
  if (!/^[#+(]?\d[\d ().-]*$/.test(typed)) return wordsOf(typed);
  const digits = typed.replace(/\D/g, "");
  if (typed.startsWith("#") || digits.length < 3) return [`#${bibKey(digits)}`];
  // The end of a phone number. Nine digits leave out any trunk zero or country code.
  return [`${digits.slice(-9)}$`];
}

/** Punctuation is looked for only when nothing else is typed. */
function wordsOf(typed: string): string[] {
  const words = typed
    .split(/[ ,;./&、，]/)
    .map((word) => (word.startsWith("#") ? `#${bibKey(word)}` : bareLetters(word)))
    .filter((word) => word !== "");
  return words.length > 0 || typed === "" ? words : [typed];
}
