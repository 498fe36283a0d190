import type { Checkpoint, Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Action } from "../../core/wording/actions.ts";
import type { Services } from "../services.ts";
import type { Transaction } from "../store/store.ts";
import { type Deed, recordActivity } from "./record.ts";

export interface GameWork {
  tx: Transaction;
  game: Game;
  now: number;
  record(action: Action, about?: Partial<Pick<Deed, "gameId" | "checkpoint" | "detail">>): void;
}

/** One transaction on a game as it now stands, for an organiser only. */
export function organiseGame<T>(
  services: Services,
  staff: Staff,
  gameId: string,
  work: (scope: GameWork) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  return services.store.transact(async (tx) => {
    if (staff.role !== "organiser") return refuse("forbidden");
    const game = await tx.get("games", gameId);
    if (!game) return refuse("game_unknown");
    const now = services.clock();
    const record: GameWork["record"] = (action, about) =>
      recordActivity(tx, { action, actor: staff.username, at: now, gameId, ...about });
    return work({ tx, game, now, record });
  });
}

export async function organiseCheckpoint<T>(
  services: Services,
  staff: Staff,
  checkpointId: string,
  work: (scope: GameWork, checkpoint: Checkpoint) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  const found = await services.store.get("checkpoints", checkpointId);
  if (!found) return refuse("checkpoint_unknown");
  return organiseGame(services, staff, found.gameId, async (scope) => {
    const checkpoint = await scope.tx.get("checkpoints", checkpointId);
    return checkpoint ? work(scope, checkpoint) : refuse("checkpoint_unknown");
  });
}
