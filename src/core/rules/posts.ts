import type { Arrival, Via } from "../records/arrivals.ts";
import type { Checkpoint } from "../records/games.ts";
import { CODE_LETTERS } from "./accounts.ts";
import { type Fix, metresBetween, positionOf } from "./positions.ts";
import { type Refusal, tooLong } from "./refusal.ts";
import { bareLetters } from "./search.ts";
import { rangeProblems } from "./settings.ts";
import { fold, plainDigits, tidy } from "./text.ts";

const ANSWER_TRIES = 3;
export const LONGEST_ANSWER = 100;
const MOST_ANSWERS = 20;
/** With the words before it, a question still fits in one long text. */
const LONGEST_QUESTION = 300;
const MOST_RADIUS_METRES = 100_000;
/** A fix that is vaguer than this, and than the radius, cannot show that a phone is near. */
const VAGUE_METRES = 200;

export const POST_WORD_LENGTH = 6;
const EMOJI = /[\p{Extended_Pictographic}\p{Variation_Selector}]|\u200d/gu;
const MOST_WORDS_BEFORE = 2;
const NEITHER_LETTER_NOR_DIGIT = String.raw`[^\p{L}\p{N}]*`;
const WORD_FIRST = new RegExp(`^(?:${NEITHER_LETTER_NOR_DIGIT}\\p{L}\\p{M}*){${POST_WORD_LENGTH}}`, "u");

/** What a post learnt of an arrival besides who and when. */
export type PostFacts = Pick<Arrival, "distanceMetres" | "wrongAnswers">;
export const NO_POST_FACTS: PostFacts = { distanceMetres: null, wrongAnswers: null };

/** Whether no marshal had a part in it. */
export function isAtPost(via: Via | null): boolean {
  return via === "post" || via === "post_text";
}

export function tidyAnswers(answers: readonly string[]): string[] {
  return [...new Set(answers.map(tidy))].filter((answer) => answer !== "");
}

export function postProblems(checkpoint: Checkpoint): Refusal[] {
  const { question, answers, radiusMetres } = checkpoint;
  const problems = [
    ...tooLong("question", "A question", question, LONGEST_QUESTION),
    ...answers.flatMap((answer) => tooLong("answers", "An answer", answer, LONGEST_ANSWER)).slice(0, 1),
    ...rangeProblems("radiusMetres", "The radius", radiusMetres, 1, MOST_RADIUS_METRES),
  ];
  if (answers.length > MOST_ANSWERS)
    problems.push({ reason: "too_many_answers", field: "answers", values: { most: MOST_ANSWERS } });
  if (question !== null && answers.length === 0)
    problems.push({ reason: "answers_missing", field: "answers" });
  if (radiusMetres !== null && !positionOf(checkpoint))
    problems.push({ reason: "radius_needs_position", field: "radiusMetres" });
  return problems;
}

/** Answers match whatever their case, accents, spacing or punctuation, unless one has nothing else. */
export function answerKey(answer: string): string {
  return bareLetters(tidy(answer)).replace(EMOJI, "") || tidy(answer);
}

export function isRightAnswer({ answers }: Checkpoint, given: string): boolean {
  return answers.map(answerKey).includes(answerKey(given));
}

/** A wrong answer stops being so once the organiser adds it to the right ones, or drops the question. */
export function lacksAnswer(checkpoint: Checkpoint, { wrongAnswers }: PostFacts): boolean {
  if (wrongAnswers === null || checkpoint.question === null) return false;
  return !wrongAnswers.some((answer) => isRightAnswer(checkpoint, answer));
}

export function owesAnswer(checkpoint: Checkpoint, arrival: Arrival): boolean {
  return arrival.ruling !== "accepted" && lacksAnswer(checkpoint, arrival);
}

/** Whether it lacks its answer or came from too far away, and so earns no clue yet. */
export function isHeld(checkpoint: Checkpoint, arrival: Arrival): boolean {
  return arrival.ruling !== "accepted" && (lacksAnswer(checkpoint, arrival) || isFar(checkpoint, arrival));
}

export interface Tries {
  /** The keys of the wrong answers so far. */
  used: ReadonlySet<string>;
  left: number;
}

/** From the wrong answers that still hold these arrivals back. An organiser who rejects one ends the tries. */
export function triesAt(checkpoint: Checkpoint, arrivals: readonly Arrival[]): Tries {
  const owing = arrivals.filter(
    (each) => each.checkpointId === checkpoint.id && owesAnswer(checkpoint, each),
  );
  const used = new Set(owing.flatMap(({ wrongAnswers }) => wrongAnswers?.map(answerKey) ?? []));
  const isDecided = owing.some(({ ruling }) => ruling === "rejected");
  return { used, left: isDecided ? 0 : Math.max(0, ANSWER_TRIES - used.size) };
}

/** Whether a press has been made near the post, after one from too far away. */
export function hasComeNear(
  checkpoint: Checkpoint,
  before: Pick<PostFacts, "distanceMetres">,
  distanceMetres: number | null,
): boolean {
  return isFar(checkpoint, before) && distanceMetres !== null && !isFar(checkpoint, { distanceMetres });
}

export function isFar(
  { radiusMetres }: Checkpoint,
  { distanceMetres }: Pick<PostFacts, "distanceMetres">,
): boolean {
  return radiusMetres !== null && distanceMetres !== null && distanceMetres > radiusMetres;
}

/** Whether the post asks where a phone is, and was not told. */
export function lacksPosition({ radiusMetres }: Checkpoint, { via, distanceMetres }: Arrival): boolean {
  return radiusMetres !== null && isAtPost(via) && distanceMetres === null;
}

/** The least that a phone can be away. Null if the post does not ask, or the fix tells nothing. */
export function distanceFrom(checkpoint: Checkpoint, fix: Fix | undefined): number | null {
  const [post, { radiusMetres }] = [positionOf(checkpoint), checkpoint];
  if (!fix || !post || radiusMetres === null) return null;
  const accuracy = fix.accuracyMetres ?? 0;
  const least = Math.max(0, Math.round(metresBetween(post, fix) - accuracy));
  return least <= radiusMetres && accuracy > Math.max(radiusMetres, VAGUE_METRES) ? null : least;
}

export interface PostWord {
  word: string;
  /** Whatever follows it. */
  answer: string;
}

/** What could be a post's word, at the start of a text or after "the word" or the like. */
export function readPostWords(text: string): PostWord[] {
  const parts = tidy(plainDigits(text)).split(" ");
  const starts = parts.slice(0, MOST_WORDS_BEFORE + 1).map((_, n) => parts.slice(n).join(" "));
  return starts.flatMap((plain) => {
    const [typed = ""] = WORD_FIRST.exec(plain) ?? [];
    const word = fold(typed).replace(/\P{L}/gu, "").toUpperCase();
    const isWord = word !== "" && [...word].every((letter) => CODE_LETTERS.includes(letter));
    return isWord ? { word, answer: plain.slice(typed.length).replace(/^[\s\p{P}]+/u, "") } : [];
  });
}
