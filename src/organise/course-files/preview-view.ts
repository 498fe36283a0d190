import { isDeepStrictEqual } from "node:util";
import type { Checkpoint, Route } from "../../core/records/games.ts";
import { byId } from "../../core/rules/groups.ts";
import { listedOn } from "../../core/rules/itinerary.ts";
import { routeKey } from "../../core/rules/routes.ts";
import { metresOf } from "../../core/rules/tracks.ts";
import { explain } from "../../core/wording/reasons.ts";
import { routeName } from "../../core/wording/results.ts";
import { drawMap } from "../../safety/map/drawing.ts";
import { itinerariesOf } from "../../safety/map/traffic.ts";
import { markOf } from "../files/upload-form.ts";
import { describeChanges } from "../games/describe-changes.ts";
import type { CourseFile, DrawnTrack } from "./course-file.ts";
import { describePlan } from "./describe-plan.ts";
import type { Plan } from "./plan/plan.ts";
import { fateOf } from "./plan/step.ts";
import { type Home, ON_TRACK_METRES, type Surroundings } from "./plan/tracks.ts";

/** What `organise/course-files/preview` shows. */
export function previewOf(file: CourseFile, plan: Plan): object {
  const { now, course, routes, steps, homes } = plan;
  const { game } = now;
  const stepsById = new Map(steps.checkpoints.map((step) => [step.after.id, step]));
  const onRoutes = new Set(routes.flatMap((route) => listedOn(course, route)));
  const tracks = [...byId([...now.tracks, ...steps.tracks.map(({ after }) => after)]).values()];
  const itineraries = itinerariesOf({ game, course, routes }, tracks);
  return {
    summary: describePlan(plan),
    warnings: plan.warnings.map(explain),
    shown: markOf(homes),
    form: Object.fromEntries(homes.map((home, n) => [`track${n}`, home])),
    onTrackMetres: ON_TRACK_METRES,
    tracks: file.tracks.map((track) => ({
      name: track.name,
      metres: metresOf(track.lines),
      options: homesFor(track, now, file),
    })),
    routeRows: steps.routes.map((step) => ({
      ...step.after,
      fate: fateOf(step),
      stops: listedOn(course, step.after).map(({ name }) => name),
      was: step.before && stopsReplaced(now, step.before, step.after),
      changes: step.before && describeChanges(step.before, step.after, game.timeZone),
    })),
    rows: course.map((checkpoint) => {
      const step = stepsById.get(checkpoint.id);
      return {
        checkpoint,
        fate: step ? fateOf(step) : "kept",
        changes: step?.before && describeChanges(step.before, step.after, game.timeZone),
        isOnNoRoute: routes.length > 0 && !onRoutes.has(checkpoint),
      };
    }),
    course,
    drawing: drawMap({ course, itineraries, tracks }, [], []),
    routes: itineraries.map((itinerary) => ({ name: routeName(itinerary) })),
    numberOf: ({ position }: Checkpoint) => position + 1,
    nameOf: ({ name }: Checkpoint) => name,
  };
}

/** What a route asks for now, if the file changes that. */
function stopsReplaced({ course }: Surroundings, before: Route, after: Route): string[] {
  return isDeepStrictEqual(before.checkpointIds, after.checkpointIds)
    ? []
    : listedOn(course, before).map(({ name }) => name);
}

function homesFor({ name }: DrawnTrack, now: Surroundings, file: CourseFile): [Home, string][] {
  const names = new Map([...file.routes, ...now.routes].map((route) => [routeKey(route.name), route.name]));
  const known = [...names.values()].map((each): [Home, string] => [`route:${each}`, `The route ${each}`]);
  const own: [Home, string][] = names.has(routeKey(name)) ? [] : [[`route:${name}`, `A new route, ${name}`]];
  return [["course", "The whole course"], ...known, ...own, ["none", "Nothing: leave it out"]];
}
