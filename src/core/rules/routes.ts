import { err, ok } from "neverthrow";
import type { Game, Player, Route } from "../records/games.ts";
import { byId, groupBy } from "./groups.ts";
import { type Contest, hasOwnStops, TERMS } from "./itinerary.ts";
import { groupKey } from "./players.ts";
import { type Outcome, type Refusal, tooLong } from "./refusal.ts";
import { USUAL_REVISIT_SECONDS } from "./revisits.ts";
import { MOST_MINUTES, MOST_POINTS, merge, nameProblems, rangeProblems, timeProblems } from "./settings.ts";
import { fold, tidy } from "./text.ts";

const ROUTE_SETTINGS = ["name", "checkpointIds", "classes", ...TERMS] as const;
export type RouteSettings = Pick<Route, (typeof ROUTE_SETTINGS)[number]>;

export const MOST_ROUTES = 100;
const MOST_STOPS = 500;
const MOST_CLASSES = 200;
const MOST_LAPS = 1000;

/** The route with these changes made. What is left undefined stays as it is. */
export function withRouteSettings(
  { course, routes }: Contest,
  before: Route,
  changes: Partial<RouteSettings>,
): Outcome<Route> {
  const asked = merge(before, changes, ROUTE_SETTINGS);
  const route = { ...asked, name: tidy(asked.name), classes: tidyClasses(asked.classes) };
  const staysUnlisted =
    !hasOwnStops(route) && routes.some((each) => each.id === route.id && !hasOwnStops(each));
  const problems = [
    ...nameProblems(route.name),
    ...(staysUnlisted ? [] : stopProblems(course, route)),
    ...classProblems(route.classes),
    ...termProblems(route),
  ];
  if (routes.some(({ id, name }) => id !== route.id && fold(name) === fold(route.name)))
    problems.unshift({ reason: "duplicate_route", field: "name", values: { name: route.name } });
  return problems.length > 0 ? err(problems) : ok(route);
}

function stopProblems(course: Contest["course"], { checkpointIds }: Route): Refusal[] {
  const field = "checkpoints";
  if (checkpointIds.length === 0) return [{ reason: "route_empty", field }];
  if (checkpointIds.length > MOST_STOPS)
    return [{ reason: "route_too_long", field, values: { most: MOST_STOPS } }];
  const known = byId(course);
  const unknown = new Set(checkpointIds.filter((id) => !known.has(id)));
  return [...unknown].map((id) => ({
    reason: "route_checkpoint_unknown",
    field,
    values: { typed: id.slice(0, 40) },
  }));
}

/** For finding a route that a file names: one program's "10 km" is another's "10KM". */
export function routeKey(name: string): string {
  return groupKey(name).replaceAll(" ", "");
}

function tidyClasses(classes: readonly string[]): string[] {
  const spellings = groupBy(classes.map(tidy).filter(Boolean), groupKey);
  return [...spellings.values()].flatMap((alike) => alike.slice(0, 1));
}

function classProblems(classes: readonly string[]): Refusal[] {
  return classes.length > MOST_CLASSES
    ? [{ reason: "too_many_classes", field: "classes", values: { most: MOST_CLASSES } }]
    : classes.flatMap((name) => tooLong("classes", "A class", name, 100)).slice(0, 1);
}

/** The routes that name each class, by its key. */
export function routesByClass(routes: readonly Route[]): Map<string, Route[]> {
  const byClass = new Map<string, Route[]>();
  for (const route of routes)
    for (const key of route.classes.map(groupKey)) byClass.set(key, [...(byClass.get(key) ?? []), route]);
  return byClass;
}

/** Gives a player's own route, else their class's. A class that is forked over several has none. */
export function routeChooser(
  routes: readonly Route[],
): (player: Partial<Pick<Player, "routeId" | "class">>) => string | null {
  const byClass = routesByClass(routes);
  return (player) => {
    const [only, other] = byClass.get(groupKey(player.class ?? "")) ?? [];
    return player.routeId ?? (only && !other ? only.id : null);
  };
}

/** For a game and a route alike. */
export function termProblems(terms: Pick<Route, (typeof TERMS)[number]>): Refusal[] {
  return [
    ...timeProblems("startsAt", terms.startsAt),
    ...rangeProblems("laps", "Laps", terms.laps, 0, MOST_LAPS),
    ...rangeProblems("timeLimitMinutes", "The time limit", terms.timeLimitMinutes, 1, MOST_MINUTES),
    ...rangeProblems("penaltyPerMinute", "The penalty", terms.penaltyPerMinute, 0, MOST_POINTS),
    ...rangeProblems("overTimeMinutes", "The most minutes over", terms.overTimeMinutes, 0, MOST_MINUTES),
  ];
}

/** Laps, and a route that repeats a checkpoint, cannot be run with one visit to a place. */
export function allowingRevisits(game: Game, routes: readonly Route[]): Game {
  const comesBack = ({ laps, checkpointIds }: Route): boolean =>
    (laps ?? 1) !== 1 || new Set(checkpointIds).size < checkpointIds.length;
  const needed = game.revisitSeconds === null && (game.laps !== 1 || routes.some(comesBack));
  return needed ? { ...game, revisitSeconds: USUAL_REVISIT_SECONDS } : game;
}
