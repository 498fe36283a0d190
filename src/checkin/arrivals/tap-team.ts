import { Result } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff } from "../../platform/work.ts";
import { recordTap, type Tapped } from "./tap.ts";

/** Taps every member who is still expected, all with the same time. */
export function tapTeam(
  services: Services,
  staff: Staff,
  { game, checkpoint }: Desk,
  teamKey: string,
): Promise<Outcome<Tapped[]>> {
  return asStaff(services, staff, async (work) => {
    const members = await work.tx.find("players", { gameId: game.id, teamKey });
    if (members.length === 0) return refuse("player_unknown");
    const taps: Outcome<Tapped>[] = [];
    for (const { id: playerId, withdrawn } of members) {
      const where = { checkpointId: checkpoint.id, playerId };
      if (!withdrawn && (await work.tx.count("arrivals", where)) === 0)
        taps.push(await recordTap(work, where));
    }
    // Whatever refuses one member refuses them all, so then nothing has been written.
    return Result.combine(taps);
  });
}
