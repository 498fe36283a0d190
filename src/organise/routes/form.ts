import { order, type Route } from "../../core/records/games.ts";
import { type Contest, listedOn, TERMS } from "../../core/rules/itinerary.ts";
import { readLocalTime, toLocalInput } from "../../core/rules/local-time.ts";
import { withRouteSettings } from "../../core/rules/routes.ts";
import { readStops, writeStops } from "../../core/rules/stop-lists.ts";
import type { Context } from "../../web/context.ts";
import { fields } from "../../web/request.ts";
import { LIMITS, numbersIn, type Posted, withProblemsOf } from "../games/settings-form.ts";

export function routeForm({ game, course }: Contest, route: Route): object {
  const checkpoints = writeStops(
    course,
    listedOn(course, route).map(({ id }) => id),
  );
  const classes = route.classes.join("\n");
  return { ...route, checkpoints, classes, startsAt: toLocalInput(route.startsAt, game.timeZone) };
}

export function readRouteForm(ctx: Context, contest: Contest, before: Route): Posted<Route> {
  const form = fields(ctx, "name", "checkpoints", "classes", ...TERMS);
  const stops = readStops(contest.course, form.checkpoints ?? "");
  const startsAt = readLocalTime(form.startsAt ?? "", contest.game.timeZone, {
    field: "startsAt",
    current: before.startsAt,
  });
  const settings = withRouteSettings(contest, before, {
    name: form.name,
    checkpointIds: stops.unwrapOr(undefined),
    classes: form.classes?.split(/[\r\n]+/),
    order: order.options.find((each) => each === form.order) ?? null,
    startsAt: startsAt.unwrapOr(null),
    ...numbersIn(form, "laps", ...LIMITS),
  });
  return { form, settings: withProblemsOf(settings, stops, startsAt) };
}
