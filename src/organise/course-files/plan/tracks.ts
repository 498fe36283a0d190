import type { Checkpoint, Track } from "../../../core/records/games.ts";
import type { Contest } from "../../../core/rules/itinerary.ts";
import { metresBetween, positionOf } from "../../../core/rules/positions.ts";
import { routeKey } from "../../../core/rules/routes.ts";
import { fold } from "../../../core/rules/text.ts";
import { type Lines, passOf, stretchesOf } from "../../../core/rules/tracks.ts";
import type { CourseFile, DrawnTrack } from "../course-file.ts";
import { endsApart } from "./checkpoints.ts";

/** A checkpoint that is further than this from a track is not on it. */
export const ON_TRACK_METRES = 50;

const WORD = /(\d[.,](?=\d)|[\p{L}\p{N}])+/gu;

/** What a track draws: the whole course, the route of a name, or nothing. */
export type Home = "course" | `route:${string}` | "none";

/** One of the file's tracks, with what it draws and the checkpoints that it passes. */
export interface Laid {
  track: DrawnTrack;
  home: Home;
  stops: Checkpoint[];
}

export function routeAt(home: Home): string | undefined {
  return home.startsWith("route:") ? home.slice("route:".length) : undefined;
}

/** Those that it passes, each once and in order, between its start and its finish. */
export function stopsAlong(
  { lines, errorMetres = 0 }: Omit<DrawnTrack, "name">,
  checkpoints: readonly Checkpoint[],
): Checkpoint[] {
  const near = ON_TRACK_METRES + errorMetres;
  const stops = endsApart(passedBy(lines, checkpoints, near));
  const [first, last, origin] = [stops[0], stops.at(-1), lines[0]?.[0]];
  const line = last?.kind === "finish" && positionOf(last);
  // A loop with no start of its own sets out from its finish.
  const isLoop = first?.kind === "control" && line && origin && metresBetween(origin, line) <= near;
  return isLoop ? [last, ...stops] : stops;
}

/** Those that it comes `within` so many metres of, in that order. */
export function passedBy(lines: Lines, checkpoints: readonly Checkpoint[], within: number): Checkpoint[] {
  const stretches = stretchesOf(lines);
  const passed = checkpoints.flatMap((checkpoint) => {
    const position = positionOf(checkpoint);
    const pass = position && passOf(stretches, position, { within });
    return pass ? { checkpoint, along: pass.along } : [];
  });
  return passed.sort((a, b) => a.along - b.along).map(({ checkpoint }) => checkpoint);
}

export interface Surroundings extends Contest {
  tracks: readonly Track[];
}

/** A lone track in a game with no routes makes none, so that a simple game stays simple. */
export function likelyHome(track: DrawnTrack, stops: number, file: CourseFile, game: Surroundings): Home {
  const routes = [...game.routes, ...file.routes].map(({ name }) => name);
  const same = (name: string): boolean => routeKey(name) === routeKey(track.name);
  const earlier = game.tracks.find(({ name }) => same(name));
  const named = routes.find(same) ?? game.routes.find(({ id }) => id === earlier?.routeId)?.name;
  if (named !== undefined) return `route:${named}`;
  if (earlier) return "course";
  // "Long route 2027" is the route called Long.
  const [within, ...others] = new Set(routes.filter((name) => mentions(track.name, name)));
  if (within !== undefined && others.length === 0 && !hasOtherTrack(within, track, file, game))
    return `route:${within}`;
  const isOneOfSeveral = file.tracks.length + game.tracks.length + game.routes.length > 1;
  return isOneOfSeveral && stops > 1 && file.routes.length === 0 ? `route:${track.name}` : "course";
}

/** "Half Marathon" is not the route Marathon, if another track is. */
function hasOtherTrack(route: string, track: DrawnTrack, file: CourseFile, game: Surroundings): boolean {
  const id = game.routes.find(({ name }) => name === route)?.id;
  return (
    game.tracks.some(({ routeId }) => routeId === id) ||
    file.tracks.some(({ name }) => name !== track.name && mentions(name, route))
  );
}

/** In whole words, and "2.5 km" does not mention "5 km". */
function mentions(text: string, name: string): boolean {
  const wordsOf = (written: string): string => ` ${(fold(written).match(WORD) ?? [written]).join(" ")} `;
  return wordsOf(text).includes(wordsOf(name));
}
