import { isDeepStrictEqual } from "node:util";
import type { Checkpoint, Game, Route, Track } from "../../../core/records/games.ts";
import { MOST_CHECKPOINTS } from "../../../core/rules/games.ts";
import { byId, groupBy } from "../../../core/rules/groups.ts";
import { type Contest, hasOwnStops, listedOn } from "../../../core/rules/itinerary.ts";
import { groupKey } from "../../../core/rules/players.ts";
import { positionOf } from "../../../core/rules/positions.ts";
import type { Refusal } from "../../../core/rules/refusal.ts";
import { MOST_ROUTES, routeKey, routesByClass } from "../../../core/rules/routes.ts";
import { thin } from "../../../core/rules/tracks.ts";
import { newId } from "../../../platform/ids.ts";
import { contestOf } from "../../../platform/look-ups/course.ts";
import type { Reader } from "../../../platform/store/store.ts";
import { isAsInstalled } from "../../games/defaults.ts";
import { type Placing, placingsBy } from "../../routes/place-by-class.ts";
import type { CourseFile, DrawnTrack } from "../course-file.ts";
import { isBothEnds } from "../readers/places.ts";
import { endsApart, mergeInto, planCheckpoints } from "./checkpoints.ts";
import { planRoutes, routeCalled, type WantedRoute } from "./routes.ts";
import type { Step } from "./step.ts";
import {
  type Home,
  likelyHome,
  ON_TRACK_METRES,
  passedBy,
  routeAt,
  type Surroundings,
  stopsAlong,
} from "./tracks.ts";

/** What importing a file does to a game. It removes nothing, so no arrival can be lost. */
export interface Plan {
  /** The whole course and all routes, as they will be. */
  course: Checkpoint[];
  routes: Route[];
  isReordered: boolean;
  /** Only what the file names. */
  steps: { checkpoints: Step<Checkpoint>[]; routes: Step<Route>[]; tracks: Step<Track>[] };
  /** Of each of the file's tracks. */
  homes: Home[];
  placings: Placing[];
  warnings: Refusal[];
  /** With any, nothing is imported. */
  problems: Refusal[];
}

interface Laid {
  track: DrawnTrack;
  home: Home;
  stops: Checkpoint[];
}

/** `chosen` overrides the homes that the file's tracks would be given. */
export async function planCourse(
  reader: Reader,
  game: Game,
  file: CourseFile,
  chosen: readonly (Home | undefined)[] = [],
): Promise<Plan> {
  const now = {
    ...(await contestOf(reader, game)),
    tracks: await reader.find("tracks", { gameId: game.id }),
  };
  const spare = file.places.length > 0 ? await unusedFirstCheckpoint(reader, now.course) : undefined;
  const old = spare ? [] : now.course;
  const checkpoints = planCheckpoints({ ...now, course: old }, file.places, spare);
  const listed = [...checkpoints.steps.values()].map(({ after }) => after);
  const laid = file.tracks.map((track, n): Laid => {
    const stops = stopsAlong(track, listed.length > 0 ? listed : old);
    return { track, stops, home: chosen[n] ?? likelyHome(track, stops.length, file, now) };
  });
  const course = courseOf(old, inOrder(file, listed, laid), file.kind === "list");

  const spelt = file.routes.map(({ name, stops, settings }): WantedRoute => {
    const checkpointIds = stops.flatMap((stop) => checkpoints.steps.get(stop)?.after.id ?? []);
    const isNoNews =
      file.kind === "gpx" && isDeepStrictEqual(mappedStops({ ...now, course }, name), checkpointIds);
    return { ...settings, name, checkpointIds: isNoNews ? undefined : checkpointIds };
  });
  const wanted = [
    ...spelt,
    ...routesAlong(laid, { ...now, course }, listed.length > 0).filter(isNotAmong(spelt)),
  ];
  // A route that a roster made before there was a course is the whole course still.
  const waiting = (spare ? now.routes : []).map(({ name }) => ({
    name,
    checkpointIds: course.map(({ id }) => id),
  }));
  const planned = planRoutes({ ...now, course }, [...wanted, ...waiting.filter(isNotAmong(wanted))]);
  const routes = [...byId([...now.routes, ...planned.steps.map(({ after }) => after)]).values()];

  const places = new Map(course.map(({ id }, position) => [id, position]));
  return {
    course: course.map((checkpoint, position) => ({ ...checkpoint, position })),
    routes,
    isReordered: old.some(({ id }, n) => (places.get(id) ?? 0) < (places.get(old[n - 1]?.id ?? id) ?? 0)),
    steps: {
      checkpoints: [...checkpoints.steps.values()],
      routes: planned.steps,
      tracks: planTracks(laid, now, routes),
    },
    homes: laid.map(({ home }) => home),
    placings: file.routes.some(({ settings }) => settings.classes) ? await placingsBy(reader, routes) : [],
    warnings: [
      ...file.warnings,
      ...forksIn(routes),
      ...(routes.length > 0 ? [] : [...straysIn(listed, laid), ...bothEndsIn(listed)]),
    ],
    problems: [...checkpoints.problems, ...planned.problems, ...excessIn(course, routes)],
  };
}

