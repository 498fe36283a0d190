import type { Player } from "../../core/records/games.ts";
import type { Trust } from "../../core/records/phones.ts";
import { isHeld, owesAnswer } from "../../core/rules/posts.ts";
import type { Refusal } from "../../core/rules/refusal.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Context } from "../../web/context.ts";
import { fields } from "../../web/request.ts";
import { earlierClaim } from "../claims/make-claim.ts";
import { problemsView } from "../claims/view.ts";
import { postPath } from "../links.ts";
import type { PlayerWeb } from "../player/game-view.ts";
import { chooseLanguage } from "../player/language-view.ts";
import { playersOf } from "../trust/trust.ts";
import { presumedPresent, triesOf } from "./arrive.ts";

/** A browser at a sign. */
export interface AtPost extends Desk {
  postKey: string;
  browser: string;
  /** Its own, in this game. */
  trusts: Trust[];
}

/** It is given neither the answers nor the clue, nor the post's position. */
export async function showPost(
  ctx: Context,
  web: PlayerWeb,
  post: AtPost,
  refusals: readonly Refusal[] = [],
): Promise<void> {
  const { game, checkpoint, postKey, trusts } = post;
  const { name, question, radiusMetres } = checkpoint;
  const players = await playersOf(web.store, trusts);
  const trust = trusts.at(-1);
  const known = trust && (await knownAt(web, post, trust, players));
  ctx.type = "html";
  ctx.body = web.views.fragment("checkin/posts/post", {
    game,
    post: { name, question, locates: radiusMetres !== null, path: postPath(postKey) },
    players,
    linked: players.length === 1 ? players[0] : undefined,
    linkKey: players[0]?.linkKey,
    ...known,
    form: fields(ctx, "phone", "answer"),
    ...problemsView(ctx, refusals),
    ...chooseLanguage(ctx, players[0]?.locale, game.locale),
  });
}

/** Where the phone that was trusted last stands at this post. Only in a rehearsal does a browser speak for several. */
async function knownAt(
  { store, clock, site }: PlayerWeb,
  post: AtPost,
  trust: Trust,
  all: readonly Player[],
): Promise<object> {
  const { game, checkpoint } = post;
  const players = all.filter(({ phone }) => phone === trust.phone);
  const where = { checkpointId: checkpoint.id, playerId: players.map(({ id }) => id), superseded: false };
  const arrivals = await store.find("arrivals", { ...where, status: "confirmed" });
  const owing = arrivals.filter((arrival) => owesAnswer(checkpoint, arrival));
  const present =
    owing.length > 0
      ? owing.map(({ playerId }) => playerId)
      : (await presumedPresent(store, post, players)).map(({ id }) => id);
  const claim = await earlierClaim({ tx: store, now: clock(), site }, trust, checkpoint.id);
  const { left: tries } = await triesOf(store, post, players);
  const isDone =
    game.revisitSeconds === null &&
    owing.length === 0 &&
    arrivals.length === players.length &&
    post.trusts.length === 1;
  return {
    present,
    earlier: arrivals.find((arrival) => !isHeld(checkpoint, arrival)),
    owes: owing.length > 0,
    wasWrong: owing.some(({ wrongAnswers }) => wrongAnswers?.length),
    tries,
    answered: isDone || tries === 0 || Boolean(claim?.press?.answer),
  };
}
