// Chooses the columns for what a form asked besides who somebody is.
import { fold } from "../../../core/rules/text.ts";
import { share } from "../../files/sheet.ts";
import { isNoAnswer, isYes, looksLikeDate, looksLikePhone } from "../cells/looks.ts";
import { looksLikeStart } from "../cells/start.ts";
import type { Answer } from "./column.ts";
import type { Candidate } from "./heading.ts";
import { CONTEST, questionIn } from "./questions.ts";
import { anyOf, EMERGENCY, MOBILE, NAMES_SOMEONE, OTHER_THING, PHONE, RELATIONSHIP } from "./vocabulary.ts";

interface Found {
  column: Candidate;
  answer: Answer;
  rank: number;
}

const DISTANCE =
  /\d ?(k|km|mi|miles?|meilen)\b|marath?on|\b(ultra|half|semi|long|short|medium|lang|kurz|court|larga|corta)\b/i;
const START_TIME = /^(start ?time|startzeit|heure de depart|hora de salida)$/;
const START_DAY = anyOf("date day datum startdatum jour fecha dia");
/** Survey tools note when each person began and ended the form. */
const FORM_ENDED =
  /^(completion|end|submit\w*|fertigstellung\w*|endzeit|heure de fin|hora de finalizacion)\b/;
const FOLLOW_UP = anyOf(
  "if_(yes|so) details specify si_oui precis… (wenn|falls)_ja en_caso_afirmativo especifi…",
);
/** What stands under terms and conditions. */
const ASSENT = /^(i |j.)?(accept|agree|acept|akzeptiert|signed)/;
const FOR_A_NUMBER = /\b(number|no|nr|numero)\b|nummer/;

/** The best first. A column may be listed that is later found to be something else. */
export function answersAmong(columns: readonly Candidate[], headings: readonly string[]): Found[] {
  const found: Found[] = [];
  for (const [n, column] of columns.entries()) {
    const last = found.at(-1);
    const givesDetails =
      last?.answer === "notes" && last.column === columns[n - 1] && FOLLOW_UP.test(column.words);
    const own =
      asked(column, headings[column.index] ?? "", columns.slice(n + 1)) ??
      (givesDetails ? { answer: "notes", rank: 0 } : undefined) ??
      inEmergency(column) ??
      contest(column);
    if (own) found.push({ ...own, column });
  }
  const hasTimes = found.some(({ answer, column }) => answer === "start" && !isOnlyDay(column));
  const worth = ({ rank, column }: Found): number => rank + 4 * Number(column.values.length > 0);
  return found
    .filter(({ answer, column }) => answer !== "start" || hasTimes || !isOnlyDay(column))
    .sort((a, b) => worth(b) - worth(a));
}

/** A day is read with the time in another column. */
export function isOnlyDay({ words, values }: Candidate): boolean {
  return START_DAY.test(words) && !values.some(looksLikeStart);
}

function asked(
  column: Candidate,
  heading: string,
  later: readonly Candidate[],
): Omit<Found, "column"> | undefined {
  const question = questionIn(heading);
  if (!question) return undefined;
  const { answer, plain, isVague } = question;
  const found = { answer, rank: 1 + 2 * Number(plain) - Number(isVague) };
  if (answer === "notes")
    return share(column.values, (cell) => ASSENT.test(fold(cell))) > 0.5 ? undefined : found;
  if (column.role === "outsider") return undefined;
  if (answer === "start") return holdsStarts(column, plain, later) ? found : undefined;
  const answers = column.values.filter((cell) => !isNoAnswer(cell));
  // "Club member?" is answered with a yes, and "AK" with a tick where it means non-competing.
  const isTick = (cell: string): boolean =>
    isYes(cell) ||
    looksLikePhone(cell) ||
    looksLikeDate(cell) ||
    ((isVague || !plain) && /^[01]$/.test(cell));
  return (answers.length > 0 ? share(answers, isTick) < 0.5 : plain && !isVague) ? found : undefined;
}

function holdsStarts(column: Candidate, plain: boolean, later: readonly Candidate[]): boolean {
  const { words, values } = column;
  const days = new Set(values.filter((cell) => cell.length > 11).map(dayIn));
  const endsForm = (other: Candidate, n: number): boolean =>
    FORM_ENDED.test(other.words) &&
    other.values.some((cell) => n === 0 || (!other.words.startsWith("end") && days.has(dayIn(cell))));
  if (days.size > 0 && later.some(endsForm)) return false;
  if (isOnlyDay(column)) return values.length > 0;
  return START_TIME.test(words) || share(values, looksLikeStart) > (plain ? 0 : 0.5);
}

function dayIn(cell: string): string {
  return cell.split(/[ T]/)[0] ?? "";
}

function inEmergency({ role, words, values, ofContact }: Candidate): Omit<Found, "column"> | undefined {
  if (role !== "outsider" || !(ofContact || EMERGENCY.test(words))) return undefined;
  const isForNumber = [PHONE, MOBILE, FOR_A_NUMBER].some((kind) => kind.test(words));
  const answers = values.filter((cell) => !isNoAnswer(cell));
  if (share(answers, isYes) > 0.5) return undefined;
  const isAboutMore = RELATIONSHIP.test(words) || OTHER_THING.test(words);
  const hasNumbers = answers.some((cell) => /(\d\D{0,2}){7}/.test(cell) && !cell.includes("@"));
  if (isAboutMore && !hasNumbers && !/\b(name|nom|nombre)\b/.test(words)) return undefined;
  const rank = isAboutMore ? 0 : 1;
  if (share(answers, looksLikePhone) > 0.5 || (isForNumber && !/name|nom/.test(words)))
    return { answer: "emergencyPhone", rank };
  return hasNumbers || NAMES_SOMEONE.test(words) ? { answer: "emergencyName", rank } : undefined;
}

function contest({ words, values }: Candidate): Omit<Found, "column"> | undefined {
  const isRoute = CONTEST.test(words) && share(values, (cell) => DISTANCE.test(cell)) > 0.5;
  // The name of the whole event is on every row alike.
  const isChoice = !/\b(name|title|nom|nombre|ticket)\b/.test(words) || new Set(values).size > 1;
  return isRoute && isChoice && !/\b(previous|last|best|longest|pb)\b/.test(words)
    ? { answer: "route", rank: -1 }
    : undefined;
}