/** The checkpoint that an installation begins with, if nobody has touched it. A file's first takes its place. */
async function unusedFirstCheckpoint(
  reader: Reader,
  course: readonly Checkpoint[],
): Promise<Checkpoint | undefined> {
  const [only] = course;
  if (!only || !isAsInstalled(course)) return undefined;
  const { id } = only;
  const taps =
    (await reader.count("arrivals", { checkpointId: id })) +
    (await reader.count("unknownBibs", { checkpointId: id, open: true }));
  return taps === 0 ? only : undefined;
}

/** A list is in the order that its writer meant. Otherwise the course's own track knows best, or one that passes them all. */
function inOrder({ kind }: CourseFile, listed: Checkpoint[], laid: readonly Laid[]): Checkpoint[] {
  if (kind === "list") return listed;
  const own = laid.filter(({ home, stops }) => home === "course" && stops.length > 1);
  const guides =
    own.length > 0
      ? own
      : laid
          .filter(({ home, stops }) => home !== "none" && new Set(stops).size === listed.length)
          .slice(0, 1);
  const { lines } = thin(guides.flatMap(({ track }) => track.lines));
  return endsApart([...new Set([...passedBy(lines, listed, Infinity), ...listed])]);
}

/** With no routes to leave them out, everyone would be sent to them. */
function straysIn(listed: readonly Checkpoint[], laid: readonly Laid[]): Refusal[] {
  const drawn = laid.filter(({ home }) => home !== "none");
  if (drawn.length === 0) return [];
  const passed = new Set(drawn.flatMap(({ stops }) => stops));
  const names = listed.filter((each) => !passed.has(each)).map(({ name }) => name);
  const values = { metres: ON_TRACK_METRES, names: names.join(", ").slice(0, 200) };
  return names.length > 0 ? [{ reason: "course_off_track", values }] : [];
}

function courseOf(old: readonly Checkpoint[], listed: Checkpoint[], mayReorder: boolean): Checkpoint[] {
  const merged = mergeInto(old, listed);
  return mayReorder && merged.length === listed.length ? listed : merged;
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

function isNotAmong(routes: readonly { name: string }[]): (route: { name: string }) => boolean {
  const names = new Set(routes.map(({ name }) => routeKey(name)));
  return ({ name }) => !names.has(routeKey(name));
}

/** Tracks with one home are parts of one, which replaces what was there. */
function planTracks(
  laid: readonly Laid[],
  { game, tracks }: Surroundings,
  routes: readonly Route[],
): Step<Track>[] {
  const routeOf = ({ home }: Laid): string | null =>
    routes.find(({ name }) => routeKey(`route:${name}`) === routeKey(home))?.id ?? null;
  const kept = laid.filter(({ home }) => home !== "none");
  return [...groupBy(kept, routeOf)].map(([routeId, parts]) => {
    const before = tracks.find((track) => track.routeId === routeId);
    const { lines } = thin(parts.flatMap(({ track }) => track.lines));
    const name = parts[0]?.track.name ?? "";
    return { before, after: { id: before?.id ?? newId(), gameId: game.id, routeId, name, lines } };
  });
}

/** Only a route can list a checkpoint twice. Without one, a tap on setting out would bring a player home. */
function bothEndsIn(listed: readonly Checkpoint[]): Refusal[] {
  return listed
    .filter(({ kind, name }) => kind === "finish" && isBothEnds(name))
    .map(({ name }) => ({ reason: "course_both_ends", values: { name } }));
}

function forksIn(routes: readonly Route[]): Refusal[] {
  const classes = [...routesByClass(routes)].flatMap(([key, [first, second]]) =>
    second ? (first?.classes.find((name) => groupKey(name) === key) ?? []) : [],
  );
  return classes.length > 0
    ? [{ reason: "course_forked", values: { classes: classes.join(", ").slice(0, 200) } }]
    : [];
}

function excessIn(course: readonly Checkpoint[], routes: readonly Route[]): Refusal[] {
  return [
    ...(course.length > MOST_CHECKPOINTS
      ? [{ reason: "course_full", values: { most: MOST_CHECKPOINTS } } as const]
      : []),
    ...(routes.length > MOST_ROUTES
      ? [{ reason: "too_many_routes", values: { most: MOST_ROUTES } } as const]
      : []),
  ];
}
