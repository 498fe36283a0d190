import type { Reader, Transaction } from "./store.ts";

export interface Limit {
  /** Holds a fingerprint, never a number or an address. */
  key: string;
  most: number;
  windowMs: number;
}

export async function usesOf(reader: Reader, { key }: Limit, now: number): Promise<number> {
  const row = await reader.get("limits", key);
  return row && row.expiresAt > now ? row.count : 0;
}

export async function isReached(reader: Reader, limit: Limit, now: number): Promise<boolean> {
  return (await usesOf(reader, limit, now)) >= limit.most;
}

/** Counts one use, and says whether it was within the limit. */
export async function spend(tx: Transaction, limit: Limit, now: number): Promise<boolean> {
  const row = await tx.get("limits", limit.key);
  const window =
    row && row.expiresAt > now ? row : { id: limit.key, count: 0, expiresAt: now + limit.windowMs };
  if (window.count >= limit.most) return false;
  tx.put("limits", { ...window, count: window.count + 1 });
  return true;
}

/** Takes back a use that turned out not to be a failure. */
export async function refund(tx: Transaction, { key }: Pick<Limit, "key">): Promise<void> {
  const row = await tx.get("limits", key);
  if (row && row.count > 0) tx.put("limits", { ...row, count: row.count - 1 });
}
