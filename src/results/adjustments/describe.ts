import type { Adjusted } from "../../checkin/adjustments/adjust.ts";
import type { Adjustment } from "../../core/records/arrivals.ts";
import { byId } from "../../core/rules/groups.ts";
import { type Contest, itineraryOf } from "../../core/rules/itinerary.ts";
import { adjusts } from "../../core/rules/scoring.ts";
import { staffNames } from "../../platform/look-ups/staff.ts";
import type { Reader } from "../../platform/store/store.ts";

export interface AdjustmentLine extends Adjusted {
  /** Who made it. */
  by: string;
  counts: boolean;
}

export async function describeAdjustments(
  reader: Reader,
  contest: Contest,
  adjustments: readonly Adjustment[],
): Promise<AdjustmentLine[]> {
  const nameOf = await staffNames(reader);
  const found = await reader.find("players", { id: adjustments.map(({ playerId }) => playerId) });
  const players = byId(found);
  return adjustments.flatMap((adjustment) => {
    const player = players.get(adjustment.playerId);
    if (!player) return [];
    const itinerary = itineraryOf(contest, player.routeId);
    const checkpoint = itinerary.checkpoints.get(adjustment.checkpointId ?? "");
    return {
      adjustment,
      player,
      checkpoint,
      by: nameOf(adjustment.staffId),
      counts: adjusts(itinerary, adjustment),
    };
  });
}
