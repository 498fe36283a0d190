import type { Checkpoint, Game, Player, Route } from "../records/games.ts";
import { byId } from "./groups.ts";

/** A game with its checkpoints in order, and its routes: all that judging depends on. */
export interface Contest {
  game: Game;
  course: readonly Checkpoint[];
  routes: readonly Route[];
}

export const TERMS = [
  "order",
  "startsAt",
  "laps",
  "timeLimitMinutes",
  "penaltyPerMinute",
  "overTimeMinutes",
] as const;
export type Terms = Pick<Game, (typeof TERMS)[number]>;

/** The value of `laps` that means as many as possible. */
export const OPEN_LAPS = 0;

/**
 * What is asked of the players on one route. A *stop* is one visit that is asked for, and its *place*
 * counts from 0 through the start and then every lap.
 */
export interface Itinerary extends Terms {
  /** Undefined for the course itself. */
  route: Route | undefined;
  revisitSeconds: number | null;
  /** The stops that come once, before the first lap: the start, or none. */
  opening: readonly Checkpoint[];
  /** The stops of each lap. */
  lap: readonly Checkpoint[];
  /** Where a player may be seen before their start time. */
  signIn: Checkpoint | undefined;
  /** What ends a lap: the finish or, with laps and none marked, the last checkpoint. */
  line: Checkpoint | undefined;
  /** Where each checkpoint first comes in it, except that the line comes last. */
  sequence: ReadonlyMap<string, number>;
  /** The whole course, by id. */
  checkpoints: ReadonlyMap<string, Checkpoint>;
}

export function termsOf(game: Game, route: Route | undefined): Terms {
  return {
    order: route?.order ?? game.order,
    startsAt: route?.startsAt ?? game.startsAt,
    laps: route?.laps ?? game.laps,
    timeLimitMinutes: route?.timeLimitMinutes ?? game.timeLimitMinutes,
    penaltyPerMinute: route?.penaltyPerMinute ?? game.penaltyPerMinute,
    overTimeMinutes: route?.overTimeMinutes ?? game.overTimeMinutes,
  };
}

/** Their own start time, else their route's, else the game's. */
export function scheduledStart(itinerary: Itinerary, player: Pick<Player, "startsAt">): number | null {
  return player.startsAt ?? itinerary.startsAt;
}

/** So that a field of thousands shares a few. */
const known = new WeakMap<Contest, Map<string | null, Itinerary>>();

export function itineraryOf(contest: Contest, routeId: string | null): Itinerary {
  const itineraries = known.get(contest) ?? new Map<string | null, Itinerary>();
  const itinerary = itineraries.get(routeId) ?? layOut(contest, routeId);
  known.set(contest, itineraries.set(routeId, itinerary));
  return itinerary;
}

function layOut({ game, course, routes }: Contest, routeId: string | null): Itinerary {
  const route = routes.find(({ id }) => id === routeId);
  const terms = termsOf(game, route);
  const checkpoints = byId(course);
  const stops = startToFinish(listedOn(course, route));
  const [first, last] = [stops[0], stops.at(-1)];
  const line = last?.kind === "finish" || terms.laps !== 1 ? last : undefined;
  // A loop that sets out from its line starts there.
  const hasStart = stops.length > 1 && (first?.kind === "start" || (first === line && stops.length > 2));
  const [opening, rest] = hasStart ? [stops.slice(0, 1), stops.slice(1)] : [[], stops];
  const sequence = new Map(stops.map(({ id }) => [id, stops.findIndex((each) => each.id === id)]));
  if (line) sequence.set(line.id, stops.length);
  const signIn = stops.length > 1 || first?.kind === "start" ? first : undefined;
  const { revisitSeconds } = game;
  const common = { ...terms, route, revisitSeconds, signIn, line, sequence, checkpoints };
  if (terms.order === "fixed") return { ...common, opening, lap: rest };
  // In any order a place scores once a lap, however often it is listed.
  const once = opening.filter((each) => each !== line);
  const between = [...new Set(rest)].filter((each) => each !== line && each !== once[0]);
  return { ...common, opening: once, lap: line ? [...between, line] : between };
}

/** Of several starts the first is the start, and of several finishes the last: the others are passed on the way. */
function startToFinish(listed: readonly Checkpoint[]): Checkpoint[] {
  const stops = [...listed];
  const start = stops.findIndex(({ kind }) => kind === "start");
  if (start > 0) stops.unshift(...stops.splice(start, 1));
  const finish = stops.findLastIndex(({ kind }) => kind === "finish");
  if (finish >= 0) stops.push(...stops.splice(finish, 1));
  return stops;
}

/** How many stops there are up to the end of this lap. */
export function stopsIn({ opening, lap }: Itinerary, laps: number): number {
  return opening.length + laps * lap.length;
}

export function stopAt({ opening, lap }: Itinerary, place: number): Checkpoint | undefined {
  return opening[place] ?? lap[(place - opening.length) % lap.length];
}

/** From 1. */
export function lapAt({ opening, lap }: Itinerary, place: number): number {
  return place < opening.length ? 1 : 1 + Math.floor((place - opening.length) / lap.length);
}

/** The stops of one lap, of which the first has the start too. */
export function stopsOfLap({ opening, lap }: Itinerary, number: number): readonly Checkpoint[] {
  return number === 1 ? [...opening, ...lap] : lap;
}

/** Whether a lap has no required stop besides its line. */
export function needsOnlyLine({ lap, line }: Itinerary): boolean {
  return lap.every((stop) => stop === line || !stop.required);
}

/** How often its players should come to a checkpoint. */
export function visitsDue({ opening, lap, laps }: Itinerary, checkpointId: string): number {
  const among = (stops: readonly Checkpoint[]): number =>
    stops.filter(({ id }) => id === checkpointId).length;
  if (among(lap) > 0 && laps === OPEN_LAPS) return Infinity;
  return among(opening) + among(lap) * laps;
}

/** A route that a roster named before there was a course lists nothing, and follows the whole course. */
export function hasOwnStops(route: Route): boolean {
  return route.checkpointIds.length > 0;
}

/** A route's checkpoints as it lists them, before the start and the finish are put at its ends. */
export function listedOn(course: readonly Checkpoint[], route: Route | undefined): readonly Checkpoint[] {
  if (!route || !hasOwnStops(route)) return course;
  const checkpoints = byId(course);
  return route.checkpointIds.flatMap((id) => checkpoints.get(id) ?? []);
}

export function isOffRoute(route: Route | undefined, checkpointId: string): boolean {
  return route !== undefined && hasOwnStops(route) && !route.checkpointIds.includes(checkpointId);
}
