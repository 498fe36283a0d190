import type { Game, Player } from "../../core/records/games.ts";
import { endOf, nextStep, type Sentence } from "../../core/rules/next-step.ts";
import { deadlineOf } from "../../core/rules/scoring.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import { scorecardsOf } from "../../platform/scoreboard/load.ts";
import type { Web } from "../../web/web.ts";
import type { Place, Places } from "./places.ts";
import { type Progress, progressOf, type Stop } from "./progress.ts";

/** What the list of stops may add to a page that has to stay under 6 KB, whatever the clues. */
const STOPS_BYTES = 1200;
const BYTES_AROUND_A_STOP = 30;

/** What a player's own pages depend on. */
export interface PlayerWeb extends Web {
  places: Places;
}

/** A player's game so far. */
export interface OwnGame extends Progress {
  next: Sentence[];
  /** From their latest stop. It is not repeated in the list. */
  clue: string | null;
  /** How many of the first stops are left out. */
  hidden: number;
  points: number | null;
  deadline: number | undefined;
  minutesLeft: number;
  places: { own?: Place; team?: Place };
}

export interface Detail {
  /** Someone at a desk needs only their code or their button, and needs it at once. */
  waiting: boolean;
  allStops: boolean;
}

export async function ownGame(
  web: PlayerWeb,
  game: Game,
  player: Player,
  detail: Detail,
): Promise<OwnGame | undefined> {
  const [contest, now] = [await contestOf(web.store, game), web.clock()];
  const [card] = await scorecardsOf(web.store, contest, [player]);
  if (!card) return undefined;
  const progress = progressOf(card);
  const latest = progress.stops.findLast(({ state }) => state !== "unconfirmed" && state !== "off_route");
  const clue = latest?.clue ?? null;
  const all = progress.stops.map((stop) => (stop === latest ? { ...stop, clue: null } : stop));
  const stops = detail.allStops ? all : lastThatFit(all);
  const deadline = endOf(game, card) ? undefined : deadlineOf(card);
  return {
    ...progress,
    stops,
    hidden: all.length - stops.length,
    clue,
    next: detail.waiting ? [] : nextStep(game, card, clue !== null, now),
    points: card.score.points === progress.reached ? null : card.score.points,
    deadline,
    minutesLeft: Math.min(
      Math.floor(((deadline ?? now) - now) / MINUTE),
      card.itinerary.timeLimitMinutes ?? 0,
    ),
    places: detail.waiting ? {} : await web.places.of(contest, card),
  };
}

function lastThatFit(stops: readonly Stop[]): Stop[] {
  let bytes = 0;
  const tooMany = stops.findLastIndex(({ name, clue }) => {
    bytes += Buffer.byteLength(name + (clue ?? "")) + BYTES_AROUND_A_STOP;
    return bytes > STOPS_BYTES;
  });
  return stops.slice(tooMany + 1);
}
