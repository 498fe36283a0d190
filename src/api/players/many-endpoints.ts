import { changePlayers } from "../../organise/players/change-players.ts";
import { giveBibs } from "../../organise/players/give-bibs.ts";
import { SELECTION_LIMIT } from "../../organise/players/list-form.ts";
import { removePlayers } from "../../organise/players/remove-players.ts";
import { gameOrganiser } from "../../web/access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import {
  changedAnswer,
  changesToMany,
  manyPlayers,
  newBibs,
  playerList,
  removedAnswer,
  showPlayer,
} from "./schemas.ts";

const OF_A_SELECTION = ["nobody_selected", "player_unknown"] as const;

export function manyPlayersEndpoints(api: Endpoints, web: Web): void {
  api.post(
    "/api/games/:game/players/change",
    {
      id: "changePlayers",
      summary: "Give many players the same route, class, team, start or status",
      description: "All of them or none. A field that is left out stays as it is, and null clears it.",
      access: gameOrganiser,
      input: changesToMany,
      answer: changedAnswer,
      bodyLimit: SELECTION_LIMIT,
      refusals: [...OF_A_SELECTION, "changes_missing", "route_unknown", "too_long", "year_out_of_range"],
    },
    ({ staff, game }, { players, route, ...changes }) =>
      changePlayers(web, staff, game.id, players, { ...changes, routeId: route }),
  );

  api.post(
    "/api/games/:game/players/remove",
    {
      id: "removePlayers",
      summary: "Remove many players and their arrivals",
      description: "All of them or none.",
      access: gameOrganiser,
      input: manyPlayers,
      answer: removedAnswer,
      bodyLimit: SELECTION_LIMIT,
      refusals: OF_A_SELECTION,
    },
    async ({ staff, game }, input) =>
      (await removePlayers(web, staff, game.id, input.players)).map(({ players, arrivals }) => ({
        players: players.length,
        arrivals: arrivals.length,
      })),
  );

  api.post(
    "/api/games/:game/bibs",
    {
      id: "giveBibs",
      summary: "Give a bib to every player without one",
      description:
        "The lowest free numbers, in order of entry. One that an unmatched unknown bib carries is not free. It answers with those players.",
      access: gameOrganiser,
      input: newBibs,
      answer: playerList,
      refusals: ["number_out_of_range"],
    },
    async (visitor, { from = null }) =>
      (await giveBibs(web, visitor.staff, visitor.game.id, from)).map(({ players }) => ({
        items: players.map((player) => showPlayer(player, visitor)),
        next: null,
      })),
  );
}
