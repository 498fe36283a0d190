import { ok, safeTry } from "neverthrow";
import { revokeTrust, trustOf } from "../../checkin/trust/trust.ts";
import { readEmergencyDetails } from "../../core/rules/emergency.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { type Enrolment, type PlayerInput, readEnrolment, readPlayer } from "../../core/rules/players.ts";
import { problemsIn, type Refusal } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { matchingByEntry } from "../../organise/players/filter.ts";
import { removePlayers } from "../../organise/players/remove-players.ts";
import { addPlayer, editPlayer } from "../../organise/players/save-player.ts";
import { giveStarts } from "../../organise/starts/give-starts.ts";
import { setWithdrawn } from "../../safety/still-out/withdraw.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import { withPlayer } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing, timeOrNull } from "../fields.ts";
import { pageById } from "../paging.ts";
import {
  newPlayer,
  newStarts,
  playerAnswer,
  playerChanges,
  playerList,
  playerQuery,
  showPlayer,
  trustAnswer,
} from "./schemas.ts";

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
  "route_unknown",
  "year_out_of_range",
] as const;

export function playerEndpoints(api: Endpoints, web: Web): void {
  const { store } = web;

  api.get(
    ALL,
    {
      id: "listPlayers",
      summary: "List players, in order of entry",
      description: "With filters, only those who match them all.",
      access: gameStaff,
      input: playerQuery,
      answer: playerList,
    },
    async (visitor, query) => {
      const { items, next } = await pageById(query, (page) =>
        matchingByEntry(store, visitor.game.id, query, page),
      );
      return ok({ items: items.map((player) => showPlayer(player, visitor)), next });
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
      refusals: [...REFUSALS, "forbidden"],
      problemsWith: (fields, visitor) => problemsOf(visitor, { name: "", ...withRouteId(fields) }),
    },
    async (visitor, { key, ...input }) =>
      (await addPlayer(web, visitor.staff, visitor.game.id, asTyped(withRouteId(input)), key)).map(
        ({ player }) => showPlayer(player, visitor),
      ),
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
    async (visitor) => ok(showPlayer(visitor.player, visitor)),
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
      problemsWith: (fields, visitor) => problemsOf(visitor, { ...visitor.player, ...withRouteId(fields) }),
    },
    async (visitor, { withdrawn = visitor.player.withdrawn, ...details }) =>
      safeTry(async function* () {
        const { staff, player } = visitor;
        const typed = withRouteId("phone" in details ? asTyped(details) : details);
        let saved = player;
        if (Object.keys(typed).length > 0)
          saved = (yield* await editPlayer(web, staff, player.id, typed)).player;
        if (withdrawn !== player.withdrawn)
          saved = yield* await setWithdrawn(web, staff, player.id, { withdrawn });
        return ok(showPlayer(saved, visitor));
      }),
  );

  api.delete(
    ONE,
    { id: "deletePlayer", summary: "Remove a player and their arrivals", access: withPlayer(gameOrganiser) },
    ({ staff, game, player }) => removePlayers(web, staff, game.id, [player.id]),
  );

  api.get(
    `${ONE}/trust`,
    {
      id: "readTrust",
      summary: "Say whether a player's phone is trusted",
      access: withPlayer(gameStaff),
      input: nothing,
      answer: trustAnswer,
    },
    async ({ game, player }) => {
      const trust = await trustOf(store, web.site, player);
      return ok({ trusted: trust !== undefined, since: timeOrNull(trust?.at ?? null, game.timeZone) });
    },
  );

  api.delete(
    `${ONE}/trust`,
    {
      id: "revokeTrust",
      summary: "Stop trusting a player's phone, until it passes another code",
      access: withPlayer(gameOrganiser),
    },
    ({ staff, player }) => revokeTrust(web, staff, player.id),
  );

  api.post(
    "/api/games/:game/starts",
    {
      id: "giveStarts",
      summary: "Give out start times, in waves or at an interval",
      description:
        "In bib order, with each team together. It answers with all of those players, in order of starting.",
      access: gameOrganiser,
      input: newStarts,
      answer: playerList,
      refusals: ["route_unknown", "nobody_to_start", "number_out_of_range", "year_out_of_range"],
    },
    async (visitor, { firstAt, intervalSeconds = null, waveSize = 1, ...who }) =>
      (
        await giveStarts(web, visitor.staff, visitor.game.id, withRouteId(who), {
          firstAt,
          intervalSeconds,
          waveSize,
        })
      ).map((players) => ({
        items: players.map((player) => showPlayer(player, visitor)),
        next: null,
      })),
  );
}

function problemsOf({ game, routes }: Contest, input: PlayerInput): Refusal[] {
  return [
    ...readPlayer(asTyped(input), game.country).problems,
    ...problemsIn(readEnrolment(input, routes), readEmergencyDetails(input, game.country)),
  ];
}

function withRouteId<Fields extends { route?: string | null }>(fields: Fields): Fields & Partial<Enrolment> {
  return fields.route === undefined ? fields : { ...fields, routeId: fields.route };
}

/** The form has a box to tick for a player with no phone. Here, giving no number says the same. */
function asTyped<Fields extends Partial<PlayerInput>>(fields: Fields): Fields & { noPhone: boolean } {
  return { ...fields, noPhone: tidy(fields.phone ?? "") === "" };
}
