import { refuse } from "../../core/rules/refusal.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { gameOrganiser } from "../../web/access.ts";
import { query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { prizeList } from "./prize-list.ts";

const TOPS = [1, 3, 5, 10];

export function prizePages(router: Router, { views }: Web, boards: Scoreboards): void {
  router.get("/games/:game/print/prizes", gameOrganiser, async (ctx, { game }) => {
    const by = query(ctx, "by") === "team" ? "team" : "player";
    const top = TOPS.find((each) => String(each) === query(ctx, "top")) ?? 3;
    const ranking = await boards.of(game.id).ranking(by);
    if (!ranking) return refuse("game_unknown");
    return views.page(ctx, "results/prizes/list", { podiums: prizeList(ranking, top), by, top, tops: TOPS });
  });
}
