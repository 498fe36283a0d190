import { DISTRESS_PHRASES, HARMLESS_PHRASES, OFTEN_MISTYPED } from "../wording/distress-words.ts";
import { readKeyword } from "./keywords.ts";
import { fold, plainDigits } from "./text.ts";

const ALARMING_SIGNS = /[🆘🚨🚑🩸🤕⛑]/u;

/** Any letter may be held down, and a German umlaut may be typed as two letters. */
function wordPattern(word: string): string {
  return word
    .replace(/[a-z]/g, (letter) => (/[aou]/.test(letter) ? `${letter}+e?` : `${letter}+`))
    .replace("*", "[a-z]*");
}

function anyOf(phrases: string, flags = ""): RegExp {
  const patterns = phrases.split(",").map((phrase) =>
    phrase
      .trim()
      .split(/\s+/)
      .map((choice) => `(?:${choice.split("|").map(wordPattern).join("|")})`)
      .join(" "),
  );
  return new RegExp(`\\b(?:${patterns.join("|")})\\b`, flags);
}

function withOneSlip(word: string): string[] {
  return [...word].flatMap((letter, n) => {
    const [before, after] = [word.slice(0, n), word.slice(n + 1)];
    return [
      `${before}[a-z]?${after}`,
      `${before}[a-z]${letter}${after}`,
      before + after.charAt(0) + letter + after.slice(1),
    ];
  });
}

const DISTRESS = anyOf(DISTRESS_PHRASES);
const HARMLESS = anyOf(HARMLESS_PHRASES, "g");
const MISTYPED = new RegExp(`\\b(?:${OFTEN_MISTYPED.flatMap(withOneSlip).join("|")})\\b`);

/** Whether a text may be from someone in trouble. A bare HELP only asks how things work, unless it is shouted. */
export function asksForHelp(text: string): boolean {
  if (ALARMING_SIGNS.test(text)) return true;
  const keyword = readKeyword(text);
  if (keyword !== undefined && !(keyword === "help" && /[!¡‼❗]/u.test(text))) return false;
  const words = fold(plainDigits(text))
    .replace(/n['’]t\b/g, "nt")
    .replace(/\bcan not\b/g, "cannot")
    .replace(/([a-z])\1{2,}/g, "$1$1")
    .match(/[a-z]+|\d+/g);
  const rest = words?.join(" ").replace(HARMLESS, "-") ?? "";
  return /^(?:112|911|999)$/.test(rest) || DISTRESS.test(rest) || MISTYPED.test(rest);
}
