import { ok } from "neverthrow";
import type { Incident } from "../../core/records/incidents.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type EmergencyDetails, emergencyDetailsOf } from "../../core/rules/emergency.ts";
import { MINUTE } from "../../core/rules/time.ts";
import type { Services } from "../../platform/services.ts";
import { spend } from "../../platform/store/limits.ts";
import { handle } from "./handle.ts";
import { addEntry } from "./timeline.ts";

/** Reloading the page within this time is the same look. */
const ONE_LOOK = { most: 1, windowMs: 10 * MINUTE };

/** For an organiser always. For a marshal only until it is closed, and only once the look is on record. */
export async function lookAtEmergencyDetails(
  services: Services,
  staff: Staff,
  incident: Incident,
): Promise<EmergencyDetails | undefined> {
  const player = await services.store.get("players", incident.playerId ?? "");
  if (!player) return undefined;
  const details = emergencyDetailsOf(player);
  if (staff.role === "organiser") return details;
  if (incident.status === "closed") return undefined;
  if (Object.values(details).every((value) => value === null)) return details;
  const looked = await handle(services, staff, incident.id, async (work, current) => {
    if (current.status === "closed" || current.playerId !== player.id) return ok(undefined);
    if (await spend(work.tx, { ...ONE_LOOK, key: `look:${staff.id}:${current.id}:${player.id}` }, work.now))
      await addEntry(work, current, { action: "looked", actor: staff.username, detail: player.name });
    return ok(details);
  });
  return looked.unwrapOr(undefined);
}
