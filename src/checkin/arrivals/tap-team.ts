import { Result } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { isOffRoute } from "../../core/rules/itinerary.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { repeatedBy } from "../../core/rules/revisits.ts";
import { routeOf } from "../../platform/look-ups/course.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff, type Work } from "../../platform/work.ts";
import type { Tapped } from "./record-seen.ts";
import { recordTap, type Tap } from "./tap.ts";

/** Taps every member who is expected here, all with the same time. */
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
    for (const member of members) {
      if (member.withdrawn || isOffRoute(await routeOf(work.tx, member), checkpoint.id)) continue;
      const where = { checkpointId: checkpoint.id, playerId: member.id };
      if (await isNewVisit(work, game, where)) taps.push(await recordTap(work, where));
    }
    // Whatever refuses one member refuses them all, so then nothing has been written.
    return Result.combine(taps);
  });
}

async function isNewVisit(
  { tx, now }: Work,
  { revisitSeconds }: Game,
  { checkpointId, playerId }: Tap,
): Promise<boolean> {
  const arrivals = await tx.find("arrivals", { playerId });
  if (revisitSeconds === null) return arrivals.every((arrival) => arrival.checkpointId !== checkpointId);
  return !repeatedBy(arrivals, revisitSeconds, { checkpointId, arrivedAt: now });
}
