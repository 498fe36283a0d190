import type { Player } from "../../core/records/games.ts";
import { andThen, type Refusal } from "../../core/rules/refusal.ts";
import { counted } from "../../core/wording/counted.ts";
import { explain } from "../../core/wording/reasons.ts";
import { gameOrganiser, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { withQuery } from "../../web/request.ts";
import type { Handler, Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { readChangeForm } from "./change-form.ts";
import { type Changed, changePlayers } from "./change-players.ts";
import { allMatching, type PlayerFilter } from "./filter.ts";
import {
  listAddress,
  listPage,
  placeInList,
  readAskedIds,
  readFilter,
  readSelection,
  SELECTION_BODY,
} from "./list-form.ts";
import { type Removed, removePlayers } from "./remove-players.ts";

type WithPlayers = (ctx: Context, visitor: InGame, players: Player[]) => ReturnType<Handler<InGame>>;

const idsOf = (players: readonly Player[]): string[] => players.map(({ id }) => id);

/** Each question carries the ids of those it is about, so that the answer reaches nobody who matches only later. */
export function selectionPages(router: Router, web: Web): void {
  const { store, views } = web;

  /** Those who have been removed meanwhile are left out. */
  function about(read: (ctx: Context) => PlayerFilter, handle: WithPlayers): Handler<InGame> {
    return async (ctx, visitor) => {
      const selection = read(ctx);
      const players = await allMatching(store, visitor.game.id, selection);
      return players.length > 0 ? handle(ctx, visitor, players) : backWithNobody(ctx, visitor, selection);
    };
  }
  const ask = (handle: WithPlayers): Handler<InGame> => about(readSelection, handle);
  const answer = (handle: WithPlayers): Handler<InGame> =>
    about((ctx) => ({ ids: readAskedIds(ctx) }), handle);

  function question(ctx: Context, { game, routes }: InGame, players: readonly Player[]): object {
    const action = withQuery(ctx.path, placeInList(readFilter(ctx), listPage(ctx)));
    return { routes, players, ids: idsOf(players), action, back: listAddress(ctx, game.id) };
  }

  router.get(
    "/games/:game/selection/change",
    gameOrganiser,
    ask((ctx, visitor, players) =>
      views.page(ctx, "organise/players/change", question(ctx, visitor, players)),
    ),
  );

  router.post(
    "/games/:game/selection/change",
    gameOrganiser,
    answer(async (ctx, visitor, players) => {
      const { staff, game } = visitor;
      const { form, settings } = readChangeForm(ctx, visitor);
      const done = await andThen(settings, (changes) =>
        changePlayers(web, staff, game.id, idsOf(players), changes),
      );
      if (done.isOk()) return seeOther(ctx, listAddress(ctx, game.id), changeNotice(done.value));
      await views.page(
        ctx,
        "organise/players/change",
        { ...question(ctx, visitor, players), form },
        done.error,
      );
    }),
    SELECTION_BODY,
  );

  router.get(
    "/games/:game/selection/remove",
    gameOrganiser,
    ask(async (ctx, visitor, players) => {
      const arrivals = await store.count("arrivals", { playerId: idsOf(players) });
      await views.page(ctx, "organise/players/remove-many", { ...question(ctx, visitor, players), arrivals });
    }),
  );

  router.post(
    "/games/:game/selection/remove",
    gameOrganiser,
    answer(async (ctx, { staff, game }, players) =>
      (await removePlayers(web, staff, game.id, idsOf(players))).map((removed) =>
        seeOther(ctx, listAddress(ctx, game.id), removalNotice(removed)),
      ),
    ),
    SELECTION_BODY,
  );
}

export function backWithNobody(ctx: Context, { game }: InGame, { ids }: PlayerFilter): void {
  const refusal: Refusal = { reason: ids?.length === 0 ? "nobody_selected" : "selection_gone" };
  seeOther(ctx, listAddress(ctx, game.id), { text: explain(refusal), tone: "warning" });
}

function changeNotice({ changed, unchanged }: Changed): string {
  if (changed === 0) return "Nothing needed changing.";
  const rest = unchanged > 0 ? ` ${counted(unchanged, "other")} needed no change.` : "";
  return `Changed ${counted(changed, "player")}.${rest}`;
}

function removalNotice({ players, arrivals }: Removed): string {
  const theirs = arrivals.length > 0 ? ` and ${counted(arrivals.length, "arrival")}` : "";
  return `Removed ${counted(players.length, "player")}${theirs}.`;
}
