import type { TableName } from "../../core/records/tables.ts";
import type { Change } from "./store.ts";

/** Past this many rows in one commit, listeners do better to read everything again. */
export const MOST_CHANGES_LISTED = 2000;

export interface Owned {
  id: string;
  gameId?: string | null;
  checkpointId?: string | null;
  playerId?: string | null;
}

export function describeChange(table: TableName, row: Owned): Change {
  return {
    table,
    id: row.id,
    gameId: (table === "games" ? row.id : row.gameId) ?? undefined,
    checkpointId: (table === "checkpoints" ? row.id : row.checkpointId) ?? undefined,
    playerId: (table === "players" ? row.id : row.playerId) ?? undefined,
  };
}
