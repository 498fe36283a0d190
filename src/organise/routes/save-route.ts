import { isDeepStrictEqual } from "node:util";
import { ok } from "neverthrow";
import type { Route } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import {
  allowingRevisits,
  MOST_ROUTES,
  type RouteSettings,
  withRouteSettings,
} from "../../core/rules/routes.ts";
import { contestOf, routesOf } from "../../platform/look-ups/course.ts";
import { type GameWork, organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { removeAll } from "../../platform/store/store.ts";
import { newRoute } from "../games/defaults.ts";
import { describeChanges } from "../games/describe-changes.ts";
import { storeGame } from "../games/save-game.ts";
import { place, placingsBy } from "./place-by-class.ts";

export function addRoute(
  services: Services,
  staff: Staff,
  gameId: string,
  settings: Partial<RouteSettings>,
): Promise<Outcome<Route>> {
  return organiseGame(services, staff, gameId, async (work) => {
    const contest = await contestOf(work.tx, work.game);
    if (contest.routes.length >= MOST_ROUTES)
      return refuse("too_many_routes", { values: { most: MOST_ROUTES } });
    return withRouteSettings(contest, newRoute({ gameId }), settings).asyncMap((route) => {
      work.record("route_added", { detail: `${route.name}: ${stopsOf(contest, route)}` });
      return store(work, route, []);
    });
  });
}

export function updateRoute(
  services: Services,
  staff: Staff,
  { id, gameId }: Route,
  changes: Partial<RouteSettings>,
): Promise<Outcome<Route>> {
  return organiseGame(services, staff, gameId, async (work) => {
    const contest = await contestOf(work.tx, work.game);
    const before = contest.routes.find((route) => route.id === id);
    if (!before) return refuse("route_unknown");
    return withRouteSettings(contest, before, changes).asyncMap((route) => {
      const [was, is] = [
        { ...before, checkpoints: stopsOf(contest, before) },
        { ...route, checkpoints: stopsOf(contest, route) },
      ];
      const detail = describeChanges(was, is, work.game.timeZone);
      if (detail !== "") work.record("route_edited", { detail: `${route.name}. ${detail}` });
      return store(work, route, before.classes);
    });
  });
}

/** Only once nobody is on it, since they would be left with the whole course to do. */
export function removeRoute(
  services: Services,
  staff: Staff,
  { id, gameId }: Route,
): Promise<Outcome<Route>> {
  return organiseGame(services, staff, gameId, async ({ tx, record }) => {
    const route = await tx.get("routes", id);
    if (!route) return refuse("route_unknown");
    const count = await tx.count("players", { gameId, routeId: id });
    if (count > 0) return refuse("route_in_use", { values: { name: route.name, count } });
    await removeAll(tx, "tracks", { gameId, routeId: id });
    tx.remove("routes", id);
    record("route_removed", { detail: route.name });
    return ok(route);
  });
}

async function store(work: GameWork, route: Route, classesBefore: readonly string[]): Promise<Route> {
  const { tx } = work;
  tx.put("routes", route);
  if (!isDeepStrictEqual(route.classes, classesBefore))
    await place(work, await placingsBy(tx, await routesOf(tx, route.gameId)));
  await allowRevisitsFor(work, [route]);
  return route;
}

export async function allowRevisitsFor(work: GameWork, routes: readonly Route[]): Promise<void> {
  const game = allowingRevisits(work.game, routes);
  if (game === work.game) return;
  await storeGame(work, game);
  work.record("game_edited", { detail: describeChanges(work.game, game, game.timeZone) });
}

function stopsOf({ course }: Contest, { checkpointIds }: Route): string {
  return checkpointIds.map((id) => course.find((each) => each.id === id)?.name).join(", ");
}
