import { ok } from "neverthrow";
import { cardHolder } from "../../checkin/player/access.ts";
import { chooseLanguage } from "../../checkin/player/language-view.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { withoutPhones } from "../../core/rules/public-names.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { within } from "../../core/rules/standings.ts";
import { languageFor } from "../../core/wording/languages.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import type { Context } from "../../web/context.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { AUDIENCES } from "../standings/access.ts";
import { addressOf, disclosureFor, tabsOf, type View } from "../standings/view.ts";
import { resultOf } from "./result-view.ts";
import { splitsTable } from "./table-view.ts";

export function splitsPages(router: Router, { views }: Web, boards: Scoreboards): void {
  async function showSplits(ctx: Context, asked: View): Promise<Outcome<void>> {
    const ranking = await boards.of(asked.gameId).ranking(asked.by);
    if (!ranking) return refuse("game_unknown");
    const routeId =
      asked.routeId === undefined ? (within(ranking.entrants, asked)[0]?.routeId ?? null) : asked.routeId;
    if (routeId !== null && !ranking.routes.some(({ id }) => id === routeId)) return refuse("route_unknown");
    const view = { ...asked, routeId, mode: "page" } as const;
    const tabs = tabsOf(ranking, view);
    const page = {
      ...frame(ranking, asked),
      tabs: { ...tabs, routes: tabs.routes.slice(1) },
      ...(await splitsTable(ranking, view)),
    };
    return ok(await views.page(ctx, "results/splits/table", page));
  }

  async function showResult(ctx: Context, view: View): Promise<Outcome<void>> {
    const ranking = await boards.of(view.gameId).ranking(view.by);
    const result =
      ranking && (await resultOf(ranking, ctx.params.player ?? "", disclosureFor(ranking, view)));
    if (!result) return refuse("player_unknown");
    return ok(
      await views.page(ctx, "results/splits/result", {
        ...frame(ranking, view),
        result,
        ...languageFor("en"),
      }),
    );
  }

  for (const [path, viewer] of AUDIENCES) {
    router.get(`${path}/splits`, viewer, showSplits);
    router.get(`${path}/players/:player`, viewer, showResult);
  }

  // Behind the secret of their own link, so it needs no publishing, and names only where they have been.
  router.get("/card/:key/result", cardHolder, async (ctx, player) => {
    const ranking = await boards.of(player.gameId).ranking("player");
    const result =
      ranking &&
      (await resultOf(ranking, player.id, { name: (name) => name, checkpoint: ({ name }) => name }));
    if (!result) return refuse("not_found");
    const language = chooseLanguage(ctx, player.locale, ranking.game.locale);
    ctx.type = "html";
    ctx.body = views.fragment("results/splits/own", { result, linkKey: player.linkKey, ...language });
    return ok();
  });
}

function frame({ game }: Contest, view: View): object {
  return {
    view,
    address: addressOf(view),
    gameName: withoutPhones(game.name),
    outsideGame: view.publicKey !== null,
  };
}
