import type { Checkpoint, Game, Player } from "../core/records/games.ts";
import type { Staff } from "../core/records/staff.ts";
import { type Outcome, refuse } from "../core/rules/refusal.ts";
import { deskOf } from "./look-ups/current-desk.ts";
import type { Services } from "./services.ts";
import { asStaff, doneBy, type StaffWork } from "./work.ts";

// Each is one transaction, for an organiser only, on a record as it now stands.

export interface GameWork extends StaffWork {
  game: Game;
}

type Steps<T, Found extends unknown[] = []> = (work: GameWork, ...found: Found) => Promise<Outcome<T>>;

export function asOrganiser<T>(
  services: Services,
  staff: Staff,
  steps: (work: StaffWork) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  return asStaff(services, staff, async (work) =>
    staff.role === "organiser" ? steps(work) : refuse("forbidden"),
  );
}

export function organiseGame<T>(
  services: Services,
  staff: Staff,
  gameId: string,
  steps: Steps<T>,
): Promise<Outcome<T>> {
  return asOrganiser(services, staff, async (work) => {
    const game = await work.tx.get("games", gameId);
    return game ? steps(inGame(work, game)) : refuse("game_unknown");
  });
}

export function organisePlayer<T>(
  services: Services,
  staff: Staff,
  playerId: string,
  steps: Steps<T, [Player]>,
): Promise<Outcome<T>> {
  return asOrganiser(services, staff, async (work) => {
    const player = await work.tx.get("players", playerId);
    const game = player && (await work.tx.get("games", player.gameId));
    return player && game ? steps(inGame(work, game), player) : refuse("player_unknown");
  });
}

export function organiseCheckpoint<T>(
  services: Services,
  staff: Staff,
  checkpointId: string,
  steps: Steps<T, [Checkpoint]>,
): Promise<Outcome<T>> {
  return asOrganiser(services, staff, async (work) => {
    const desk = await deskOf(work.tx, checkpointId);
    return desk ? steps(inGame(work, desk.game), desk.checkpoint) : refuse("checkpoint_unknown");
  });
}

function inGame(work: StaffWork, game: Game): GameWork {
  return { ...doneBy(work, work.staff, game), game };
}
