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

/** What a new installation's game comes with, so that it is ready for use. */
export const FIRST_CHECKPOINT = { name: "Checkpoint 1", position: 0 };

export function newRoute(details: Pick<Route, "gameId"> & Partial<Route>): Route {
  return route.parse({ name: "", checkpointIds: [], ...details, id: newId() });
}
