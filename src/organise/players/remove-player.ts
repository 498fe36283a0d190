import { ok } from "neverthrow";
import { dropArrival } from "../../checkin/arrivals/drop-arrival.ts";
import { leaveNumber } from "../../checkin/trust/trust.ts";
import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { organisePlayer } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { removeAll } from "../../platform/store/store.ts";

/** Their arrivals and adjustments go with them. The activity record stays. */
export function removePlayer(services: Services, staff: Staff, playerId: string): Promise<Outcome<Player>> {
  return organisePlayer(services, staff, playerId, async ({ tx, now, record }, player) => {
    const arrivals = await tx.find("arrivals", { playerId });
    for (const arrival of arrivals) await dropArrival(tx, arrival, now);
    await removeAll(tx, "adjustments", { playerId });
    tx.remove("players", playerId);
    await leaveNumber(tx, player);
    const detail = arrivals.length > 0 ? `Arrivals removed: ${arrivals.length}` : null;
    record("player_removed", { player, detail });
    return ok(player);
  });
}
