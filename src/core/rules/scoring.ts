import type { Arrival } from "../records/arrivals.ts";
import type { Game, Player } from "../records/games.ts";
import { type Contest, type Judged, judge, stands } from "./flags.ts";
import { SECOND } from "./time.ts";

export interface Score {
  /** For each checkpoint of the course, the arrival that scored there. */
  splits: (Arrival | undefined)[];
  /** When the clock began to run, if it has. */
  startedAt: number | null;
  points: number;
  finished: boolean;
  /** Null until something has scored. */
  elapsedSeconds: number | null;
  /** The ids of the required checkpoints that have not scored. */
  missed: string[];
}

/** One player's game so far. */
export interface Scorecard {
  player: Player;
  /** Follows the course. */
  stops: (Judged | undefined)[];
  score: Score;
}

export function scorecard(contest: Contest, player: Player, arrivals: readonly Arrival[]): Scorecard {
  const stops = judge(contest, arrivals);
  const splits = stops.map((stop) => (stop?.scores ? stop.arrival : undefined));
  const first = earliest(stops.map((stop) => (stop && stands(stop.arrival) ? stop.arrival.arrivedAt : null)));
  return { player, stops, score: tally(contest, splits, first) };
}

export function teamScore(contest: Contest, members: readonly Scorecard[]): Score {
  const splits = contest.course.map((_, place) => teamSplit(contest.game.teamRule, members, place));
  return tally(contest, splits, earliest(members.map(({ score }) => score.startedAt)));
}

/** The arrival with which a team reached the checkpoint at this place in the course. */
function teamSplit(
  rule: Game["teamRule"],
  members: readonly Scorecard[],
  place: number,
): Arrival | undefined {
  const awaited = rule === "all" ? members.filter(({ player }) => !player.withdrawn) : [];
  if (awaited.some(({ score }) => !score.splits[place])) return undefined;
  // A team that has withdrawn altogether keeps what its members reached.
  const arrivals = (awaited.length > 0 ? awaited : members)
    .flatMap(({ score }) => score.splits[place] ?? [])
    .sort((a, b) => a.arrivedAt - b.arrivedAt);
  return arrivals.at(rule === "all" ? -1 : 0);
}

function tally({ game, course }: Contest, splits: Score["splits"], firstArrival: number | null): Score {
  let points = 0;
  let last: number | null = null;
  const missed: string[] = [];
  for (const [place, checkpoint] of course.entries()) {
    const split = splits[place];
    if (split) {
      points += checkpoint.points;
      last = Math.max(last ?? -Infinity, split.arrivedAt);
    } else if (checkpoint.required) missed.push(checkpoint.id);
  }
  const startedAt = game.startsAt ?? firstArrival;
  const elapsedSeconds = last === null || startedAt === null ? null : secondsBetween(startedAt, last);
  return {
    splits,
    startedAt,
    points,
    finished: last !== null && missed.length === 0,
    elapsedSeconds,
    missed,
  };
}

/** Whole seconds, so that times which read the same rank the same. Someone seen before the start has used none. */
export function secondsBetween(start: number, end: number): number {
  return Math.max(0, Math.floor((end - start) / SECOND));
}

function earliest(instants: readonly (number | null)[]): number | null {
  const first = instants.reduce<number>((least, instant) => Math.min(least, instant ?? Infinity), Infinity);
  return first === Infinity ? null : first;
}
