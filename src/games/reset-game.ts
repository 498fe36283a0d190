import { ok } from "neverthrow";
import { dropArrival } from "../checkin/undo.ts";
import type { Outcome } from "../rules/refusal.ts";
import type { Services } from "../services.ts";
import type { Staff } from "../store/records/staff.ts";
import { removeAll, type Transaction } from "../store/store.ts";
import { organiseGame } from "./organise.ts";

/** Back to before the start, as after a rehearsal. The roster, the course and the activity record stay. */
export function resetGame(
  services: Services,
  staff: Staff,
  gameId: string,
): Promise<Outcome<{ arrivals: number }>> {
  return organiseGame(services, staff, gameId, async ({ tx, game, now, record }) => {
    const arrivals = await tx.find("arrivals", { gameId });
    for (const arrival of arrivals) await dropArrival(tx, arrival, now);
    await removeAll(tx, "tapReceipts", { gameId });
    await removeAll(tx, "deskContacts", { gameId });
    await forgetIntroductions(tx, gameId);
    for (const player of await tx.find("players", { gameId, withdrawn: true }))
      tx.put("players", { ...player, withdrawn: false, withdrawnAt: null });
    tx.put("games", { ...game, finishedAt: null });
    record("game_reset", { detail: `Arrivals removed: ${arrivals.length}` });
    return ok({ arrivals: arrivals.length });
  });
}

/** A text that went stays on record, but no longer counts as having explained a delivery. */
async function forgetIntroductions(tx: Transaction, gameId: string): Promise<void> {
  for (const text of await tx.find("texts", { gameId, kind: "intro" })) {
    if (text.status === "queued") tx.remove("texts", text.id);
    else if (text.delivery !== null) tx.put("texts", { ...text, delivery: null });
  }
}
