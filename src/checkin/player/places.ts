import type { Contest } from "../../core/rules/itinerary.ts";
import type { Scorecard } from "../../core/rules/scoring.ts";
import { type Entrant, entrantOf, type RankedBy, rankAmong } from "../../core/rules/standings.ts";
import { scorecardsOf } from "../../platform/scoreboard/load.ts";
import { Paced, type Reading } from "../../platform/scoreboard/paced.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import type { Services } from "../../platform/services.ts";

export type Place = ReturnType<typeof rankAmong>;

interface Order extends Reading {
  entrants: readonly Entrant[];
}

/** Where players stand. Their own score is always fresh; in a large game, their rivals' may be some seconds old. */
export class Places {
  readonly #services: Services;
  readonly #boards: Scoreboards;
  readonly #orders: Record<RankedBy, Paced<Order>>;

  constructor(services: Services, boards: Scoreboards) {
    this.#services = services;
    this.#boards = boards;
    const paced = (by: RankedBy): Paced<Order> =>
      new Paced(services, async (board) => {
        const entrants = (await board.ranking(by))?.entrants;
        const players = entrants?.reduce((sum, { members }) => sum + members.length, 0) ?? 0;
        return entrants && { entrants, players, at: services.clock() };
      });
    this.#orders = { player: paced("player"), team: paced("team") };
  }

  async of(contest: Contest, card: Scorecard): Promise<{ own?: Place; team?: Place }> {
    const { store } = this.#services;
    const { gameId, teamKey, routeId } = card.player;
    const own = await this.#place(contest, "player", [card]);
    if (teamKey === null) return { own };
    const members = await store.find("players", { gameId, teamKey, routeId });
    return { own, team: await this.#place(contest, "team", await scorecardsOf(store, contest, members)) };
  }

  /** None for someone who has yet to start, or is no longer in the running. */
  async #place(contest: Contest, by: RankedBy, cards: readonly Scorecard[]): Promise<Place | undefined> {
    const entrant = cards.length > 0 ? entrantOf(contest, by, cards) : undefined;
    if (entrant?.status !== "out" && entrant?.status !== "finished") return undefined;
    const order = await this.#orders[by].of(this.#boards.of(contest.game.id));
    return order && rankAmong(order.entrants, entrant);
  }
}
