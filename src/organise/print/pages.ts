import { refuse } from "../../core/rules/refusal.ts";
import { languageFor } from "../../core/wording/languages.ts";
import { gameOrganiser } from "../../web/access.ts";
import { paged } from "../../web/paging.ts";
import { query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { matchesOf } from "../players/filter.ts";
import { listAddress, readSelection } from "../players/list-form.ts";
import { backWithNobody } from "../players/selection-pages.ts";
import { cardsFor, isLocalOnly, takesFewCodes } from "./cards-view.ts";
import { CARDS_AT_ONCE, MOST_ROWS_AT_ONCE } from "./limits.ts";
import { packFor } from "./pack-view.ts";
import { planPack } from "./plan-pack.ts";
import { sheetFor } from "./sheet-view.ts";
import { posterFor, signsFor } from "./signs-view.ts";

export function printPages(router: Router, web: Web): void {
  const { store, views, site } = web;
  const localOnly = isLocalOnly(site) && site.publicUrl;

  router.get("/games/:game/print", gameOrganiser, async (ctx, visitor) => {
    const { game, course } = visitor;
    const players = await store.count("players", { gameId: game.id });
    const batches = Array.from({ length: Math.ceil(players / CARDS_AT_ONCE) }, (_, index) => ({
      from: index * CARDS_AT_ONCE + 1,
      to: Math.min((index + 1) * CARDS_AT_ONCE, players),
    }));
    const allAtOnce = course.length > 1 && players * course.length <= MOST_ROWS_AT_ONCE;
    const parts = await planPack(store, visitor);
    await views.page(ctx, "organise/print/index", { parts, course, batches, allAtOnce, localOnly });
  });

  router.get("/games/:game/print/pack", gameOrganiser, async (ctx, visitor) =>
    views.page(ctx, "organise/print/pack", { ...(await packFor(web, visitor)), localOnly }),
  );

  router.get("/games/:game/print/sheets", gameOrganiser, async (ctx, visitor) => {
    const { game, course } = visitor;
    const wanted = query(ctx, "checkpoint");
    const checkpoints = course.filter(({ id }) => wanted === "" || id === wanted);
    if (checkpoints.length === 0) return refuse(wanted === "" ? "course_empty" : "checkpoint_unknown");
    const players = await store.find("players", { gameId: game.id }, { orderBy: "sortKey" });
    if (checkpoints.length > 1 && players.length * checkpoints.length > MOST_ROWS_AT_ONCE)
      return refuse("too_many_sheets");
    return views.page(ctx, "organise/print/sheets", {
      sheets: checkpoints.map((each) => sheetFor(visitor, each, players)),
    });
  });

  router.get("/games/:game/print/signs", gameOrganiser, async (ctx, { game, course }) => {
    const wanted = query(ctx, "checkpoint");
    const signs = await signsFor(
      site,
      course.filter(({ id }) => wanted === "" || id === wanted),
    );
    await views.page(ctx, "organise/print/signs", { signs, localOnly, ...languageFor(game.locale) });
  });

  router.get("/games/:game/print/poster", gameOrganiser, async (ctx, { game }) => {
    const poster = posterFor(site, game);
    await views.page(ctx, "organise/print/poster", { poster, localOnly, ...languageFor(game.locale) });
  });

  router.get("/games/:game/print/cards", gameOrganiser, async (ctx, visitor) => {
    const { game } = visitor;
    const selection = readSelection(ctx);
    const isFromList = query(ctx, "who") !== "";
    const matches = await matchesOf(store, game.id, selection);
    if (isFromList && matches.count === 0) return backWithNobody(ctx, visitor, selection);
    const list = await paged(ctx, matches.slice, CARDS_AT_ONCE);
    await views.page(ctx, "organise/print/cards", {
      list: { ...list, pages: Math.ceil(matches.count / CARDS_AT_ONCE) },
      back: isFromList && listAddress(ctx, game.id),
      fewCodes: takesFewCodes(visitor),
      cards: await cardsFor(site, visitor, list.items),
      localOnly,
    });
  });
}
