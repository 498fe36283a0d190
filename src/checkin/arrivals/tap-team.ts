import { err, ok } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";
import { recordTap, type Tapped } from "./tap.ts";

/** Taps every member who is still expected, all with the same time. */
export function tapTeam(
  services: Services,
  staff: Staff,
  { game, checkpoint }: Desk,
  teamKey: string,
): Promise<Outcome<Tapped[]>> {
  return services.store.transact(async (tx) => {
    const members = await tx.find("players", { gameId: game.id, teamKey });
    if (members.length === 0) return refuse("player_unknown");
    const arrivedAt = services.clock();
    const taps: Tapped[] = [];
    for (const { id: playerId, withdrawn } of members) {
      if (withdrawn || (await tx.count("arrivals", { checkpointId: checkpoint.id, playerId })) > 0) continue;
      const tapped = await recordTap(tx, services, staff, {
        checkpointId: checkpoint.id,
        playerId,
        arrivedAt,
      });
      // Whatever refuses one member refuses the first, so nothing has been written.
      if (tapped.isErr()) return err(tapped.error);
      taps.push(tapped.value);
    }
    return ok(taps);
  });
}
