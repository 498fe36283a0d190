import { refuse } from "../../core/rules/refusal.ts";
import { STAGES } from "../../core/rules/stage.ts";
import { currentDesk } from "../../platform/look-ups/current-desk.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { gameOrganiser } from "../../web/access.ts";
import { query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { overviewTopic } from "./live-view.ts";
import { situationOf } from "./situation.ts";
import { stageData } from "./view.ts";

const PAGE = "/games/:game/overview";

/** Where Organise opens: what the game needs at the stage that it is at. */
export function overviewPages(router: Router, web: Web, boards: Scoreboards): void {
  const { store, views } = web;

  router.get(PAGE, gameOrganiser, async (ctx, visitor) => {
    const { id } = visitor.game;
    const results = await boards.of(id).results();
    if (!results) return refuse("game_unknown");
    const situation = await situationOf(web, results);
    const onProjector = query(ctx, "view") === "projector";
    const asked = onProjector ? "during" : STAGES.find((stage) => stage === query(ctx, "show"));
    const shown = asked ?? situation.stage;
    return views.page(ctx, `organise/overview/${onProjector ? "projector" : "page"}`, {
      ...(await stageData(web, results, situation, shown)),
      liveUrl: shown === "during" && `/games/${id}/overview/live`,
      isCurrent: (await currentDesk(store, visitor))?.game.id === id,
    });
  });

  router.get(`${PAGE}/live`, gameOrganiser, async (ctx, { game }) => {
    web.live.stream(ctx, overviewTopic(web, boards, game.id));
  });

  // Practice mode is left in the server's settings, so its line of the checklist has no form to lead to.
  router.get(`${PAGE}/going-live`, gameOrganiser, (ctx) => views.page(ctx, "organise/overview/going-live"));
}
