import { isDeepStrictEqual } from "node:util";
import { type Checkpoint, checkpoint, type Game, game, type Route, route } from "../../core/records/games.ts";
import { newId } from "../../platform/ids.ts";

// What is not given here is null, or has its default in the record's schema.

export function newGame(details: Pick<Game, "name" | "country"> & Partial<Game>): Game {
  return game.parse({
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC",
    order: "fixed",
    teamRule: "all",
    initialsOnly: false,
    voiceFallback: false,
    ...details,
    id: newId(),
  });
}

export function newCheckpoint(
  details: Pick<Checkpoint, "gameId" | "name" | "position"> & Partial<Checkpoint>,
): Checkpoint {
  return checkpoint.parse({ points: 1, required: true, ...details, id: newId() });
}

// What a new installation comes with, so that it is ready for use.
export const FIRST_GAME_NAME = "My first game";
export const FIRST_CHECKPOINT = { name: "Checkpoint 1", position: 0 };

/** Whether a course is still just that checkpoint, unchanged. */
export function isAsInstalled([only, other]: readonly Checkpoint[]): boolean {
  if (!only || other) return false;
  return isDeepStrictEqual(only, {
    ...newCheckpoint({ gameId: only.gameId, ...FIRST_CHECKPOINT }),
    id: only.id,
  });
}

export function newRoute(details: Pick<Route, "gameId"> & Partial<Route>): Route {
  return route.parse({ name: "", checkpointIds: [], ...details, id: newId() });
}
