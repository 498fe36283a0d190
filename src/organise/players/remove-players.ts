import { ok } from "neverthrow";
import { dropArrival } from "../../checkin/arrivals/drop-arrival.ts";
import { leaveNumbers } from "../../checkin/trust/trust.ts";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { groupBy } from "../../core/rules/groups.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import type { Services } from "../../platform/services.ts";
import { removeAll } from "../../platform/store/store.ts";
import { organisePlayers } from "./organise-players.ts";

export interface Removed {
  players: Player[];
  arrivals: Arrival[];
}

/** One or many. Their arrivals and adjustments go with them. The activity record stays. */
export function removePlayers(
  services: Services,
  staff: Staff,
  gameId: string,
  playerIds: readonly string[],
): Promise<Outcome<Removed>> {
  return organisePlayers(services, staff, gameId, playerIds, async ({ tx, now, record }, players) => {
    const arrivals = await tx.find("arrivals", { playerId: playerIds });
    for (const arrival of arrivals) await dropArrival(tx, arrival, now);
    await removeAll(tx, "adjustments", { playerId: playerIds });
    const theirs = groupBy(arrivals, ({ playerId }) => playerId);
    for (const player of players) {
      tx.remove("players", player.id);
      const count = theirs.get(player.id)?.length;
      record("player_removed", { player, detail: count ? `Arrivals removed: ${count}` : null });
    }
    const phones = players.flatMap(({ phone }) => phone ?? []);
    await leaveNumbers(tx, gameId, phones);
    return ok({ players, arrivals });
  });
}
