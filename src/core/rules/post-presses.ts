import type { Arrival } from "../records/arrivals.ts";
import type { Checkpoint } from "../records/games.ts";
import type { Judged } from "./flags.ts";
import { visitsDue } from "./itinerary.ts";
import {
  answerKey,
  hasComeNear,
  isAtPost,
  isFar,
  isHeld,
  isRightAnswer,
  LONGEST_ANSWER,
  owesAnswer,
  type PostFacts,
  type Tries,
} from "./posts.ts";
import { isStillThere } from "./prior-visit.ts";
import { lastTapAt, withRepeats } from "./revisits.ts";
import { deadlineOf, type Scorecard } from "./scoring.ts";
import type { Seen } from "./taps.ts";
import { tidy } from "./text.ts";
import { MINUTE } from "./time.ts";

export type PostPress = Seen & PostFacts;

/** What an answer adds to the wrong ones: null if it is right, and nothing if it is empty, repeated or one too many. */
export function wrongAnswersIn(
  checkpoint: Checkpoint,
  typed: string,
  { used, left }: Tries,
): Arrival["wrongAnswers"] {
  if (checkpoint.question === null) return null;
  if (tidy(typed) === "" || left === 0) return [];
  if (isRightAnswer(checkpoint, typed)) return null;
  const kept = tidy(tidy(typed).slice(0, LONGEST_ANSWER));
  return used.has(answerKey(kept)) ? [] : [kept];
}

/** Their latest visit here, if a press at this time would put it right and not be another. */
export function toMend(card: Scorecard, checkpointId: string, at: number): Judged | undefined {
  const visit = card.visits.findLast(({ checkpoint }) => checkpoint.id === checkpointId);
  if (!visit || visit.arrival.ruling !== null || !isAtPost(visit.arrival.via)) return undefined;
  const { checkpoint, arrival, flags } = visit;
  if (!isHeld(checkpoint, arrival) && !flags.includes("early")) return undefined;
  const isOnlyVisit = visitsDue(card.itinerary, checkpointId) === 1 && !isTooLate(card, checkpoint, at);
  return card.itinerary.revisitSeconds === null || isOnlyVisit || hasStayed(card, arrival, at)
    ? visit
    : undefined;
}

/** The visit's arrival after another press. Its time and its distance are always those of one press. */
export function pressedAgain(
  card: Scorecard,
  visit: Judged,
  { distanceMetres, wrongAnswers, ...seen }: PostPress,
): Arrival {
  const { checkpoint, arrival: held, flags } = visit;
  const { arrivedAt, receivedAt, entry } = seen;
  const arrival = {
    ...held,
    wrongAnswers: held.wrongAnswers && wrongAnswers && [...held.wrongAnswers, ...wrongAnswers],
  };
  const retimed = { ...arrival, arrivedAt, receivedAt, entry, distanceMetres, repeats: [] };
  // They were not here before, or not yet allowed to be, so it is this press that counts.
  if (isFar(checkpoint, held)) return hasComeNear(checkpoint, held, distanceMetres) ? retimed : arrival;
  const isHere = !isFar(checkpoint, { distanceMetres });
  if (arrivedAt <= held.arrivedAt) return arrival;
  if (flags.includes("early")) return isHere ? retimed : arrival;
  if (hasStayed(card, held, arrivedAt)) return arrival;
  // Or every answer could be looked up after the finish, and score as of the first press.
  if (!owesAnswer(checkpoint, arrival) && isTooLate(card, checkpoint, arrivedAt))
    return withRepeats(retimed, [held, ...held.repeats]);
  const isSighting = isHere && arrivedAt - lastTapAt(held) > MINUTE;
  return isSighting ? withRepeats(arrival, [{ ...seen, staffId: null }]) : arrival;
}

function hasStayed({ visits }: Scorecard, arrival: Arrival, at: number): boolean {
  return isStillThere(
    visits.map((visit) => visit.arrival),
    arrival,
    at,
  );
}

function isTooLate(card: Scorecard, { closesAt }: Checkpoint, at: number): boolean {
  return card.score.home || at > Math.min(closesAt ?? Infinity, deadlineOf(card) ?? Infinity);
}
