import { plainDigits } from "./text.ts";

export const CODE_LENGTH = 6;

const LINK = /\b(?:https?:\/\/|www\.)\S+/;
/** Numbers written so that their last group could pass for a code: 07700 900123, +44 7700 900123. */
const PHONE_NUMBER = /(?:\+\d{1,3}[ -]?(?:\(0\) ?)?\d{3,4}|(?<!\d)\(?0\d{4}\)?)[ -]?\d{3}[ -]?\d{3}(?!\d)/;
const CLOCK_OR_DATE = /(?<!\d)\d{1,2}(?:[:/]\d{1,4}){1,2}(?!\d)/;
const COORDINATES = /(?<!\d)\d{1,2}[.,]\d{4,15}\D{1,6}\d{1,3}[.,]\d{4,15}(?!\d)/;
/** A British grid square, but for NO, SE, SO and TA, which are also words that come before a code. */
const GRID_SQUARE = /H[PTUW-Z]|N[A-DF-HJ-NR-UW-Z]|S[CDHJKMNPR-Z]|T[FGLMQRV]/;
const GRID_REFERENCE = new RegExp(
  String.raw`\b(?:grid(?: ref(?:erence)?)?(?: is)?\W{0,3}(?:[A-Z]{1,2} ?)?|(?:${GRID_SQUARE.source}) ?)\d{3} ?\d{3}(?!\d)`,
);
/** Digits that mean something else. Among them is where a lost player says they are, which staff must read. */
const NOT_A_CODE = new RegExp(
  `(${[LINK, COORDINATES, GRID_REFERENCE, PHONE_NUMBER, CLOCK_OR_DATE].map(({ source }) => source).join("|")})`,
  "gi",
);

const ON_ONE_LINE = /\d+(?:(?:[ \t]{0,2}\p{Pd}[ \t]{0,2}|[ \t]{1,3}|[.,_/·])\d+)*/gu;
const ACROSS_LINES = /\d+(?:\s{1,3}\d+)*/g;
const LABEL = /(?:c[oó]d(?:e|igo)|pin)(?: (?:is|est|es|ist|lautet))?\W{0,4}$/i;

interface Candidate {
  code: string;
  /** A labelled code beats a whole one, which beats one in pieces. */
  rank: number;
}

/** The one code in a text. With none, or with several equally likely, there is nothing to try. */
export function findCode(text: string): string | undefined {
  const plain = plainDigits(text).replace(NOT_A_CODE, "|");
  return likeliestCode(plain, ON_ONE_LINE) ?? likeliestCode(plain, ACROSS_LINES);
}

function likeliestCode(plain: string, runs: RegExp): string | undefined {
  const hasWords = /\p{L}/u.test(plain);
  const candidates = [...plain.matchAll(runs)].flatMap((match) => {
    const labelled = LABEL.test(plain.slice(Math.max(0, match.index - 20), match.index));
    const looksLikeDate = hasWords && !labelled && /^\d\d[.-]\d\d[.-]\d\d$/.test(match[0]);
    const found = looksLikeDate ? [] : candidatesIn(match[0].split(/\D+/));
    return found.map(({ code, rank }) => ({ code, rank: rank + (labelled ? 2 : 0) }));
  });
  const top = Math.max(...candidates.map(({ rank }) => rank));
  const codes = new Set(candidates.filter(({ rank }) => rank === top).map(({ code }) => code));
  return codes.size === 1 ? [...codes][0] : undefined;
}

function candidatesIn(groups: readonly string[]): Candidate[] {
  const whole = groups.filter((group) => group.length === CODE_LENGTH);
  if (whole.length > 0) return whole.map((code) => ({ code, rank: 1 }));
  const joined = groups.join("");
  if (joined.length === CODE_LENGTH) return [{ code: joined, rank: 0 }];
  if (joined.length > 9) return [];
  // Two halves beside another short number, such as a bib.
  return groups.flatMap((group, n) => {
    const next = groups[n + 1];
    return group.length === 3 && next?.length === 3 ? [{ code: group + next, rank: 0 }] : [];
  });
}

/** Staff read the inbox, and must never see a code that might still work. */
export function hideCodes(text: string): string {
  const plain = plainDigits(text);
  // The split keeps what it split on, at the odd places.
  const hidden = plain
    .split(NOT_A_CODE)
    .map((part, n) =>
      n % 2 === 1 ? part : part.replace(ON_ONE_LINE, hideRun).replace(ACROSS_LINES, hideRun),
    )
    .join("");
  return hidden === plain ? text : hidden;
}

function hideRun(run: string): string {
  return candidatesIn(run.split(/\D+/)).length > 0 ? run.replace(/\d/g, "•") : run;
}
