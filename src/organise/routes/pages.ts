import type { Route } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { andThen } from "../../core/rules/refusal.ts";
import { gameOrganiser } from "../../web/access.ts";
import { withRoute } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { newRoute } from "../games/defaults.ts";
import { readRouteForm, routeForm } from "./form.ts";
import { addRoute, removeRoute, updateRoute } from "./save-route.ts";

const ALL = "/games/:game/routes";
const ONE = `${ALL}/:route`;
const VIEW = "organise/routes/edit";
const routesOrganiser = withRoute(gameOrganiser);

/** Adding and editing routes. They are listed with the course. */
export function routePages(router: Router, web: Web): void {
  const { views } = web;

  router.get(ALL, gameOrganiser, (ctx, visitor) =>
    views.page(ctx, VIEW, { course: visitor.course, form: routeForm(visitor, wholeCourse(visitor)) }),
  );

  router.post(ALL, gameOrganiser, async (ctx, visitor) => {
    const { staff, game, course } = visitor;
    const { form, settings } = readRouteForm(ctx, visitor, wholeCourse(visitor));
    const added = await andThen(settings, (valid) => addRoute(web, staff, game.id, valid));
    if (added.isErr()) return views.page(ctx, VIEW, { course, form }, added.error);
    seeOther(
      ctx,
      `/games/${game.id}/course`,
      `Added ${added.value.name}. Put players on it from their pages.`,
    );
  });

  router.get(ONE, routesOrganiser, (ctx, visitor) => {
    const { course, route } = visitor;
    return views.page(ctx, VIEW, { course, route, form: routeForm(visitor, route) });
  });

  router.post(ONE, routesOrganiser, async (ctx, visitor) => {
    const { staff, game, course, route } = visitor;
    const { form, settings } = readRouteForm(ctx, visitor, route);
    const saved = await andThen(settings, (valid) => updateRoute(web, staff, route, valid));
    if (saved.isErr()) return views.page(ctx, VIEW, { course, route, form }, saved.error);
    seeOther(ctx, `/games/${game.id}/course`, `Saved ${saved.value.name}.`);
  });

  router.post(`${ONE}/remove`, routesOrganiser, async (ctx, visitor) => {
    const { staff, game, course, route } = visitor;
    const removed = await removeRoute(web, staff, route);
    if (removed.isErr())
      return views.page(ctx, VIEW, { course, route, form: routeForm(visitor, route) }, removed.error);
    seeOther(ctx, `/games/${game.id}/course`, `Removed ${route.name}.`);
  });
}

/** A new route begins as the whole course, which is quicker to cut down than to type. */
function wholeCourse({ game, course }: Contest): Route {
  return newRoute({ gameId: game.id, checkpointIds: course.map(({ id }) => id) });
}
