import type { Adjustment, Arrival } from "../records/arrivals.ts";
import type { Player } from "../records/games.ts";
import type { Judged } from "./flags.ts";
import {
  type Contest,
  type Itinerary,
  isOffRoute,
  itineraryOf,
  OPEN_LAPS,
  stopAt,
  stopsIn,
} from "./itinerary.ts";
import { judge, type Run } from "./judging.ts";
import { MINUTE, secondsBetween } from "./time.ts";

/** In the order in which they are listed. */
export const STATUSES = [
  "finished",
  "nc",
  "out",
  "missed_checkpoint",
  "over_time",
  "dnf",
  "not_started",
  "dsq",
  "dns",
] as const;
export type Status = (typeof STATUSES)[number];

export interface Score extends Run {
  status: Status;
  /** They have done all that the route asks, whatever their status. */
  complete: boolean;
  /** Net of the penalty and adjustments. */
  points: number;
  /** Points lost for being over the limit. */
  penalty: number;
  /** The sum of the adjustments that count. */
  adjusted: Pick<Adjustment, "points" | "seconds">;
  laps: number;
  /** In a fixed order, for those not yet round: how many stops lie behind them. */
  furthest: number;
  /** Net of adjustments. Null until something has scored. */
  elapsedSeconds: number | null;
  /** The ids of the required checkpoints that have not scored as often as they should. */
  missed: string[];
}

/** One player's game so far. */
export interface Scorecard {
  player: Player;
  itinerary: Itinerary;
  /** Every arrival, in order of time. */
  visits: Judged[];
  adjustments: readonly Adjustment[];
  score: Score;
}

/** What staff have said of a player or a team. */
export interface Word extends Pick<Player, "status" | "withdrawn"> {
  /** A desk has tapped them, confirmed or not. */
  seen: boolean;
  adjustments: readonly Adjustment[];
}

export function scorecard(
  contest: Contest,
  player: Player,
  arrivals: readonly Arrival[],
  adjustments: readonly Adjustment[] = [],
): Scorecard {
  const itinerary = itineraryOf(contest, player.routeId);
  const { visits, ...run } = judge(itinerary, player, arrivals);
  const { status, withdrawn } = player;
  const score = tally(itinerary, run, { status, withdrawn, seen: visits.length > 0, adjustments });
  return { player, itinerary, visits, adjustments, score };
}

/** When their time is up, once there is a limit and a clock. */
export function deadlineOf({
  itinerary: { timeLimitMinutes },
  score: { startedAt },
}: Scorecard): number | undefined {
  return timeLimitMinutes === null || startedAt === null ? undefined : startedAt + timeLimitMinutes * MINUTE;
}

/** A checkpoint that is not on the route earns nothing, even from its judge. */
export function adjusts({ route }: Pick<Itinerary, "route">, { checkpointId }: Adjustment): boolean {
  return checkpointId === null || !isOffRoute(route, checkpointId);
}

export function tally(itinerary: Itinerary, run: Run, word: Word): Score {
  const { splits, startedAt, underWay, home } = run;
  let earned = 0;
  let last: number | null = null;
  for (const [place, split] of splits.entries()) {
    if (!split) continue;
    earned += stopAt(itinerary, place)?.points ?? 0;
    last = Math.max(last ?? -Infinity, split.arrivedAt);
  }
  const adjusted = sumOf(word.adjustments.filter((each) => adjusts(itinerary, each)));
  const elapsedSeconds =
    last === null || startedAt === null
      ? null
      : Math.max(0, secondsBetween(startedAt, last) + adjusted.seconds);
  const minutesOver = minutesOverLimit(itinerary, elapsedSeconds);
  const penalty = minutesOver * (itinerary.penaltyPerMinute ?? 0);
  const missed = missedIn(itinerary, splits);
  const laps = itinerary.line ? lapsIn(itinerary, splits) : Number(last !== null && missed.length === 0);
  const complete = missed.length === 0 && laps >= Math.max(1, itinerary.laps);
  // With open laps, home with nothing to show for it means that the first lap took too long.
  const tooLate = complete
    ? minutesOver > (itinerary.overTimeMinutes ?? Infinity)
    : home && splits.length === 0;
  return {
    splits,
    startedAt,
    underWay,
    home,
    status: statusOf(run, word, complete, tooLate),
    complete,
    points: Math.max(0, earned + adjusted.points - penalty),
    penalty,
    adjusted,
    laps,
    furthest: complete || itinerary.order === "any" ? 0 : splits.findLastIndex(Boolean) + 1,
    elapsedSeconds,
    missed,
  };
}

function statusOf({ home, underWay }: Run, word: Word, complete: boolean, tooLate: boolean): Status {
  if (word.status !== null) return word.status;
  if (complete && !tooLate) return "finished";
  if (word.withdrawn) return word.seen ? "dnf" : "dns";
  if (tooLate) return "over_time";
  if (home) return "missed_checkpoint";
  return underWay ? "out" : "not_started";
}

function sumOf(adjustments: readonly Adjustment[]): Score["adjusted"] {
  const sum = (field: keyof Score["adjusted"]): number =>
    adjustments.reduce((total, each) => total + each[field], 0);
  return { points: sum("points"), seconds: sum("seconds") };
}

/** Every minute that is begun counts. Open laps lose the lap instead. */
function minutesOverLimit({ timeLimitMinutes, laps }: Itinerary, elapsedSeconds: number | null): number {
  if (timeLimitMinutes === null || elapsedSeconds === null || laps === OPEN_LAPS) return 0;
  return Math.max(0, Math.ceil(elapsedSeconds / 60) - timeLimitMinutes);
}

function missedIn(itinerary: Itinerary, splits: Run["splits"]): string[] {
  const { laps } = itinerary;
  const begun = Math.max(splits.length, stopsIn(itinerary, 1));
  // One lap more names all that the rest of them would.
  const asked =
    laps === OPEN_LAPS ? begun : Math.min(splits.length + stopsIn(itinerary, 1), stopsIn(itinerary, laps));
  const missed = new Set<string>();
  for (let place = 0; place < asked; place++) {
    const stop = splits[place] ? undefined : stopAt(itinerary, place);
    if (stop?.required) missed.add(stop.id);
  }
  return [...missed];
}

function lapsIn(itinerary: Itinerary, splits: Run["splits"]): number {
  let laps = 0;
  for (let end = stopsIn(itinerary, 1); end <= splits.length; end += itinerary.lap.length)
    if (splits[end - 1]) laps++;
  return laps;
}
