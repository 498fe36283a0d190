import { ok } from "neverthrow";
import { dropArrival } from "../../checkin/arrivals/drop-arrival.ts";
import { dropClaims } from "../../checkin/claims/claims.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { removeAll, type Transaction } from "../../platform/store/store.ts";

/** Back to before the start, as after a rehearsal. The roster, the course and the activity record stay. */
export function resetGame(
  services: Services,
  staff: Staff,
  gameId: string,
): Promise<Outcome<{ arrivals: number }>> {
  return organiseGame(services, staff, gameId, async (work) => {
    const { tx, game, now, record } = work;
    const arrivals = await tx.find("arrivals", { gameId });
    for (const arrival of arrivals) await dropArrival(tx, arrival, now);
    await removeAll(tx, "adjustments", { gameId });
    await removeAll(tx, "tapReceipts", { gameId });
    await removeAll(tx, "unknownBibs", { gameId });
    await removeAll(tx, "corrections", { gameId });
    await removeAll(tx, "deskContacts", { gameId });
    await removeAll(tx, "incidents", { gameId });
    await removeAll(tx, "incidentEntries", { gameId });
    await removeAll(tx, "trusts", { gameId });
    await dropClaims(work, await tx.find("claims", { gameId }));
    await forgetIntroductions(tx, gameId);
    for (const player of await tx.find("players", { gameId, withdrawn: true }))
      tx.put("players", { ...player, withdrawn: false, withdrawnAt: null });
    // Not competing is how someone entered. The other statuses are what became of them.
    for (const player of await tx.find("players", { gameId, status: ["dns", "dnf", "dsq"] }))
      tx.put("players", { ...player, status: null });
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
