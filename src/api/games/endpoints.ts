import { ok } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { withGameSettings } from "../../core/rules/games.ts";
import { problemsIn, refuse } from "../../core/rules/refusal.ts";
import { newGame as blankGame } from "../../organise/games/defaults.ts";
import { eraseGame } from "../../organise/games/erase-game.ts";
import { createGame, reissueJoinLink, setFinished, updateGame } from "../../organise/games/save-game.ts";
import { gamesMarshalledBy } from "../../platform/look-ups/own-games.ts";
import type { Reader, Where } from "../../platform/store/store.ts";
import { anyStaff, gameOrganiser, gameStaff, organiser } from "../../web/access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { pageById, pageQuery } from "../paging.ts";
import { gameAnswer, gameChanges, gameList, newGame, showGame } from "./schemas.ts";

const ALL = "/api/games";
const ONE = `${ALL}/:game`;
const REFUSALS = [
  "name_missing",
  "too_long",
  "time_zone_unknown",
  "country_unknown",
  "year_out_of_range",
  "number_out_of_range",
  "locale_invalid",
] as const;

export function gameEndpoints(api: Endpoints, web: Web): void {
  const { store, site } = web;
  const show = (game: Game): ReturnType<typeof showGame> => showGame(site, game);

  api.get(
    ALL,
    {
      id: "listGames",
      summary: "List the games that you have a part in, oldest first",
      access: anyStaff,
      input: pageQuery,
      answer: gameList,
    },
    async ({ staff }, query) => {
      const theirs = await openTo(store, staff);
      const { items, next } = await pageById(query, (page) => store.find("games", theirs, page));
      return ok({ items: items.map(show), next });
    },
  );

  api.create(
    ALL,
    {
      id: "createGame",
      summary: "Create a game, with no checkpoints",
      access: organiser,
      input: newGame,
      answer: gameAnswer,
      refusals: REFUSALS,
      problemsWith: (fields) =>
        problemsIn(withGameSettings(blankGame({ name: "", country: site.defaultCountry }), fields)),
    },
    async ({ staff }, input) => (await createGame(web, staff, input)).map(show),
  );

  api.get(
    ONE,
    { id: "readGame", summary: "Read a game", access: gameStaff, input: nothing, answer: gameAnswer },
    async ({ game }) => ok(show(game)),
  );

  api.patch(
    ONE,
    {
      id: "updateGame",
      summary: "Change a game",
      access: gameOrganiser,
      input: gameChanges,
      answer: gameAnswer,
      refusals: [...REFUSALS, "phones_are_shared"],
      problemsWith: (fields, { game }) => problemsIn(withGameSettings(game, fields)),
    },
    async ({ staff, game }, { finished, ...changes }) => {
      let saved = await updateGame(web, staff, game.id, changes);
      if (saved.isOk() && finished !== undefined) saved = await setFinished(web, staff, game.id, finished);
      return saved.map(show);
    },
  );

  api.post(
    `${ONE}/join-link`,
    {
      id: "reissueJoinLink",
      summary: "Replace the link for joining",
      access: gameOrganiser,
      input: nothing,
      answer: gameAnswer,
    },
    async ({ staff, game }) => (await reissueJoinLink(web, staff, game.id)).map(show),
  );

  api.delete(
    ONE,
    {
      id: "deleteGame",
      summary: "Erase a game and all that is known of its players, for good",
      access: gameOrganiser,
      refusals: ["not_purged"],
    },
    async ({ staff, game }) =>
      (await eraseGame(web, staff, game.id, game.name)).andThen(({ purged }) =>
        purged ? ok() : refuse("not_purged"),
      ),
  );
}

async function openTo(reader: Reader, staff: Staff): Promise<Where<Game>> {
  return staff.role === "organiser" ? {} : { id: await gamesMarshalledBy(reader, staff) };
}
