import { TABLE_NAMES, type TableName } from "../../core/records/tables.ts";
import type { Reader } from "../../platform/store/store.ts";

/** The most rows that starting a new installation and signing in to it leave behind. Elsewhere, none. */
const IN_A_NEW_INSTALLATION: { [T in TableName]?: number } = {
  staff: 1,
  games: 1,
  checkpoints: 1,
  deskContacts: 1,
  settings: Infinity,
  limits: Infinity,
  sessions: Infinity,
  attempts: Infinity,
  activity: Infinity,
};

/** Whether a store holds anything that someone would miss. */
export async function hasData(reader: Reader): Promise<boolean> {
  for (const table of TABLE_NAMES)
    if ((await reader.count(table, {})) > (IN_A_NEW_INSTALLATION[table] ?? 0)) return true;
  return (await reader.count("activity", {})) > (await reader.count("activity", { playerId: null }));
}
