import type { Checkpoint, Game } from "../records/games.ts";
import type { Values } from "../wording/fill.ts";
import type { Phrase } from "../wording/languages.ts";
import type { Judged } from "./flags.ts";
import { OPEN_LAPS, scheduledStart } from "./itinerary.ts";
import { journeyOf } from "./journey.ts";
import { isHeld, owesAnswer, triesAt } from "./posts.ts";
import type { Scorecard } from "./scoring.ts";

const MOST_NAMED = 5;

export interface Sentence {
  phrase: Phrase;
  values?: Values;
  /** The instant that its `{time}` stands for. */
  at?: number;
}

/** What a player should do now. `clue` says that they hold one which leads on. */
export function nextStep(game: Game, card: Scorecard, clue: boolean, now: number): Sentence[] {
  const { player, itinerary, visits, score } = card;
  const end = endOf(game, card);
  const isOver = game.finishedAt !== null || player.withdrawn || player.status !== null;
  const mendable = isOver ? [] : visits.filter((visit) => canMend(card, visit));
  const mend = mendable.slice(-MOST_NAMED).map(
    ({ checkpoint, flags }): Sentence => ({
      phrase: flags.includes("far") ? "next_nearer" : "next_question",
      values: { checkpoint: checkpoint.name },
    }),
  );
  if (mendable.length > 0 && mendable.at(-1) === visits.at(-1)) return score.home ? mend.slice(-1) : mend;
  if (end) return [{ phrase: end }];

  const { stops } = journeyOf(card).ahead;
  const inOrder = itinerary.order === "fixed" || (visits.length === 0 && itinerary.opening.length > 0);
  const controls = stops.filter((stop) => stop !== itinerary.line);
  const ahead = inOrder || controls.length === 0 ? stops.slice(0, 1) : controls;
  if (ahead.length === 0) return mend.length > 0 ? mend : [{ phrase: "next_none" }];
  const startsAt = scheduledStart(itinerary, player) ?? -Infinity;
  const start: Sentence[] = startsAt > now ? [{ phrase: "next_start", at: startsAt }] : [];
  const last: Sentence[] =
    !inOrder && controls.length > 0 && controls.length < stops.length ? [{ phrase: "next_finish_last" }] : [];
  return [
    ...start,
    ...mend,
    whereTo(game, ahead, clue, visits.length === 0),
    { phrase: howAt(ahead) },
    ...last,
  ];
}

/** Whether going back to the sign would make it count. */
function canMend({ visits }: Scorecard, visit: Judged): boolean {
  const { checkpoint, arrival, extra } = visit;
  const isOpen = checkpoint.unstaffed && extra === null && arrival.ruling === null && !arrival.superseded;
  if (!isOpen || !isHeld(checkpoint, arrival)) return false;
  return (
    !owesAnswer(checkpoint, arrival) ||
    triesAt(
      checkpoint,
      visits.map((each) => each.arrival),
    ).left > 0
  );
}

/** What to say once there is nothing left for them to do. */
export function endOf({ finishedAt }: Game, { player, itinerary, score }: Scorecard): Phrase | undefined {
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
