import type { Checkpoint, Game } from "../records/games.ts";
import type { Values } from "../wording/fill.ts";
import type { Phrase } from "../wording/languages.ts";
import { OPEN_LAPS, scheduledStart } from "./itinerary.ts";
import { journeyOf } from "./journey.ts";
import { ANSWER_TRIES, answersTried, owesAnswer } from "./posts.ts";
import type { Scorecard } from "./scoring.ts";
import { MINUTE } from "./time.ts";

const MOST_NAMED = 5;

export interface Sentence {
  phrase: Phrase;
  values?: Values;
  /** The instant that its `{time}` stands for. */
  at?: number;
}

/** When their time is up, while it runs. */
export function deadlineOf(game: Game, card: Scorecard): number | undefined {
  const { timeLimitMinutes: limit } = card.itinerary;
  const { startedAt } = card.score;
  return limit === null || startedAt === null || endOf(game, card) ? undefined : startedAt + limit * MINUTE;
}

/** What a player should do now. `clue` says that they hold one which leads on. */
export function nextStep(game: Game, card: Scorecard, clue: boolean, now: number): Sentence[] {
  const end = endOf(game, card);
  if (end) return [{ phrase: end }];
  const { player, itinerary, visits } = card;
  const last = visits.at(-1);
  const arrivals = visits.map(({ arrival }) => arrival);
  if (
    last &&
    owesAnswer(last.checkpoint, last.arrival) &&
    answersTried(last.checkpoint, arrivals).size < ANSWER_TRIES
  )
    return [{ phrase: "next_question", values: { checkpoint: last.checkpoint.name } }];

  const { stops } = journeyOf(card).ahead;
  const ahead =
    itinerary.order === "fixed" || (visits.length === 0 && itinerary.opening.length > 0)
      ? stops.slice(0, 1)
      : stops;
  if (ahead.length === 0) return [{ phrase: "next_none" }];
  const startsAt = scheduledStart(itinerary, player) ?? -Infinity;
  const start: Sentence[] = startsAt > now ? [{ phrase: "next_start", at: startsAt }] : [];
  return [...start, whereTo(game, ahead, clue, visits.length === 0), { phrase: howAt(ahead) }];
}

function endOf({ finishedAt }: Game, { player, itinerary, score }: Scorecard): Phrase | undefined {
  const { status, home } = score;
  // With open laps, the line is the finish only until they go round again.
  const mayGoOn = itinerary.laps === OPEN_LAPS && status === "finished" && !player.withdrawn;
  if (status === "finished" && !mayGoOn && (home || score.splits.every(Boolean))) return "next_done";
  if (status === "dnf" || status === "dns" || status === "dsq" || (home && !mayGoOn && status !== "nc"))
    return `status_${status}`;
  return finishedAt === null ? undefined : "next_over";
}

function whereTo(
  { nameNext }: Game,
  ahead: readonly Checkpoint[],
  clue: boolean,
  isFirst: boolean,
): Sentence {
  if (nameNext) {
    const names = ahead.slice(0, MOST_NAMED).map(({ name }) => name);
    const checkpoint = [...names, ...(ahead.length > MOST_NAMED ? ["…"] : [])].join(", ");
    return { phrase: ahead.length === 1 ? "next_named" : "next_any_named", values: { checkpoint } };
  }
  if (ahead.length > 1) return { phrase: "next_any", values: { left: ahead.length } };
  if (clue) return { phrase: "next_clue" };
  return { phrase: isFirst ? "next_first" : "next_unnamed" };
}

function howAt(ahead: readonly Checkpoint[]): Phrase {
  if (ahead.every(({ unstaffed }) => unstaffed)) return "how_post";
  return ahead.some(({ unstaffed }) => unstaffed) ? "how_either" : "how_desk";
}
