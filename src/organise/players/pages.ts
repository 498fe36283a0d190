import { revokeTrust, trustOf } from "../../checkin/trust/trust.ts";
import { formatPhone } from "../../core/rules/phones.ts";
import { andThen } from "../../core/rules/refusal.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import { withPlayer } from "../../web/record-access.ts";
import { good, type Notice, seeOther } from "../../web/redirect.ts";
import { field, ownPath, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { playerForm, readPlayerForm } from "./form.ts";
import { listAddress } from "./list-form.ts";
import { removePlayers } from "./remove-players.ts";
import { addPlayer, editPlayer, type SavedPlayer } from "./save-player.ts";

const playersOrganiser = withPlayer(gameOrganiser);

export function playerPages(router: Router, web: Web): void {
  const { store, views } = web;

  router.get("/add", gameStaff, (ctx, { routes }) =>
    views.page(ctx, "organise/players/add", { routes, next: query(ctx, "next") }),
  );

  router.post("/add", gameStaff, async (ctx, { staff, game, routes }) => {
    const { form, settings } = readPlayerForm(ctx, game);
    const next = ownPath(field(ctx, "next")) ?? "/";
    const added = await andThen(settings, (input) => addPlayer(web, staff, game.id, input));
    if (added.isErr()) return views.page(ctx, "organise/players/add", { routes, form, next }, added.error);
    seeOther(ctx, next, noticeOf("Added", added.value));
  });

  router.get("/games/:game/players/:player", playersOrganiser, async (ctx, { game, routes, player }) => {
    const trust = await trustOf(store, web.site, player);
    await views.page(ctx, "organise/players/edit", { routes, player, trust, form: playerForm(player, game) });
  });

  router.post("/games/:game/players/:player/revoke", playersOrganiser, async (ctx, { staff, game, player }) =>
    (await revokeTrust(web, staff, player.id)).map(({ id, name }) =>
      seeOther(ctx, `/games/${game.id}/players/${id}`, `The next check-in of ${name} takes a code.`),
    ),
  );

  router.post(
    "/games/:game/players/:player",
    playersOrganiser,
    async (ctx, { staff, game, routes, player }) => {
      const { form, settings } = readPlayerForm(ctx, game, player);
      const edited = await andThen(settings, (input) => editPlayer(web, staff, player.id, input));
      if (edited.isErr())
        return views.page(ctx, "organise/players/edit", { routes, player, form }, edited.error);
      seeOther(ctx, listAddress(ctx, game.id), noticeOf("Saved", edited.value));
    },
  );

  router.get("/games/:game/players/:player/remove", playersOrganiser, async (ctx, { course, player }) => {
    const arrivals = await store.find("arrivals", { playerId: player.id });
    const reached = course.filter(({ id }) => arrivals.some(({ checkpointId }) => checkpointId === id));
    await views.page(ctx, "organise/players/remove", { player, reached, arrivals: arrivals.length });
  });

  router.post("/games/:game/players/:player/remove", playersOrganiser, async (ctx, { staff, game, player }) =>
    (await removePlayers(web, staff, game.id, [player.id])).map(() =>
      seeOther(ctx, `/games/${game.id}/players`, `Removed ${player.name}.`),
    ),
  );
}

function noticeOf(done: string, { player, unlisted, matched }: SavedPlayer): Notice {
  const times =
    matched === 1
      ? "The time that was kept for this bib is"
      : `The ${matched} times that were kept for this bib are`;
  const text = `${done} ${player.name}.${matched > 0 ? ` ${times} now theirs.` : ""}`;
  if (!unlisted || player.phone === null) return good(text);
  return {
    text: `${text} ${formatPhone(player.phone)} is not in a range known to be in use, so check it with them.`,
    tone: "warning",
  };
}
