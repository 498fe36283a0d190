import type { Checkpoint } from "../../core/records/games.ts";
import { visitsDue } from "../../core/rules/itinerary.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { type Turn, turnAt } from "../../core/rules/turns.ts";
import { inTurns } from "../../platform/in-turns.ts";
import { Paced, type Reading } from "../../platform/scoreboard/paced.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { type Survey, survey } from "../../platform/scoreboard/survey.ts";
import type { Services } from "../../platform/services.ts";

/** By player, those who are out and have a visit to make at a checkpoint, the soonest first. */
export type Lineup = ReadonlyMap<string, Turn>;

interface Snapshot extends Reading {
  results: Results;
  survey: Survey;
  lineups: Map<string, Promise<Lineup>>;
}

/** Who is due next at each desk. Until a very large game's first survey is ready, its desks show bib order. */
export class Lineups {
  readonly #boards: Scoreboards;
  readonly #snapshots: Paced<Snapshot>;

  constructor(services: Services, boards: Scoreboards) {
    this.#boards = boards;
    this.#snapshots = new Paced(services, async (board, last) => {
      const [results, at] = [await board.results(), services.clock()];
      if (last && results === last.results && at - last.at < MINUTE) return last;
      return (
        results && {
          results,
          players: results.cards.length,
          survey: await survey(results),
          at,
          lineups: new Map(),
        }
      );
    });
  }

  async at(checkpoint: Checkpoint): Promise<Lineup | undefined> {
    const snapshot = await this.#snapshots.of(this.#boards.of(checkpoint.gameId));
    if (!snapshot) return undefined;
    const lineup = snapshot.lineups.get(checkpoint.id) ?? lineUp(checkpoint, snapshot);
    snapshot.lineups.set(checkpoint.id, lineup);
    return lineup;
  }
}

async function lineUp(checkpoint: Checkpoint, { survey: { out, forecast }, at }: Snapshot): Promise<Lineup> {
  const coming: { id: string; sortKey: string; turn: Turn }[] = [];
  await inTurns(out, (where) => {
    const { player, itinerary } = where.card;
    const turn = turnAt(checkpoint, where, forecast, at);
    if (turn.visits < visitsDue(itinerary, checkpoint.id))
      coming.push({ id: player.id, sortKey: player.sortKey, turn });
  });
  coming.sort((a, b) => a.turn.order - b.turn.order || (a.sortKey < b.sortKey ? -1 : 1));
  return new Map(coming.map(({ id, turn }) => [id, turn]));
}
