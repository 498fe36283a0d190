import type { Arrival } from "../../core/records/arrivals.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import type { Transaction } from "../../platform/store/store.ts";

/** Removes an arrival and calls off its code. Call it while the player still exists. */
export async function dropArrival(tx: Transaction, arrival: Arrival, now: number): Promise<void> {
  tx.remove("arrivals", arrival.id);
  if (arrival.status === "confirmed") return;
  await retireCodesFor(tx, (await tx.get("players", arrival.playerId))?.phone ?? null, arrival.id, now);
}
