import type { Route } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { groupKey } from "../../core/rules/players.ts";
import { MOST_ROUTES, routeKey } from "../../core/rules/routes.ts";
import { inTurns } from "../../platform/in-turns.ts";
import { newRoute } from "../games/defaults.ts";
import type { Entry } from "./entries.ts";

export const CREATE = "new";
export const NO_ROUTE = "none";

/** What the organiser chose for a name's key: a route's id, `CREATE` or `NO_ROUTE`. Anything else is no choice. */
export type RouteChoice = (key: string) => string;

/** What becomes of one route that the file names. */
export interface NamedRoute {
  key: string;
  /** As it is first spelt. */
  name: string;
  players: number;
  /** `matched` is by name, and `chosen` by the organiser. */
  outcome: "matched" | "chosen" | "created" | "none";
  route: Route | undefined;
}

export interface RoutePlan {
  /** By each spelling in the file. Several may share one. */
  named: Map<string, NamedRoute>;
  /** The game has no room for all that are missing. */
  isFull: boolean;
}

export async function planRoutes(
  entries: readonly Entry[],
  { game, course, routes }: Contest,
  choice: RouteChoice,
): Promise<RoutePlan> {
  // A game may have both "10K" and "10 K", so the closer spelling comes last and wins.
  const existing = new Map([
    ...routes.map((route) => [routeKey(route.name), route] as const),
    ...routes.map((route) => [groupKey(route.name), route] as const),
  ]);
  const byKey = new Map<string, NamedRoute>();
  const named = new Map<string, NamedRoute>();
  const firstSeen = (name: string): NamedRoute => {
    const route = existing.get(groupKey(name)) ?? existing.get(routeKey(name));
    const key = route?.id ?? routeKey(name);
    const own = byKey.get(key) ?? { key, name, players: 0, outcome: route ? "matched" : "none", route };
    byKey.set(key, own);
    named.set(name, own);
    return own;
  };
  await inTurns(entries, ({ answers: { route: name }, problems }) => {
    if (name && problems.length === 0) (named.get(name) ?? firstSeen(name)).players++;
  });

  const missing = [...byKey.values()].filter(({ route }) => !route);
  let room = MOST_ROUTES - routes.length;
  // So many are unlikely to be routes at all, so then none is made unasked.
  const isFull = missing.length > room;
  for (const own of missing.slice(0, MOST_ROUTES)) {
    const asked = choice(own.key);
    own.route = routes.find(({ id }) => id === asked);
    if (own.route) own.outcome = "chosen";
    else if ((isFull ? asked === CREATE : asked !== NO_ROUTE) && room-- > 0) {
      own.outcome = "created";
      own.route = newRoute({ gameId: game.id, name: own.name, checkpointIds: course.map(({ id }) => id) });
    }
  }
  return { named, isFull };
}

export function namedRoutes({ named }: RoutePlan): NamedRoute[] {
  return [...new Set(named.values())];
}
