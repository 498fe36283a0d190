import type { Arrival } from "../records/arrivals.ts";
import type { Checkpoint, Game } from "../records/games.ts";
import {
  ANSWER_TRIES,
  answerKey,
  isFar,
  isRightAnswer,
  LONGEST_ANSWER,
  owesAnswer,
  type PostFacts,
} from "./posts.ts";
import { isStillThere } from "./prior-visit.ts";
import { lastTapAt, withRepeats } from "./revisits.ts";
import type { Seen } from "./taps.ts";
import { tidy } from "./text.ts";
import { MINUTE } from "./time.ts";

export type PostPress = Seen & PostFacts;

/** What an answer adds to the wrong ones: null if it is right, and nothing if it is empty, repeated or one too many. */
export function wrongAnswersIn(
  checkpoint: Checkpoint,
  typed: string,
  tried: ReadonlySet<string>,
): Arrival["wrongAnswers"] {
  if (checkpoint.question === null) return null;
  if (tidy(typed) === "" || tried.size >= ANSWER_TRIES) return [];
  if (isRightAnswer(checkpoint, typed)) return null;
  const kept = tidy(tidy(typed).slice(0, LONGEST_ANSWER));
  return tried.has(answerKey(kept)) ? [] : [kept];
}

/** Their visit here, if another press could still put it right. `arrivals` are all of the player's. */
export function heldAtPost(
  { game, checkpoint }: { game: Game; checkpoint: Checkpoint },
  arrivals: readonly Arrival[],
  at: number,
): Arrival | undefined {
  const latest = arrivals.find((each) => each.checkpointId === checkpoint.id && !each.superseded);
  if (latest?.ruling !== null || !(isFar(checkpoint, latest) || owesAnswer(checkpoint, latest)))
    return undefined;
  return game.revisitSeconds === null || isStillThere(arrivals, latest, at) ? latest : undefined;
}

/** The held arrival after another press. Holding back a position or an answer never improves it. */
export function pressedAgain(
  checkpoint: Checkpoint,
  arrivals: readonly Arrival[],
  held: Arrival,
  { distanceMetres, wrongAnswers, ...seen }: PostPress,
): Arrival {
  const distances = [held.distanceMetres, distanceMetres].filter((each) => each !== null);
  const arrival = {
    ...held,
    distanceMetres: distances.length > 0 ? Math.min(...distances) : null,
    wrongAnswers: held.wrongAnswers && wrongAnswers && [...held.wrongAnswers, ...wrongAnswers],
  };
  const { arrivedAt, receivedAt, entry } = seen;
  const retimed = { ...arrival, arrivedAt, receivedAt, entry };
  // They were not here before, so it is this press that counts.
  if (isFar(checkpoint, held)) return isFar(checkpoint, arrival) ? arrival : { ...retimed, repeats: [] };
  if (arrivedAt <= held.arrivedAt || isStillThere(arrivals, held, arrivedAt)) return arrival;
  // Or every answer could be looked up after the finish, and score as of the first press.
  if (!owesAnswer(checkpoint, arrival)) return withRepeats(retimed, [held]);
  const isSighting = arrivedAt - lastTapAt(held) > MINUTE && !isFar(checkpoint, { distanceMetres });
  return isSighting ? withRepeats(arrival, [{ ...seen, staffId: null }]) : arrival;
}
