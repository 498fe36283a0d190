import { setTimeout as sleep } from "node:timers/promises";
import type { Checkpoint } from "../../core/records/games.ts";
import { visitsDue } from "../../core/rules/itinerary.ts";
import { MINUTE, SECOND } from "../../core/rules/time.ts";
import { type Turn, turnAt } from "../../core/rules/turns.ts";
import { inTurns } from "../../platform/in-turns.ts";
import type { Results, Scoreboard } from "../../platform/scoreboard/scoreboard.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { type Survey, survey } from "../../platform/scoreboard/survey.ts";
import type { Services } from "../../platform/services.ts";

/** Up to this many players, a desk waits for a fresh survey. Past it, the desk takes the last, and a new one is made meanwhile. */
const MOST_SURVEYED_AT_ONCE = 500;
/** So that surveys take the same small share of the time in a game of any size. */
const REST_MS_PER_PLAYER = 5;
/** A very large game's first survey is not waited for: its desks show bib order until it is ready. */
const PATIENCE_MS = SECOND;

/** By player, those who are out and have a visit to make at a checkpoint, the soonest first. */
export type Lineup = ReadonlyMap<string, Turn>;

interface Snapshot {
  results: Results;
  survey: Survey;
  at: number;
  lineups: Map<string, Promise<Lineup>>;
}

interface Watched {
  snapshot?: Snapshot;
  renewing?: Promise<void>;
}

/** Who is due next at each desk. */
export class Lineups {
  readonly #services: Services;
  readonly #boards: Scoreboards;
  /** It lasts as long as the game's scoreboard does. */
  readonly #games = new WeakMap<Scoreboard, Watched>();

  constructor(services: Services, boards: Scoreboards) {
    this.#services = services;
    this.#boards = boards;
  }

  async at(checkpoint: Checkpoint): Promise<Lineup | undefined> {
    const snapshot = await this.#snapshotOf(this.#boards.of(checkpoint.gameId));
    if (!snapshot) return undefined;
    const lineup = snapshot.lineups.get(checkpoint.id) ?? lineUp(checkpoint, snapshot);
    snapshot.lineups.set(checkpoint.id, lineup);
    return lineup;
  }

  async #snapshotOf(board: Scoreboard): Promise<Snapshot | undefined> {
    const watched = this.#games.get(board) ?? {};
    this.#games.set(board, watched);
    const { snapshot } = watched;
    const players = snapshot?.results.cards.length ?? 0;
    if (!snapshot)
      await Promise.race([this.#renewOnce(board, watched), sleep(PATIENCE_MS, null, { ref: false })]);
    else if (players <= MOST_SURVEYED_AT_ONCE) await this.#renew(board, watched);
    else if (this.#services.clock() - snapshot.at >= players * REST_MS_PER_PLAYER)
      this.#renewOnce(board, watched);
    return watched.snapshot;
  }

  #renewOnce(board: Scoreboard, watched: Watched): Promise<void> {
    watched.renewing ??= this.#renew(board, watched)
      .catch((err: unknown) => this.#services.log.warn({ err }, "Who is due next could not be worked out"))
      .finally(() => {
        watched.renewing = undefined;
      });
    return watched.renewing;
  }

  async #renew(board: Scoreboard, watched: Watched): Promise<void> {
    const [results, at] = [await board.results(), this.#services.clock()];
    const holds = results === watched.snapshot?.results && at - (watched.snapshot?.at ?? 0) < MINUTE;
    if (!holds)
      watched.snapshot = results && { results, survey: await survey(results), at, lineups: new Map() };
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
