import { ok } from "neverthrow";
import { dropArrival } from "../../checkin/arrivals/undo.ts";
import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { recordActivity } from "../../platform/activity/record.ts";
import type { Services } from "../../platform/services.ts";

/** Their arrivals go with them. The activity record stays. */
export function removePlayer(
  { store, clock }: Services,
  staff: Staff,
  playerId: string,
): Promise<Outcome<Player>> {
  return store.transact(async (tx) => {
    if (staff.role !== "organiser") return refuse("forbidden");
    const player = await tx.get("players", playerId);
    if (!player) return refuse("player_unknown");
    const arrivals = await tx.find("arrivals", { playerId });
    for (const arrival of arrivals) await dropArrival(tx, arrival, clock());
    tx.remove("players", playerId);
    const detail = arrivals.length > 0 ? `Arrivals removed: ${arrivals.length}` : null;
    recordActivity(tx, {
      action: "player_removed",
      actor: staff.username,
      at: clock(),
      gameId: player.gameId,
      player,
      detail,
    });
    return ok(player);
  });
}
