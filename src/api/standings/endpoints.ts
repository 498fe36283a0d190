import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { gameStaff } from "../../web/access.ts";
import type { Endpoints } from "../endpoints.ts";
import { pageStandings, standingsQuery } from "./list-standings.ts";
import { showStanding, standingList } from "./schemas.ts";

export function standingEndpoints(api: Endpoints, boards: Scoreboards): void {
  api.get(
    "/api/games/:game/standings",
    {
      id: "listStandings",
      summary: "Rank players or teams, best first",
      description: "Later pages count only the confirmations that the first page counted.",
      access: gameStaff,
      input: standingsQuery,
      answer: standingList,
      refusals: ["route_unknown"],
    },
    async ({ game }, query) =>
      (await pageStandings(boards.of(game.id), query)).map(({ items, next }) => ({
        items: items.map((standing) => showStanding(standing, query.splits === "true")),
        next,
      })),
  );
}
