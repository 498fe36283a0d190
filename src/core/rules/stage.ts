import type { Arrival } from "../records/arrivals.ts";
import { DAY, HOUR } from "./time.ts";

export const STAGES = ["before", "during", "after"] as const;
export type Stage = (typeof STAGES)[number];

export const STAGE_REASONS = [
  "not_started",
  "rehearsed",
  "rehearsing",
  "start_passed",
  "under_way",
  "all_home",
  "gone_quiet",
  "finished",
] as const;
export type StageReason = (typeof STAGE_REASONS)[number];

export const STAGE_OF: Readonly<Record<StageReason, Stage>> = {
  not_started: "before",
  rehearsed: "before",
  rehearsing: "during",
  start_passed: "during",
  under_way: "during",
  all_home: "after",
  gone_quiet: "after",
  finished: "after",
};

/** Players sign in hours before a start, but not the day before. */
const EARLIEST_SIGN_IN_MS = 6 * HOUR;
/** Longer than a night's rest in a game of several days. */
const QUIET_MS = DAY;
const REHEARSAL_QUIET_MS = HOUR;

export interface Occasion {
  /** The earliest start that anyone has. */
  startsAt: number | null;
  /** The installation is in practice mode now. */
  practice: boolean;
}

/** Practice mode alone does not make one: a demonstration that keeps to its start time is played like any game. */
export function isRehearsal(
  arrival: Pick<Arrival, "arrivedAt" | "practice">,
  { startsAt, practice }: Occasion,
): boolean {
  if (startsAt === null) return arrival.practice;
  return (arrival.practice && !practice) || arrival.arrivedAt < startsAt - EARLIEST_SIGN_IN_MS;
}

export interface Signals extends Occasion {
  finished: boolean;
  /** The latest tap that was no rehearsal, and the latest that was. */
  playedAt: number | null;
  rehearsedAt: number | null;
  resetAt: number | null;
  /** Neither home nor withdrawn, whether or not they have been seen. */
  out: number;
  incidents: number;
  finishMarked: boolean;
  /** More may come, however many are home. */
  joinOpen: boolean;
}

/** Why a game is at the stage that it is. */
export function stageReason(signals: Signals, now: number): StageReason {
  const { finished, playedAt, out, incidents, finishMarked, joinOpen } = signals;
  if (finished) return "finished";
  if (playedAt === null) return untilPlayed(signals, now);
  if (finishMarked && !joinOpen && out === 0 && incidents === 0) return "all_home";
  return now - playedAt < QUIET_MS ? "under_way" : "gone_quiet";
}

function untilPlayed({ startsAt, practice, rehearsedAt, resetAt, out }: Signals, now: number): StageReason {
  // A start that was rehearsed from, or reset after, was set for the rehearsal.
  const spent = Math.max(rehearsedAt ?? -Infinity, resetAt ?? -Infinity);
  if (out > 0 && startsAt !== null && spent < startsAt && startsAt <= now && now - startsAt < QUIET_MS)
    return "start_passed";
  if (rehearsedAt === null) return "not_started";
  const going = practice && startsAt === null && out > 0 && now - rehearsedAt < REHEARSAL_QUIET_MS;
  return going ? "rehearsing" : "rehearsed";
}
