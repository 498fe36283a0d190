import { ok } from "neverthrow";
import type { Track } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";

export function removeTrack(
  services: Services,
  staff: Staff,
  { id, gameId }: Track,
): Promise<Outcome<Track>> {
  return organiseGame(services, staff, gameId, async ({ tx, record }) => {
    const track = await tx.get("tracks", id);
    if (!track) return refuse("track_unknown");
    tx.remove("tracks", id);
    record("track_removed", { detail: track.name });
    return ok(track);
  });
}
