import type { Arrival } from "../../core/records/arrivals.ts";
import type { Player, Route } from "../../core/records/games.ts";
import { itineraryOf, visitsDue } from "../../core/rules/itinerary.ts";
import { courseOf, routesOf } from "../../platform/look-ups/course.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Reader } from "../../platform/store/store.ts";

/** A desk, with who should come to it and how often. Read it once for all that a page shows. */
export interface Due extends Desk {
  routes: readonly Route[];
  /** By route, with null for the whole course. A route that does not pass has 0. */
  visits: ReadonlyMap<string | null, number>;
  /** The routes that pass. Undefined if all do. */
  passing: (string | null)[] | undefined;
}

export async function dueAt(reader: Reader, { game, checkpoint }: Desk): Promise<Due> {
  const routes = await routesOf(reader, game.id);
  const routeIds = [null, ...routes.map(({ id }) => id)];
  // Most games have neither routes nor laps, and a desk should not read the whole course to learn that.
  if (routes.length === 0 && game.laps === 1)
    return { game, checkpoint, routes, visits: new Map([[null, 1]]), passing: undefined };
  const contest = { game, routes, course: await courseOf(reader, game.id) };
  const visits = new Map(routeIds.map((id) => [id, visitsDue(itineraryOf(contest, id), checkpoint.id)]));
  const passing = routeIds.filter((id) => visits.get(id) !== 0);
  return {
    game,
    checkpoint,
    routes,
    visits,
    passing: passing.length < routeIds.length ? passing : undefined,
  };
}

/** Whether they have a visit here still to make. */
export function isExpected(due: Due, player: Player, latest: Arrival | undefined): boolean {
  return !player.withdrawn && owesVisit(due, player, latest);
}

export function owesVisit({ visits }: Due, { routeId }: Player, latest: Arrival | undefined): boolean {
  return (latest?.visitNumber ?? 0) < (visits.get(routeId) ?? 0);
}
