import { isDeepStrictEqual } from "node:util";
import type { Checkpoint } from "../../../core/records/games.ts";
import { groupBy } from "../../../core/rules/groups.ts";
import { type Contest, hasOwnStops, listedOn } from "../../../core/rules/itinerary.ts";
import { positionOf } from "../../../core/rules/positions.ts";
import { routeKey } from "../../../core/rules/routes.ts";
import { thin } from "../../../core/rules/tracks.ts";
import type { CourseFile, Place } from "../course-file.ts";
import { routeCalled, type WantedRoute } from "./routes.ts";
import type { Step } from "./step.ts";

import type { Laid } from "./tracks.ts";
import { routeAt, stopsAlong } from "./tracks.ts";

/** The routes that a file spells out, and those that its tracks draw. `contest` has the course as it will be. */
export function wantedRoutes(
  file: CourseFile,
  steps: ReadonlyMap<Place, Step<Checkpoint>>,
  laid: readonly Laid[],
  contest: Contest,
): WantedRoute[] {
  const spelt = file.routes.map(({ name, stops, settings }): WantedRoute => {
    const checkpointIds = stops.flatMap((stop) => steps.get(stop)?.after.id ?? []);
    const isNoNews = file.kind === "gpx" && isDeepStrictEqual(mappedStops(contest, name), checkpointIds);
    return { ...settings, name, checkpointIds: isNoNews ? undefined : checkpointIds };
  });
  return [...spelt, ...routesAlong(laid, contest, steps.size > 0).filter(isNotAmong(spelt))];
}

/** A track with no checkpoints of its own only draws a route that the game has. It does not change stops that the route lists. */
function routesAlong(laid: readonly Laid[], contest: Contest, hasPlaces: boolean): WantedRoute[] {
  return [...groupBy(laid, ({ home }) => routeKey(home)).values()].flatMap((sharing) => {
    const name = sharing[0] && routeAt(sharing[0].home);
    if (name === undefined) return [];
    const ids = stopsOfParts(sharing).map(({ id }) => id);
    const known = routeCalled(contest, name);
    // A track gives each place once, so it says nothing against a second visit.
    const isNoNews = isDeepStrictEqual([...new Set(mappedStops(contest, name))], [...new Set(ids)]);
    const setsStops = ids.length > 1 && (!known || !hasOwnStops(known) || (hasPlaces && !isNoNews));
    return { name, checkpointIds: setsStops ? ids : undefined };
  });
}

/** The stops of the game's route of this name that a map can show. The organiser may have added others. */
function mappedStops(contest: Contest, name: string): string[] {
  const route = routeCalled(contest, name);
  return (route ? listedOn(contest.course, route) : []).filter(positionOf).map(({ id }) => id);
}

/** Each part would otherwise bring the start and the finish with it, where those stand together. */
function stopsOfParts(parts: readonly Laid[]): Checkpoint[] {
  if (parts.length === 1) return parts.flatMap(({ stops }) => stops);
  const { lines, errorMetres } = thin(parts.flatMap(({ track }) => track.lines));
  const error = errorMetres + Math.max(...parts.map(({ track }) => track.errorMetres ?? 0));
  return stopsAlong({ lines, errorMetres: error }, [...new Set(parts.flatMap(({ stops }) => stops))]);
}

export function isNotAmong(routes: readonly { name: string }[]): (route: { name: string }) => boolean {
  const names = new Set(routes.map(({ name }) => routeKey(name)));
  return ({ name }) => !names.has(routeKey(name));
}
