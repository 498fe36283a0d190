import type { Arrival } from "../../core/records/arrivals.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { stopAwaitingPress } from "./await-press.ts";

/** Removes an arrival and calls off its code. Call it while the player still exists. */
export async function dropArrival(tx: Transaction, arrival: Arrival, now: number): Promise<void> {
  tx.remove("arrivals", arrival.id);
  stopAwaitingPress(tx, arrival);
  if (arrival.status !== "confirmed") await callOffCode(tx, arrival, now);
}

export async function callOffCode(tx: Transaction, { id, playerId }: Arrival, now: number): Promise<void> {
  await retireCodesFor(tx, (await tx.get("players", playerId))?.phone ?? null, id, now);
}
