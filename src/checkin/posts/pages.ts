import { ok } from "neverthrow";
import { digitsOf, parsePhone } from "../../core/rules/phones.ts";
import { owesAnswer } from "../../core/rules/posts.ts";
import { andThen, type Outcome, refuse } from "../../core/rules/refusal.ts";
import { narrow, ownPages } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fieldList, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import { browserOf } from "../player/access.ts";
import type { PlayerWeb } from "../player/game-view.ts";
import { postedFix } from "../player/position-form.ts";
import { seeResult } from "../player/result-view.ts";
import { trustsHeld } from "../trust/access.ts";
import { claimAtPost, findPost, pressAtPost } from "./press.ts";
import { type AtPost, showPost } from "./view.ts";

const signReader = narrow(ownPages, "holder of a link", async (ctx, web) => {
  const postKey = (ctx.params.post ?? "").toLowerCase();
  return (await findPost(web.store, postKey)).asyncMap(async (post): Promise<AtPost> => {
    const trusts = query(ctx, "another") ? [] : await trustsHeld(ctx, web, { gameId: post.game.id });
    return { ...post, postKey, trusts, browser: browserOf(ctx, web) };
  });
});

export function postPages(router: Router, web: PlayerWeb): void {
  // Previews of links open it too, so this records nothing.
  router.get("/p/:post", signReader, (ctx, post) => showPost(ctx, web, post));

  router.post("/p/:post", signReader, async (ctx, post) => {
    const pressed = await press(ctx, web, post);
    if (pressed.isErr())
      await showPost(ctx, web, field(ctx, "phone") ? { ...post, trusts: [] } : post, pressed.error);
  });
}

async function press(
  ctx: Context,
  web: PlayerWeb,
  { game, postKey, trusts, browser }: AtPost,
): Promise<Outcome<void>> {
  const said = { postKey, answer: field(ctx, "answer"), fix: postedFix(ctx) };
  const typed = field(ctx, "phone").trim();
  if (typed === "" && trusts.length === 0) return refuse("phone_missing", { field: "phone" });
  const given = typed === "" ? ok(undefined) : parsePhone(typed, game.country).mapErr((refusal) => [refusal]);
  return andThen(given, async (number) => {
    const held = trusts.filter(({ phone }) => !number || phone === number.phone);
    if (number && held.length === 0) {
      const claimed = await claimAtPost(web, { phone: number.phone, browser, address: ctx.ip }, said);
      return claimed.map(() => seeOther(ctx, `/verify/${digitsOf(number.phone)}`));
    }
    return (await pressAtPost(web, held, fieldList(ctx, "player"), said)).map((visits) => {
      const [{ player, arrival }] = visits;
      const asksAgain = visits.some((visit) => owesAnswer(visit.checkpoint, visit.arrival));
      const outcome = { playerId: player.id, arrivalId: arrival.id };
      return seeResult(ctx, web, player.phone ?? "", { outcome, postKey: asksAgain ? postKey : undefined });
    });
  });
}
