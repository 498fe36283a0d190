import type { Checkpoint, Route } from "../../../core/records/games.ts";
import { groupKey } from "../../../core/rules/players.ts";
import type { Refusal } from "../../../core/rules/refusal.ts";
import { routesByClass } from "../../../core/rules/routes.ts";
import { isBothEnds } from "../readers/places.ts";
import type { Laid } from "./tracks.ts";
import { ON_TRACK_METRES } from "./tracks.ts";

/** What an organiser should know of the course and routes as they will be. */
export function warningsAbout(
  listed: readonly Checkpoint[],
  laid: readonly Laid[],
  routes: readonly Route[],
): Refusal[] {
  return routes.length > 0 ? forksIn(routes) : [...straysIn(listed, laid), ...bothEndsIn(listed)];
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
