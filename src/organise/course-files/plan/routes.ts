import type { Route } from "../../../core/records/games.ts";
import { groupBy } from "../../../core/rules/groups.ts";
import type { Contest } from "../../../core/rules/itinerary.ts";
import { problemsIn, type Refusal } from "../../../core/rules/refusal.ts";
import { type RouteSettings, routeKey, withRouteSettings } from "../../../core/rules/routes.ts";
import { newRoute } from "../../games/defaults.ts";
import { about, type Step } from "./step.ts";

export type WantedRoute = Pick<RouteSettings, "name"> & Partial<RouteSettings>;

export interface PlannedRoutes {
  steps: Step<Route>[];
  problems: Refusal[];
}

/** Each updates the route of its name. A new one that lists no checkpoints has the whole course. */
export function planRoutes(contest: Contest, wanted: readonly WantedRoute[]): PlannedRoutes {
  const { game, course } = contest;
  const planned: PlannedRoutes = { steps: [], problems: [] };
  for (const [settings, twin] of groupBy(wanted, ({ name }) => routeKey(name)).values()) {
    if (!settings) continue;
    const before = routeCalled(contest, settings.name);
    const base = before ?? newRoute({ gameId: game.id, checkpointIds: course.map(({ id }) => id) });
    const after = withRouteSettings(contest, base, { ...settings, name: before?.name ?? settings.name });
    const twice: Refusal[] = twin ? [{ reason: "course_route_twice" }] : [];
    planned.problems.push(...about(settings.name, [...twice, ...problemsIn(after)]));
    planned.steps.push({ before, after: after.unwrapOr({ ...base, name: settings.name }) });
  }
  return planned;
}

export function routeCalled({ routes }: Contest, name: string): Route | undefined {
  const key = routeKey(name);
  return routes.find((route) => routeKey(route.name) === key);
}
