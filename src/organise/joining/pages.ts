import { gameLimit, scopeOf } from "../../checkin/claims/limits.ts";
import { joinUrl } from "../../checkin/links.ts";
import { type Game, JOIN_QUESTIONS, USUAL_JOIN_CAP } from "../../core/records/games.ts";
import type { Refusal } from "../../core/rules/refusal.ts";
import { wholeNumberIn } from "../../core/rules/text.ts";
import { usesOf } from "../../platform/store/limits.ts";
import { gameOrganiser } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fields } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { reissueJoinLink, updateGame } from "../games/save-game.ts";

const PAGE = "/games/:game/joining";

/** How players may enter themselves. */
export function joiningSettingsPages(router: Router, web: Web): void {
  const { store, views, site, clock } = web;

  async function show(ctx: Context, game: Game, form: object, refusals?: readonly Refusal[]): Promise<void> {
    const players = await store.count("players", { gameId: game.id });
    const limit = gameLimit(site, scopeOf(game, "joining"), players);
    const codes = { unused: await usesOf(store, limit, clock()), most: limit.most };
    await views.page(
      ctx,
      "organise/joining/page",
      { link: joinUrl(site, game), players, codes, form },
      refusals,
    );
  }

  router.get(PAGE, gameOrganiser, (ctx, { game }) => {
    const asks = Object.fromEntries(game.joinAsks.map((question) => [question, true]));
    return show(ctx, game, { ...game, ...asks, joinCountries: game.joinCountries.join(", ") });
  });

  router.post(PAGE, gameOrganiser, async (ctx, { staff, game }) => {
    const form = fields(ctx, "joinOpen", "joinCountries", "joinCap", ...JOIN_QUESTIONS);
    const saved = await updateGame(web, staff, game.id, {
      joinOpen: form.joinOpen !== "",
      joinAsks: JOIN_QUESTIONS.filter((question) => form[question] !== ""),
      joinCountries: field(ctx, "joinCountries").match(/[^\s,;]+/g) ?? [],
      joinCap: wholeNumberIn(form.joinCap) ?? USUAL_JOIN_CAP,
    });
    if (saved.isErr()) return show(ctx, game, form, saved.error);
    seeOther(
      ctx,
      ctx.path,
      saved.value.joinOpen ? "Saved. The game is open for joining." : "Saved. Nobody can join.",
    );
  });

  router.post(`${PAGE}/link`, gameOrganiser, async (ctx, { staff, game }) =>
    (await reissueJoinLink(web, staff, game.id)).map(() =>
      seeOther(ctx, `/games/${game.id}/joining`, "The old link and its posters no longer work."),
    ),
  );
}
