import { ok } from "neverthrow";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { showMap, streamMap } from "../../safety/map/view.ts";
import { gameOrganiser } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { qrCodeOf } from "../../web/qr-code.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, withQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { AUDIENCES, publicViewer } from "./access.ts";
import { boardOf } from "./board-view.ts";
import { standingsTopic } from "./live-view.ts";
import { setPublication } from "./publish.ts";
import { addressOf, publicUrl, tabsOf, type View } from "./view.ts";

export function standingsPages(router: Router, web: Web, boards: Scoreboards): void {
  async function show(ctx: Context, view: View): Promise<Outcome<void>> {
    const ranking = await boards.of(view.gameId).ranking(view.by);
    if (!ranking) return refuse("game_unknown");
    const { path, query } = addressOf(view);
    const board = boardOf(ranking, view);
    const published = publicUrl(web.site, ranking.game);
    const projected = view.mode !== "page";
    const template = projected ? "projector" : view.publicKey === null ? "staff" : "public";
    await web.views.page(ctx, `results/standings/${template}`, {
      ...board,
      published,
      qrCode: projected && published && qrCodeOf(published),
      tabs: tabsOf(ranking, view),
      liveUrl: withQuery(`${path}/live`, { ...query, page: board.list.page }),
      publicMap: ranking.game.publicMap,
      form: { initialsOnly: ranking.game.initialsOnly, publicMap: ranking.game.publicMap },
    });
    return ok();
  }

  async function stream(ctx: Context, view: View): Promise<Outcome<void>> {
    // Read beforehand, or the hub would take the first, full reading for the cost of every update.
    const ranking = await boards.of(view.gameId).ranking(view.by);
    if (!ranking) return refuse("game_unknown");
    const { page } = boardOf(ranking, view).list;
    return ok(web.live.stream(ctx, standingsTopic(web, boards, { ...view, page })));
  }

  for (const [path, viewer] of AUDIENCES) {
    router.get(path, viewer, show);
    router.get(`${path}/live`, viewer, stream);
  }

  router.get("/standings/:key/map", publicViewer, (ctx, { gameId, publicKey }) =>
    showMap(ctx, web, boards, { gameId, publicKey }),
  );
  router.get("/standings/:key/map/live", publicViewer, (ctx, { gameId, publicKey }) =>
    streamMap(ctx, web, boards, { gameId, publicKey }),
  );

  router.post("/games/:game/standings/publish", gameOrganiser, async (ctx, { staff, game }) => {
    const initialsOnly = field(ctx, "initialsOnly") !== "";
    const publicMap = field(ctx, "publicMap") !== "";
    const said = `The standings are public, with ${initialsOnly ? "initials only" : "full names"}${publicMap ? " and the map" : ""}.`;
    const published = await setPublication(web, staff, game.id, { published: true, initialsOnly, publicMap });
    return published.map(() => seeOther(ctx, `/games/${game.id}/standings`, said));
  });

  router.post("/games/:game/standings/unpublish", gameOrganiser, async (ctx, { staff, game }) => {
    const { initialsOnly } = game;
    const said = "The standings are private again. Their public address will never work again.";
    const unpublished = await setPublication(web, staff, game.id, { published: false, initialsOnly });
    return unpublished.map(() => seeOther(ctx, `/games/${game.id}/standings`, said));
  });
}
