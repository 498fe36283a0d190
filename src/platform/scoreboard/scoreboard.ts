import { isDeepStrictEqual } from "node:util";
import type { TableName } from "../../core/records/tables.ts";
import { type Contest, termsOf } from "../../core/rules/itinerary.ts";
import type { Scorecard } from "../../core/rules/scoring.ts";
import { compareEntrants, type Entrant, entrantId, type RankedBy } from "../../core/rules/standings.ts";
import { KeyedQueue } from "../keyed-queue.ts";
import { contestOf } from "../look-ups/course.ts";
import type { Change, Store } from "../store/store.ts";
import { inOrder, loadScorecards, scorecardsOf } from "./load.ts";

/** Past this many changed players, reading the game again in turns is kinder than one long read. */
const MOST_RESCORED = 500;

export interface Results extends Contest {
  cards: readonly Scorecard[];
}

export interface Ranking extends Contest {
  /** Best first. */
  entrants: readonly Entrant[];
}

const SCORED_FROM: ReadonlySet<TableName> = new Set([
  "arrivals",
  "adjustments",
  "players",
  "checkpoints",
  "routes",
  "games",
]);

/** Whether a change can alter a game's results. */
export function bearsOnResults({ table }: Change): boolean {
  return SCORED_FROM.has(table);
}

/** One game's scorecards. Each read first rescores the players who have changed since the last, and only them. */
export class Scoreboard {
  readonly #store: Store;
  readonly #gameId: string;
  readonly #turns = new KeyedQueue();
  readonly #orders = new Map<RankedBy, readonly Entrant[]>();
  #contest: Contest | undefined;
  #results: Results | undefined;
  #cards = new Map<string, Scorecard>();
  #changedPlayers = new Set<string>();
  #contestChanged = false;
  #anythingChanged = false;

  constructor(store: Store, gameId: string) {
    this.#store = store;
    this.#gameId = gameId;
  }

  note({ playerId }: Change): void {
    if (playerId === undefined) this.#contestChanged = true;
    else this.#changedPlayers.add(playerId);
  }

  noteUnknown(): void {
    this.#anythingChanged = true;
  }

  /** The same object for as long as nothing changes. Undefined once the game is erased. */
  results(): Promise<Results | undefined> {
    return this.#read(async (contest) => {
      this.#results ??= { ...contest, cards: [...this.#cards.values()] };
      return this.#results;
    });
  }

  ranking(by: RankedBy): Promise<Ranking | undefined> {
    return this.#read(async (contest) => {
      const entrants = this.#orders.get(by) ?? (await inOrder(contest, by, this.#cards.values()));
      this.#orders.set(by, entrants);
      return { ...contest, entrants };
    });
  }

  async #read<T>(view: (contest: Contest) => Promise<T>): Promise<T | undefined> {
    // Another process may have acknowledged a change that we have yet to hear of.
    await this.#store.caughtUp();
    return this.#turns.run("read", async () => {
      this.#contest = await this.#catchUp();
      return this.#contest && view(this.#contest);
    });
  }

  async #catchUp(): Promise<Contest | undefined> {
    const before = this.#anythingChanged ? undefined : this.#contest;
    const changed = this.#changedPlayers;
    const known = this.#contestChanged ? undefined : before;
    if (!known || changed.size > 0) this.#results = undefined;
    // Cleared first: what changes during these reads is caught next time, and if one fails, all is read again.
    this.#contest = undefined;
    this.#changedPlayers = new Set();
    this.#contestChanged = false;
    this.#anythingChanged = false;

    const contest = known ?? (await this.#loadContest());
    if (contest && before && scoreAlike(before, contest) && changed.size <= MOST_RESCORED) {
      if (changed.size > 0) await this.#rescore(contest, changed);
      return contest;
    }
    const cards = contest ? await loadScorecards(this.#store, contest) : [];
    this.#cards = new Map(cards.map((card) => [card.player.id, card]));
    this.#orders.clear();
    return contest;
  }

  async #loadContest(): Promise<Contest | undefined> {
    const game = await this.#store.get("games", this.#gameId);
    return game && contestOf(this.#store, game);
  }

  async #rescore(contest: Contest, changed: ReadonlySet<string>): Promise<void> {
    const players = await this.#store.find("players", { id: [...changed] });
    const fresh = await scorecardsOf(this.#store, contest, players);
    const stale = [...changed].flatMap((id) => this.#cards.get(id) ?? []);
    // Only the removed are deleted, so that the rest keep their order and lists do not shuffle.
    const remaining = new Set(players.map(({ id }) => id));
    for (const id of changed) if (!remaining.has(id)) this.#cards.delete(id);
    for (const card of fresh) this.#cards.set(card.player.id, card);

    for (const [by, entrants] of this.#orders) {
      const touched = new Set([...stale, ...fresh].map(({ player }) => entrantId(player, by)));
      const mates = entrants
        .filter(({ id }) => touched.has(id))
        .flatMap(({ members }) => members.filter(({ player }) => !changed.has(player.id)));
      const others = entrants.filter(({ id }) => !touched.has(id));
      // Both parts are in order already, so this sort is a single merge.
      this.#orders.set(
        by,
        others.concat(await inOrder(contest, by, [...mates, ...fresh])).sort(compareEntrants),
      );
    }
  }
}

/** So that publishing, say, rescores nobody. */
function scoreAlike(a: Contest, b: Contest): boolean {
  const terms = ({ game, course, routes }: Contest): unknown[] => [
    termsOf(game, undefined),
    game.teamRule,
    game.revisitSeconds,
    course,
    routes,
  ];
  return a === b || isDeepStrictEqual(terms(a), terms(b));
}
