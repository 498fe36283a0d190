import type { Player } from "../../core/records/games.ts";
import { isOffRoute } from "../../core/rules/itinerary.ts";
import { SECOND } from "../../core/rules/time.ts";
import type { Context } from "../../web/context.ts";
import type { Web } from "../../web/web.ts";
import { type SilentStage, silentStageOf } from "../arrivals/silent-stage.ts";
import { clueAt, type Visit } from "../arrivals/visit.ts";
import { chooseLanguage } from "./language-view.ts";
import { progressOf } from "./progress.ts";

export interface PlayerPage {
  phone?: string;
  /** Given only if this browser may see it. */
  visit?: Visit;
  /** The player whose link this browser holds. */
  linked?: Player;
  problem?: string;
  tries?: number;
  silent?: SilentStage;
}

export async function showPlayerPage(
  ctx: Context,
  { store, views }: Web,
  view: string,
  page: PlayerPage,
): Promise<void> {
  const { visit, linked } = page;
  const game = visit?.game ?? (linked && (await store.get("games", linked.gameId)));
  const progress = game && linked && (await progressOf(store, game, linked));
  const language = chooseLanguage(ctx, (visit?.player ?? linked)?.locale, game?.locale);
  ctx.type = "html";
  ctx.body = views.fragment(view, {
    ...page,
    ...visit,
    game,
    progress,
    clue: visit && clueAt(visit),
    offRoute: visit && isOffRoute(visit.route, visit.checkpoint.id),
    ...language,
  });
}

/** Asks for the code or, while a silent check is open, for one press of a button. */
export async function showCodePage(ctx: Context, web: Web, page: PlayerPage): Promise<void> {
  const { visit, linked } = page;
  const silent = visit && linked && (await silentStageOf(web.store, visit.arrival, web.clock()));
  if (!silent || silent.stage === "texted")
    return showPlayerPage(ctx, web, "checkin/player/code", { ...page, silent });
  // It reloads when the check is ready, and again when a texted code takes its place.
  const changesIn = (visit.arrival.nextStepAt ?? 0) - web.clock();
  ctx.set("Refresh", String(Math.max(1, Math.ceil(changesIn / SECOND))));
  return showPlayerPage(ctx, web, "checkin/silent/check", { ...page, silent });
}
