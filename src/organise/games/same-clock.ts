import { err, ok } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import { readLocalTime, toLocalInput } from "../../core/rules/local-time.ts";
import { type Outcome, problemsIn, type Refusal } from "../../core/rules/refusal.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import type { Transaction } from "../../platform/store/store.ts";

/** Moves a game's opening hours and start times so that they read in another zone as they do in its own. */
export async function keepOnSameClock(tx: Transaction, game: Game, timeZone: string): Promise<Outcome<void>> {
  const problems: Refusal[] = [];
  function move(instant: number | null): number | null {
    const moved = readLocalTime(toLocalInput(instant, game.timeZone), timeZone, { field: "keepClockTimes" });
    problems.push(...problemsIn(moved));
    return moved.unwrapOr(instant);
  }
  const restarted = <T extends { startsAt: number | null }>(rows: readonly T[]): T[] =>
    rows.filter(({ startsAt }) => startsAt !== null).map((row) => ({ ...row, startsAt: move(row.startsAt) }));

  const before = await contestOf(tx, game);
  const course = before.course.map((each) => ({
    ...each,
    opensAt: move(each.opensAt),
    closesAt: move(each.closesAt),
  }));
  const routes = restarted(before.routes);
  const players = restarted(await tx.find("players", { gameId: game.id }));
  if (problems.length > 0) return err(problems.slice(0, 1));
  for (const checkpoint of course) tx.put("checkpoints", checkpoint);
  for (const route of routes) tx.put("routes", route);
  for (const player of players) tx.put("players", player);
  return ok();
}
