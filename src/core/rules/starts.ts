import { err, ok } from "neverthrow";
import type { Player } from "../records/games.ts";
import { groupBy } from "./groups.ts";
import type { Outcome } from "./refusal.ts";
import { rangeProblems, timeProblems } from "./settings.ts";
import { DAY, SECOND } from "./time.ts";

export interface Draw {
  /** Null takes the players' own start times away. */
  firstAt: number | null;
  /** From one start to the next. With none, all go together. */
  intervalSeconds: number | null;
  /** How many go at each start. A team counts as one, and is never split. */
  waveSize: number;
}

/** Each player's start time, in the order given. */
export function drawStarts(
  players: readonly Player[],
  { firstAt, intervalSeconds, waveSize }: Draw,
): Outcome<Player[]> {
  const problems = [
    ...timeProblems("firstAt", firstAt),
    ...rangeProblems("intervalSeconds", "The interval", intervalSeconds, 0, DAY / SECOND),
    ...rangeProblems("waveSize", "The size of a wave", waveSize, 1, 100_000),
  ];
  if (problems.length > 0) return err(problems);
  const starters = [
    ...groupBy(players, ({ id, teamKey }) => (teamKey === null ? id : `team:${teamKey}`)).values(),
  ];
  const timeOf = (turn: number): number | null =>
    firstAt === null ? null : firstAt + Math.floor(turn / waveSize) * (intervalSeconds ?? 0) * SECOND;
  const tooLate = timeProblems("intervalSeconds", timeOf(Math.max(0, starters.length - 1)));
  if (tooLate.length > 0) return err(tooLate);
  return ok(
    starters.flatMap((members, turn) => members.map((player) => ({ ...player, startsAt: timeOf(turn) }))),
  );
}
