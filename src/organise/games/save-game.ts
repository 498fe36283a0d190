import { ok, Result } from "neverthrow";
import type { Checkpoint, Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type GameSettings, withGameSettings } from "../../core/rules/games.ts";
import { readLocalTime, toLocalInput } from "../../core/rules/local-time.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { courseOf } from "../../platform/look-ups/course.ts";
import { asOrganiser, organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { newGame } from "./defaults.ts";
import { describeChanges } from "./describe-changes.ts";

/** It starts with no checkpoint. */
export function createGame(
  services: Services,
  staff: Staff,
  settings: Partial<GameSettings>,
): Promise<Outcome<Game>> {
  return asOrganiser(services, staff, async ({ tx, site, record }) => {
    return withGameSettings(newGame({ name: "", country: site.defaultCountry }), settings).map((game) => {
      tx.put("games", game);
      record("game_created", { gameId: game.id });
      return game;
    });
  });
}

/**
 * A new zone changes how times read, and moves none of them. With `keepClockTimes`, opening and closing
 * times move instead, so as to read as before. Arrivals never move.
 */
export function updateGame(
  services: Services,
  staff: Staff,
  gameId: string,
  changes: Partial<GameSettings>,
  { keepClockTimes = false } = {},
): Promise<Outcome<Game>> {
  return organiseGame(services, staff, gameId, async ({ tx, game: before, record }) => {
    const changed = withGameSettings(before, changes);
    if (changed.isErr()) return changed;
    const game = changed.value;
    const detail = describeChanges(before, game, game.timeZone);
    if (detail === "") return ok(before);
    const moving = keepClockTimes && game.timeZone !== before.timeZone ? await courseOf(tx, gameId) : [];
    const moved = Result.combine(moving.map((each) => onSameClock(each, before.timeZone, game.timeZone)));
    return moved.map((course) => {
      for (const checkpoint of course) tx.put("checkpoints", checkpoint);
      tx.put("games", game);
      record("game_edited", {
        detail: course.length > 0 ? `${detail}; opening hours moved with it` : detail,
      });
      return game;
    });
  });
}

/** Later taps are refused. A code that is already on a phone still works. */
export function setFinished(
  services: Services,
  staff: Staff,
  gameId: string,
  finished: boolean,
): Promise<Outcome<Game>> {
  return organiseGame(services, staff, gameId, async ({ tx, game: before, now, record }) => {
    if (finished === (before.finishedAt !== null)) return ok(before);
    const game = { ...before, finishedAt: finished ? now : null };
    tx.put("games", game);
    record(finished ? "game_finished" : "game_reopened");
    return ok(game);
  });
}

function onSameClock(checkpoint: Checkpoint, from: string, to: string): Outcome<Checkpoint> {
  const move = (instant: number | null): Outcome<number | null> =>
    readLocalTime(toLocalInput(instant, from), to, { field: "keepClockTimes" });
  return Result.combine([move(checkpoint.opensAt), move(checkpoint.closesAt)]).map(([opensAt, closesAt]) => ({
    ...checkpoint,
    opensAt,
    closesAt,
  }));
}
