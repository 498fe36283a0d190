import type { Checkpoint, Player } from "../core/records/games.ts";
import type { Action } from "../core/wording/actions.ts";
import { newId } from "./ids.ts";
import type { Transaction } from "./store/store.ts";

export interface Deed {
  action: Action;
  actor: string;
  at: number;
  /** Null for what concerns the whole installation. */
  gameId: string | null;
  player?: Player;
  checkpoint?: Checkpoint;
  detail?: string | null;
}

/** Call it in the transaction that does the deed, so that neither exists without the other. */
export function recordActivity(
  tx: Transaction,
  { action, actor, at, gameId, player, checkpoint, detail }: Deed,
): void {
  tx.put("activity", {
    id: newId(),
    gameId,
    at,
    action,
    actor,
    playerId: player?.id ?? null,
    playerName: player?.name ?? null,
    checkpointId: checkpoint?.id ?? null,
    checkpointName: checkpoint?.name ?? null,
    detail: detail ?? null,
  });
}
