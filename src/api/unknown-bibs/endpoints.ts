import { ok } from "neverthrow";
import { discardUnknownBib, matchUnknownBib } from "../../checkin/unknown-bibs/match.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import { withUnknownBib } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { pageById, pageQuery } from "../paging.ts";
import { match, matchAnswer, showUnknownBib, unknownBibAnswer, unknownBibList } from "./schemas.ts";

const ALL = "/api/games/:game/unknown-bibs";
const ONE = `${ALL}/:unknownBib`;

export function unknownBibEndpoints(api: Endpoints, web: Web): void {
  api.get(
    ALL,
    {
      id: "listUnknownBibs",
      summary: "List the bibs and times that have no player yet, in order of entry",
      access: gameStaff,
      input: pageQuery,
      answer: unknownBibList,
    },
    async ({ game }, query) => {
      const { items, next } = await pageById(query, (page) =>
        web.store.find("unknownBibs", { gameId: game.id, open: true }, page),
      );
      return ok({ items: items.map((each) => showUnknownBib(each, game)), next });
    },
  );

  api.get(
    ONE,
    {
      id: "readUnknownBib",
      summary: "Read an unknown bib",
      access: withUnknownBib(gameStaff),
      input: nothing,
      answer: unknownBibAnswer,
    },
    async ({ game, unknown }) => ok(showUnknownBib(unknown, game)),
  );

  api.patch(
    ONE,
    {
      id: "matchUnknownBib",
      summary: "Match an unknown bib to a player",
      description:
        "It becomes a witnessed arrival at its own time, or a sighting if they have that visit already.",
      access: withUnknownBib(gameOrganiser),
      input: match,
      answer: matchAnswer,
      refusals: ["player_unknown"],
    },
    async ({ staff, game, unknown }, { player }) =>
      (await matchUnknownBib(web, staff, unknown.id, player)).map(({ arrival }) => ({
        ...showUnknownBib(unknown, game),
        player,
        arrival: arrival.id,
      })),
  );

  api.delete(
    ONE,
    {
      id: "discardUnknownBib",
      summary: "Discard an unknown bib",
      description: "A marshal may do this only at their own checkpoints.",
      access: withUnknownBib(gameStaff),
      refusals: ["not_your_checkpoint"],
    },
    ({ staff, unknown }) => discardUnknownBib(web, staff, unknown.id),
  );
}
