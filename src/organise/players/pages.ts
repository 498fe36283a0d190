import { formatPhone } from "../../core/rules/phones.ts";
import type { PlayerInput } from "../../core/rules/players.ts";
import { contactsOf } from "../../messaging/numbers/known.ts";
import { searchPlayers } from "../../platform/look-ups/find-players.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { paged } from "../../web/paging.ts";
import { withPlayer } from "../../web/record-access.ts";
import { good, type Notice, seeOther } from "../../web/redirect.ts";
import { field, fieldList, ownPath, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { removePlayer } from "./remove-player.ts";
import { addPlayer, editPlayer, type SavedPlayer } from "./save-player.ts";

const playersOrganiser = withPlayer(gameOrganiser);

export function playerPages(router: Router, web: Web): void {
  const { store, views } = web;

  router.get("/games/:game/players", gameOrganiser, async (ctx, { game }) => {
    const q = query(ctx, "q");
    const list = await paged(ctx, async (slice) =>
      contactsOf(web, await searchPlayers(store, game.id, q, slice)),
    );
    await views.page(ctx, "organise/players/list", {
      list,
      q,
      total: await store.count("players", { gameId: game.id }),
    });
  });

  router.get("/add", gameStaff, (ctx) =>
    views.page(ctx, "organise/players/add", { next: query(ctx, "next") }),
  );

  router.post("/add", gameStaff, async (ctx, { staff, game }) => {
    const form = readForm(ctx);
    const next = ownPath(field(ctx, "next")) ?? "/";
    const added = await addPlayer(web, staff, game.id, form);
    if (added.isErr()) return views.page(ctx, "organise/players/add", { form, next }, added.error);
    seeOther(ctx, next, noticeOf("Added", added.value));
  });

  router.get("/games/:game/players/:player", playersOrganiser, async (ctx, { player }) => {
    const form = {
      ...player,
      phone: player.phone && formatPhone(player.phone),
      noPhone: player.phone === null,
    };
    await views.page(ctx, "organise/players/edit", { player, form });
  });

  router.post("/games/:game/players/:player", playersOrganiser, async (ctx, { staff, game, player }) => {
    const form = readForm(ctx);
    const edited = await editPlayer(web, staff, player.id, form);
    if (edited.isErr()) return views.page(ctx, "organise/players/edit", { player, form }, edited.error);
    seeOther(ctx, `/games/${game.id}/players`, noticeOf("Saved", edited.value));
  });

  router.get("/games/:game/players/:player/remove", playersOrganiser, async (ctx, { course, player }) => {
    const arrivals = await store.find("arrivals", { playerId: player.id });
    const reached = course.filter(({ id }) => arrivals.some(({ checkpointId }) => checkpointId === id));
    await views.page(ctx, "organise/players/remove", { player, reached });
  });

  router.post("/games/:game/players/:player/remove", playersOrganiser, async (ctx, { staff, game, player }) =>
    (await removePlayer(web, staff, player.id)).map(({ name }) =>
      seeOther(ctx, `/games/${game.id}/players`, `Removed ${name}.`),
    ),
  );
}

function readForm(ctx: Context): PlayerInput {
  const [locale] = fieldList(ctx, "locale");
  return {
    name: field(ctx, "name"),
    phone: field(ctx, "phone"),
    noPhone: field(ctx, "noPhone") !== "",
    bib: field(ctx, "bib"),
    team: field(ctx, "team"),
    ...(locale !== undefined && { locale }),
  };
}

function noticeOf(done: string, { player, unlisted }: SavedPlayer): Notice {
  const text = `${done} ${player.name}.`;
  if (!unlisted || player.phone === null) return good(text);
  return {
    text: `${text} ${formatPhone(player.phone)} is not in a range known to be in use, so check it with them.`,
    tone: "warning",
  };
}
