import { newPlayer } from "../../../src/platform/new-player.ts";
import { client } from "../../api/client.ts";
import { startGame } from "../games/support.ts";

/** A game in London with its API, and quick ways to fill it. */
export async function startRoster(options = {}, settings = {}) {
  const app = await startGame(options, settings);
  const { body: document } = await app.visitor().json("GET", "/api/openapi.json");
  const api = client(document, app.admin);
  const root = `/api${app.base}`;
  return {
    ...app,
    api,
    root,
    addRoute: (name: string, checkpoints = [app.checkpoint], more = {}) =>
      api.create(`${root}/routes`, { name, checkpoints: checkpoints.map(({ id }) => id), ...more }),
    /** Players with no phone, named P1, P2 and so on. */
    async addMany(count: number, detailsOf = (_n: number) => ({})) {
      const players = Array.from({ length: count }, (_, index) => {
        const n = index + 1;
        const usual = { name: `P${n}`, bib: `${n}`, phone: null, team: null, locale: null };
        return newPlayer(app.game.id, { ...usual, ...detailsOf(n) });
      });
      await app.store.transact(async (tx) => {
        for (const player of players) tx.put("players", player);
      });
      return players;
    },
    async addStranger() {
      const other = await api.create("/api/games", { name: "Other" });
      return app.addPlayer({ bib: "" }, other.id);
    },
    roster: () => app.store.find("players", { gameId: app.game.id }),
    recorded: (action: string) => app.store.find("activity", { action }),
  };
}

export function textsOf(page, selector: string) {
  return page
    .$(selector)
    .toArray()
    .map((each) => page.$(each).text().trim());
}

export const namesOn = (page) => textsOf(page, "#selection tbody th a");
export const idsOf = (players) => players.map(({ id }) => id);
