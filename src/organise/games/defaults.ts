import type { Checkpoint, Game } from "../../core/records/games.ts";
import { newId } from "../../platform/ids.ts";

export function newGame(details: Pick<Game, "name" | "country"> & Partial<Game>): Game {
  return {
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC",
    startsAt: null,
    order: "fixed",
    teamRule: "all",
    finishedAt: null,
    publicKey: null,
    initialsOnly: false,
    locale: null,
    brand: null,
    templateId: null,
    voiceFallback: false,
    cap: null,
    ...details,
    id: newId(),
  };
}

export function newCheckpoint(
  details: Pick<Checkpoint, "gameId" | "name" | "position"> & Partial<Checkpoint>,
): Checkpoint {
  return {
    points: 1,
    required: true,
    opensAt: null,
    closesAt: null,
    minMinutes: null,
    maxMinutes: null,
    clue: null,
    ...details,
    id: newId(),
  };
}
