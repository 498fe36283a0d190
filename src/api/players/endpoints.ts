import { ok, safeTry } from "neverthrow";
import { type PlayerInput, readPlayer } from "../../core/rules/players.ts";
import { tidy } from "../../core/rules/text.ts";
import { removePlayer } from "../../organise/players/remove-player.ts";
import { addPlayer, editPlayer } from "../../organise/players/save-player.ts";
import { setWithdrawn } from "../../safety/still-out/withdraw.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import { withPlayer } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { pageById, pageQuery } from "../paging.ts";
import { newPlayer, playerAnswer, playerChanges, playerList, showPlayer } from "./schemas.ts";

const ALL = "/api/games/:game/players";
const ONE = `${ALL}/:player`;
const REFUSALS = [
  "name_missing",
  "too_long",
  "phone_invalid",
  "phone_digits_lost",
  "locale_invalid",
  "duplicate_phone",
  "duplicate_bib",
] as const;

export function playerEndpoints(api: Endpoints, web: Web): void {
  const { store } = web;

  api.get(
    ALL,
    {
      id: "listPlayers",
      summary: "List players, in order of entry",
      access: gameStaff,
      input: pageQuery,
      answer: playerList,
    },
    async ({ game }, query) => {
      const { items, next } = await pageById(query, (page) =>
        store.find("players", { gameId: game.id }, page),
      );
      return ok({ items: items.map(showPlayer), next });
    },
  );

  api.create(
    ALL,
    {
      id: "createPlayer",
      summary: "Add a player",
      access: gameStaff,
      input: newPlayer,
      answer: playerAnswer,
      refusals: REFUSALS,
      problemsWith: (fields, { game }) => readPlayer(asTyped({ name: "", ...fields }), game.country).problems,
    },
    async ({ staff, game }, input) =>
      (await addPlayer(web, staff, game.id, asTyped(input))).map(({ player }) => showPlayer(player)),
  );

  api.get(
    ONE,
    {
      id: "readPlayer",
      summary: "Read a player",
      access: withPlayer(gameStaff),
      input: nothing,
      answer: playerAnswer,
    },
    async ({ player }) => ok(showPlayer(player)),
  );

  api.patch(
    ONE,
    {
      id: "updatePlayer",
      summary: "Change a player",
      access: withPlayer(gameOrganiser),
      input: playerChanges,
      answer: playerAnswer,
      refusals: REFUSALS,
      problemsWith: (fields, { game, player }) =>
        readPlayer(asTyped({ ...player, ...fields }), game.country).problems,
    },
    async ({ staff, player }, { withdrawn = player.withdrawn, ...details }) =>
      safeTry(async function* () {
        const typed = "phone" in details ? asTyped(details) : details;
        let saved = player;
        if (Object.keys(typed).length > 0)
          saved = (yield* await editPlayer(web, staff, player.id, typed)).player;
        if (withdrawn !== player.withdrawn)
          saved = yield* await setWithdrawn(web, staff, player.id, { withdrawn });
        return ok(showPlayer(saved));
      }),
  );

  api.delete(
    ONE,
    { id: "deletePlayer", summary: "Remove a player and their arrivals", access: withPlayer(gameOrganiser) },
    ({ staff, player }) => removePlayer(web, staff, player.id),
  );
}

/** The form has a box to tick for a player with no phone. Here, giving no number says the same. */
function asTyped<Fields extends Partial<PlayerInput>>(fields: Fields): Fields & { noPhone: boolean } {
  return { ...fields, noPhone: tidy(fields.phone ?? "") === "" };
}
