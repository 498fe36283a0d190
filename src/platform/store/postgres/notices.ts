import { escapeLiteral } from "pg";
import { z } from "zod";
import { TABLE_NAMES } from "../../../core/records/tables.ts";
import { parseJson } from "../file/read-tables.ts";
import type { Changes } from "../store.ts";

export const CHANNEL = "checkpoint_changes";

/** PostgreSQL takes under 8,000 bytes. */
const MOST_BYTES = 7900;

const owner = z.string().optional();
const change = z.object({
  table: z.enum(TABLE_NAMES),
  id: z.string(),
  gameId: owner,
  checkpointId: owner,
  playerId: owner,
});
const notice = z.object({ from: z.string(), changes: z.array(change) });

function payloads(from: string, changes: Changes): string[] {
  const payload = JSON.stringify({ from, changes });
  if (changes === "unknown" || Buffer.byteLength(payload) <= MOST_BYTES) return [payload];
  if (changes.length === 1) return payloads(from, "unknown");
  const middle = changes.length >> 1;
  return [...payloads(from, changes.slice(0, middle)), ...payloads(from, changes.slice(middle))];
}

/** Statements that tell other processes of changes, if and when the transaction commits. */
export function notifySql(from: string, changes: Changes): string {
  if (changes.length === 0) return "";
  return payloads(from, changes)
    .map((payload) => `NOTIFY ${CHANNEL}, ${escapeLiteral(payload)};`)
    .join("");
}

/** Nothing for a process's own notices: it reported those changes when it committed them. */
export function readNotice(self: string, payload = ""): Changes | undefined {
  if (payload.startsWith(`{"from":"${self}"`)) return undefined;
  return notice.safeParse(parseJson(payload)).data?.changes ?? "unknown";
}
