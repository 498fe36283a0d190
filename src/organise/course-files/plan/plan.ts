import type { Checkpoint, Game, Route, Track } from "../../../core/records/games.ts";
import { MOST_CHECKPOINTS } from "../../../core/rules/games.ts";
import { byId, groupBy } from "../../../core/rules/groups.ts";
import type { Refusal } from "../../../core/rules/refusal.ts";
import { MOST_ROUTES } from "../../../core/rules/routes.ts";
import { thin } from "../../../core/rules/tracks.ts";
import { newId } from "../../../platform/ids.ts";
import { contestOf } from "../../../platform/look-ups/course.ts";
import type { Reader } from "../../../platform/store/store.ts";
import { isAsInstalled } from "../../games/defaults.ts";
import { type Placing, placingsBy } from "../../routes/place-by-class.ts";
import type { CourseFile } from "../course-file.ts";
import { planCheckpoints } from "./checkpoints.ts";
import { courseWith, inOrder } from "./order.ts";
import { planRoutes, routeCalled } from "./routes.ts";
import type { Step } from "./step.ts";
import type { Laid } from "./tracks.ts";
import { type Home, likelyHome, routeAt, type Surroundings, stopsAlong } from "./tracks.ts";
import { isNotAmong, wantedRoutes } from "./wanted-routes.ts";
import { warningsAbout } from "./warnings.ts";

/** What importing a file does to a game. It removes nothing, so no arrival can be lost. */
export interface Plan {
  /** The game as it was read, which the plan is made against. */
  now: Surroundings;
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
  const course = courseWith(old, inOrder(file, listed, laid), file.kind === "list");

  const wanted = wantedRoutes(file, checkpoints.steps, laid, { ...now, course });
  // A route that a roster made before there was a course is the whole course still.
  const waiting = (spare ? now.routes : []).map(({ name }) => ({
    name,
    checkpointIds: course.map(({ id }) => id),
  }));
  const planned = planRoutes({ ...now, course }, [...wanted, ...waiting.filter(isNotAmong(wanted))]);
  const routes = [...byId([...now.routes, ...planned.steps.map(({ after }) => after)]).values()];

  const places = new Map(course.map(({ id }, position) => [id, position]));
  return {
    now,
    course: course.map((checkpoint, position) => ({ ...checkpoint, position })),
    routes,
    isReordered: old.some(({ id }, n) => (places.get(id) ?? 0) < (places.get(old[n - 1]?.id ?? id) ?? 0)),
    steps: {
      checkpoints: [...checkpoints.steps.values()],
      routes: planned.steps,
      tracks: planTracks(laid, { ...now, routes }),
    },
    homes: laid.map(({ home }) => home),
    placings: file.routes.some(({ settings }) => settings.classes) ? await placingsBy(reader, routes) : [],
    warnings: [...file.warnings, ...warningsAbout(listed, laid, routes)],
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

/** Tracks with one home are parts of one, which replaces what was there. */
function planTracks(laid: readonly Laid[], around: Surroundings): Step<Track>[] {
  const { game, tracks } = around;
  const routeOf = ({ home }: Laid): string | null => {
    const name = routeAt(home);
    return name === undefined ? null : (routeCalled(around, name)?.id ?? null);
  };
  const kept = laid.filter(({ home }) => home !== "none");
  return [...groupBy(kept, routeOf)].map(([routeId, parts]) => {
    const before = tracks.find((track) => track.routeId === routeId);
    const { lines } = thin(parts.flatMap(({ track }) => track.lines));
    const name = parts[0]?.track.name ?? "";
    return { before, after: { id: before?.id ?? newId(), gameId: game.id, routeId, name, lines } };
  });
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
