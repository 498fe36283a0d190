import { joinUrl } from "../../checkin/links.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { languageFor } from "../../core/wording/languages.ts";
import { gameOrganiser } from "../../web/access.ts";
import { qrCodeOf } from "../../web/qr-code.ts";
import { pageNumber, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { cardsFor, isLocalOnly } from "./cards-view.ts";
import { sheetFor } from "./sheet-view.ts";
import { signsFor } from "./signs-view.ts";

/** Twenty-five sheets of eight. */
const CARDS_AT_ONCE = 200;
/** Beyond this a browser's print preview struggles, so sheets come one checkpoint at a time. */
const MOST_ROWS_AT_ONCE = 5000;

export function printPages(router: Router, { store, views, site }: Web): void {
  const localOnly = isLocalOnly(site) && site.publicUrl;

  router.get("/games/:game/print", gameOrganiser, async (ctx, { game, course }) => {
    const players = await store.count("players", { gameId: game.id });
    const batches = Array.from({ length: Math.ceil(players / CARDS_AT_ONCE) }, (_, index) => ({
      from: index * CARDS_AT_ONCE + 1,
      to: Math.min((index + 1) * CARDS_AT_ONCE, players),
    }));
    const allAtOnce = course.length > 1 && players * course.length <= MOST_ROWS_AT_ONCE;
    await views.page(ctx, "organise/print/index", { course, batches, allAtOnce, localOnly });
  });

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
    const link = joinUrl(site, game);
    const poster = link && { link, qrCode: qrCodeOf(link) };
    await views.page(ctx, "organise/print/poster", { poster, localOnly, ...languageFor(game.locale) });
  });

  router.get("/games/:game/print/cards", gameOrganiser, async (ctx, visitor) => {
    const { game } = visitor;
    const only = query(ctx, "player");
    const players = await store.find(
      "players",
      { gameId: game.id, ...(only !== "" && { id: only }) },
      { orderBy: "sortKey", offset: (pageNumber(ctx) - 1) * CARDS_AT_ONCE, limit: CARDS_AT_ONCE },
    );
    await views.page(ctx, "organise/print/cards", {
      fewCodes: game.trustPhones || visitor.course.some(({ unstaffed }) => unstaffed),
      cards: await cardsFor(site, visitor, players),
      localOnly,
    });
  });
}
