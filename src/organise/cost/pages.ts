import { countWaiting } from "../../messaging/cost/cap.ts";
import { conversionOf } from "../../messaging/cost/conversion.ts";
import { gameOrganiser, type InGame } from "../../web/access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fields } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { setCap } from "./set-cap.ts";
import { estimate, isAboveCap, usageOf } from "./usage.ts";

export function costPages(router: Router, web: Web): void {
  router.get("/games/:game/cost", gameOrganiser, async (ctx, visitor) => {
    const form = { cap: visitor.game.cap };
    await web.views.page(ctx, "organise/cost/cost", { ...(await describe(web, visitor)), form });
  });

  router.post("/games/:game/cost", gameOrganiser, async (ctx, visitor) => {
    const saved = await setCap(web, visitor.staff, visitor.game.id, field(ctx, "cap"));
    if (saved.isOk())
      return seeOther(ctx, ctx.path, saved.value === null ? "This game has no cap." : "The cap is saved.");
    const form = fields(ctx, "cap");
    return web.views.page(
      ctx,
      "organise/cost/cost",
      { ...(await describe(web, visitor)), form },
      saved.error,
    );
  });
}

async function describe(web: Web, visitor: InGame): Promise<object> {
  const { game, course, routes } = visitor;
  const { store, site } = web;
  const used = await usageOf(store, game.id, site.practice);
  const expected = await estimate(web, visitor, used.lookup);
  return {
    used,
    conversion: await conversionOf(store, site, game.id),
    inOtherMode: await store.count("charges", { gameId: game.id, practice: !site.practice }),
    waiting: await countWaiting(store, site, game.id),
    expected,
    aboveCap: isAboveCap(game, expected, used),
    hasRoutes: routes.length > 0,
    checkpoints: course.length,
  };
}
