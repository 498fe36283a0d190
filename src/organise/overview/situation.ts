import type { Checkpoint } from "../../core/records/games.ts";
import { type ArrivalRate, arrivalRate } from "../../core/rules/arrival-rate.ts";
import { UNCLOSED } from "../../core/rules/incidents.ts";
import { STAGE_OF, type Stage, type StageReason, stageReason } from "../../core/rules/stage.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import { survey } from "../../platform/scoreboard/survey.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import { legsOf } from "../../safety/still-out/legs.ts";
import { type Taps, tapsIn } from "./taps.ts";

export interface Counts {
  players: number;
  /** Seen at least once. */
  started: number;
  /** Each player is out, home or withdrawn, as on Still out. */
  out: number;
  home: number;
  withdrawn: number;
  /** Of those who are out. */
  notSeen: number;
  overdue: number;
  /** Those that are not closed. */
  incidents: number;
  silentDesks: number;
}

/** How a game stands at one moment. */
export interface Situation {
  now: number;
  stage: Stage;
  reason: StageReason;
  counts: Counts;
  silent: Checkpoint[];
  finishMarked: boolean;
  taps: Taps;
  /** How many arrivals there are, if all are a rehearsal's. */
  leftOver: number;
}

/** It reads no arrival and no player from the store, so a live page can ask again and again. */
export async function situationOf({ store, site, clock }: Services, results: Results): Promise<Situation> {
  const { game, cards } = results;
  const now = clock();
  const found = await survey(results);
  const legs = await legsOf(store, results, found, now);
  const taps = await tapsIn(results, site.practice);
  // A desk that nobody is still to reach may pack up.
  const silent = legs.flatMap(({ from, silent, canClose }) => (from && silent && !canClose ? from : []));
  const counts = {
    players: cards.length,
    started: cards.filter(({ visits }) => visits.length > 0).length,
    out: found.out.length,
    home: found.home,
    withdrawn: found.withdrawn.length,
    notSeen: legs[0]?.out ?? 0,
    overdue: legs.reduce((total, leg) => total + leg.overdue, 0),
    incidents: await store.count("incidents", { gameId: game.id, status: UNCLOSED }),
    silentDesks: silent.length,
  };
  const { finishMarked } = found;
  const playedAt = taps.played.lastTapAt;
  const signals = {
    ...counts,
    finishMarked,
    joinOpen: game.joinOpen,
    finished: game.finishedAt !== null,
    practice: site.practice,
    startsAt: taps.startsAt,
    playedAt,
    rehearsedAt: taps.rehearsed.lastTapAt,
    // No index finds it, so it is sought only while it can matter and the record is short.
    resetAt: playedAt === null ? await lastResetAt(store, game.id) : null,
  };
  const reason = stageReason(signals, now);
  const leftOver = playedAt === null ? taps.rehearsed.all.length : 0;
  return { now, stage: STAGE_OF[reason], reason, counts, silent, finishMarked, taps, leftOver };
}

async function lastResetAt(reader: Reader, gameId: string): Promise<number | null> {
  const reset = await findOne(reader, "activity", { gameId, action: "game_reset" }, { descending: true });
  return reset?.at ?? null;
}

/** Of the game itself or, until that begins, of its rehearsals. */
export function rateOf({ taps, leftOver, stage, now }: Situation, zone: string): ArrivalRate | undefined {
  return arrivalRate(leftOver > 0 ? taps.rehearsed : taps.played, zone, stage === "during" ? now : undefined);
}
