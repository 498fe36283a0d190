import type { Contest } from "../../core/rules/itinerary.ts";
import { JOIN_FIELDS, questionsOf } from "../../core/rules/joining.ts";
import { digitsOf } from "../../core/rules/phones.ts";
import { problemsIn, type Refusal } from "../../core/rules/refusal.ts";
import { narrow, ownPages } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { fields } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { problemsView } from "../claims/view.ts";
import { browserOf } from "../player/access.ts";
import { chooseLanguage } from "../player/language-view.ts";
import { trustsHeld } from "../trust/access.ts";
import { playersOf } from "../trust/trust.ts";
import { askToJoin, findJoinable, unlessFull } from "./join.ts";

const invited = narrow(ownPages, "holder of a link", (ctx, { store }) =>
  findJoinable(store, (ctx.params.join ?? "").toLowerCase()),
);

export function joiningPages(router: Router, web: Web): void {
  const { store, views } = web;

  async function showForm(ctx: Context, contest: Contest, refusals: readonly Refusal[]): Promise<void> {
    const { game, routes } = contest;
    // Named now, so that a button pressed twice is known to be the same browser.
    browserOf(ctx, web);
    ctx.type = "html";
    ctx.body = views.fragment("checkin/joining/join", {
      game,
      routes,
      asked: questionsOf(contest),
      isOpen: !refusals.some(({ reason }) => reason === "join_closed" || reason === "join_full"),
      players: await playersOf(store, await trustsHeld(ctx, web, { gameId: game.id })),
      form: fields(ctx, ...JOIN_FIELDS),
      ...problemsView(ctx, refusals),
      ...chooseLanguage(ctx, game.locale),
    });
  }

  router.get("/j/:join", invited, async (ctx, contest) =>
    showForm(ctx, contest, problemsIn(await unlessFull(store, contest.game))),
  );

  router.post("/j/:join", invited, async (ctx, contest) => {
    const { joinKey, locale } = contest.game;
    // Their texts come in the language that they joined in.
    const { tag } = chooseLanguage(ctx, locale);
    const from = { browser: browserOf(ctx, web), address: ctx.ip };
    const own = locale === null && tag !== "en" ? tag : null;
    const asked = await askToJoin(web, joinKey ?? "", from, fields(ctx, ...JOIN_FIELDS), own);
    return asked.isOk()
      ? seeOther(ctx, `/verify/${digitsOf(asked.value)}`)
      : showForm(ctx, contest, asked.error);
  });
}
