import { tidy } from "../../core/rules/text.ts";
import { playersMatching } from "../../platform/look-ups/find-players.ts";
import { gameOrganiser, organiser } from "../../web/access.ts";
import { paged } from "../../web/paging.ts";
import { seeOther } from "../../web/redirect.ts";
import { query, withQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { readActivity } from "./read.ts";

export function activityPages(router: Router, { store, views }: Web): void {
  router.get("/games/:game/activity", gameOrganiser, async (ctx, { game, course }) => {
    const form = {
      q: tidy(query(ctx, "q")),
      player: query(ctx, "player"),
      checkpoint: query(ctx, "checkpoint"),
    };
    if (form.q !== "") {
      const matches = await playersMatching(store, game.id, form.q);
      if (matches.length !== 1) return views.page(ctx, "results/activity/game", { course, form, matches });
      return seeOther(ctx, withQuery(ctx.path, { player: matches[0]?.id, checkpoint: form.checkpoint }));
    }
    const filter = {
      gameId: game.id,
      ...(form.player !== "" && { playerId: form.player }),
      ...(form.checkpoint !== "" && { checkpointId: form.checkpoint }),
    };
    const list = await paged(ctx, (slice) => readActivity(store, filter, slice));
    const [player] = await store.find("players", { id: form.player, gameId: game.id });
    // A removed player or checkpoint lives on in the entries.
    const [latest] = list.items;
    const about = {
      player: player?.name ?? latest?.playerName,
      checkpoint: course.find(({ id }) => id === form.checkpoint)?.name ?? latest?.checkpointName,
    };
    return views.page(ctx, "results/activity/game", { course, form, list, about });
  });

  router.get("/activity", organiser, async (ctx) => {
    const list = await paged(ctx, (slice) => readActivity(store, { gameId: null }, slice));
    await views.page(ctx, "results/activity/installation", { list });
  });
}
