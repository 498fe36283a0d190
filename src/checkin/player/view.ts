import type { Arrival } from "../../core/records/arrivals.ts";
import type { Game, Player } from "../../core/records/games.ts";
import { awaitsPress, isWaiting } from "../../core/rules/arrivals.ts";
import { isOffRoute } from "../../core/rules/itinerary.ts";
import { isFar, owesAnswer } from "../../core/rules/posts.ts";
import { SECOND } from "../../core/rules/time.ts";
import type { Context } from "../../web/context.ts";
import { query } from "../../web/request.ts";
import { silentStageOf } from "../arrivals/silent-stage.ts";
import { clueAt, namesOf, phoneMatesAt, unconfirmedMates, type Visit } from "../arrivals/visit.ts";
import { claimsOn } from "../claims/claims.ts";
import { joinPath, postPath } from "../links.ts";
import { browserOf, type Holder } from "./access.ts";
import { ownGame, type PlayerWeb } from "./game-view.ts";
import { chooseLanguage } from "./language-view.ts";

export interface PlayerPage {
  /** Given only if this browser may see it. */
  visit?: Visit;
  /** The player whose game this browser may see. */
  linked?: Player;
  problem?: string;
  tries?: number;
  joined?: boolean;
  /** Of all that this browser may see of the number. */
  latest?: Arrival;
}

/** What an open page has to show. When it changes, the page reloads. */
export function newsOf(latest: Arrival | undefined): string {
  return latest ? `${latest.id} ${latest.delivery} ${isWaiting(latest)}` : "none";
}

/** `data.game` is for a stranger who has come from its sign or its link, and so knows it. */
export async function showPlayerPage(
  ctx: Context,
  web: PlayerWeb,
  view: string,
  data: PlayerPage & { game?: Game; trusts?: Holder["trusts"]; [more: string]: unknown },
): Promise<void> {
  const { visit, linked, trusts = [] } = data;
  const game = visit?.game ?? (linked && (await web.store.get("games", linked.gameId))) ?? data.game;
  const waiting = visit !== undefined && isWaiting(visit.arrival);
  const detail = { waiting, allStops: query(ctx, "all") !== "" };
  ctx.type = "html";
  ctx.body = web.views.fragment(view, {
    ...data,
    ...visit,
    game,
    waiting,
    trusted: linked && trusts.some(({ gameId }) => gameId === linked.gameId),
    own: game && linked && (await ownGame(web, game, linked, detail)),
    ...chooseLanguage(ctx, (visit?.player ?? linked)?.locale, game?.locale),
  });
}

/** Asks for whatever is waiting: a press, a silent check or a code. With nothing waiting, it is their game. */
export async function showCodePage(
  ctx: Context,
  web: PlayerWeb,
  holder: Holder,
  page: PlayerPage,
): Promise<void> {
  const { store, clock } = web;
  const { visit, linked } = page;
  const tapped =
    visit && isWaiting(visit.arrival) ? [visit, ...(await unconfirmedMates(store, visit, clock()))] : [];
  const common = { ...frameOf(holder, page), ...page, names: namesOf(tapped) };
  if (visit && awaitsPress(visit.arrival, clock()))
    return showPlayerPage(ctx, web, "checkin/player/press", common);
  const silent = visit && linked && (await silentStageOf(store, visit.arrival, clock()));
  if (silent && silent.stage !== "texted") {
    // It reloads when the check is ready, and again when a texted code takes its place.
    const changesIn = (visit.arrival.nextStepAt ?? 0) - clock();
    ctx.set("Refresh", String(Math.max(1, Math.ceil(changesIn / SECOND))));
    return showPlayerPage(ctx, web, "checkin/silent/check", { ...common, silent });
  }
  // Named now, so that a button pressed twice is known to be the same browser.
  const browser = browserOf(ctx, web);
  const claimed = tapped.length > 0 ? undefined : await claimedBy(web, holder, browser);
  return showPlayerPage(ctx, web, "checkin/player/code", { ...common, silent, ...claimed });
}

export async function showConfirmed(
  ctx: Context,
  web: PlayerWeb,
  holder: Holder,
  page: PlayerPage & { visit: Visit },
): Promise<void> {
  const { visit } = page;
  const { checkpoint, route, arrival } = visit;
  const mates = await phoneMatesAt(web.store, visit);
  return showPlayerPage(ctx, web, "checkin/player/confirmed", {
    ...frameOf(holder, page),
    ...page,
    names: namesOf([visit, ...mates.filter((mate) => mate.arrival.confirmedAt === arrival.confirmedAt)]),
    clue: clueAt(visit),
    offRoute: isOffRoute(route, checkpoint.id),
    far: arrival.ruling !== "accepted" && isFar(checkpoint, arrival),
    unanswered: owesAnswer(checkpoint, arrival),
  });
}

function frameOf({ phone, linked, trusts }: Holder, page: PlayerPage): object {
  return {
    phone,
    trusts,
    sharers: linked.filter(({ id, gameId }) => gameId === page.linked?.gameId && id !== page.linked.id),
    news: trusts.length > 0 && newsOf(page.latest),
  };
}

/** What this browser has asked for a code for, and where it can ask again. */
async function claimedBy(
  { store, clock, site }: PlayerWeb,
  { phone, trusts }: Holder,
  browser: string,
): Promise<object | undefined> {
  const claim = (await claimsOn({ tx: store, now: clock(), site }, { phone, browser })).at(-1);
  const game = claim && (await store.get("games", claim.gameId));
  if (!claim || !game) return undefined;
  const path = claim.press ? postPath(claim.press.postKey) : joinPath(game.joinKey ?? "");
  const isProved = claim.press && trusts.some(({ gameId }) => gameId === game.id);
  return isProved
    ? { unfinished: path }
    : { game, claim: { path, at: claim.at, name: claim.entry?.name, kind: claim.press ? "post" : "join" } };
}
