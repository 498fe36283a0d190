import { counted } from "../../core/wording/counted.ts";
import { gameOrganiser } from "../../web/access.ts";
import { seeOther, stepDone } from "../../web/redirect.ts";
import { field, fieldList } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { choosePosts } from "./save-checkpoint.ts";

/** Which checkpoints have a sign, all on one page: an imported course may have dozens. */
export function postChoicePages(router: Router, web: Web): void {
  router.get("/games/:game/posts", gameOrganiser, (ctx, { course }) =>
    web.views.page(ctx, "organise/course/posts", { course }),
  );

  router.post("/games/:game/posts", gameOrganiser, async (ctx, { staff, game, course }) => {
    const ticked = new Set(fieldList(ctx, "post"));
    const onTheWay = field(ctx, "intent") === "controls";
    // A box that is not ticked is not sent, so the form says which it had.
    const shown = course.filter(({ id }) => field(ctx, "shown").includes(id));
    const choices = new Map(
      shown.map(({ id, kind }) => [id, ticked.has(id) || (onTheWay && kind === "control")]),
    );
    return (await choosePosts(web, staff, game.id, choices)).map((posts) =>
      seeOther(
        ctx,
        `/games/${game.id}/course`,
        stepDone(`${counted(posts, "checkpoint has", "checkpoints have")} a sign.`),
      ),
    );
  });
}
