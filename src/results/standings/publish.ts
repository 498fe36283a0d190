import { ok } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { newSecret } from "../../platform/ids.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";

export interface Publication {
  published: boolean;
  initialsOnly: boolean;
  publicMap?: boolean;
}

/** An address lasts until it is unpublished. Publishing after that makes a new one. */
export function setPublication(
  services: Services,
  staff: Staff,
  gameId: string,
  { published, initialsOnly, publicMap = false }: Publication,
): Promise<Outcome<Game>> {
  return organiseGame(services, staff, gameId, async ({ tx, game: before, record }) => {
    const game = {
      ...before,
      initialsOnly,
      publicMap,
      publicKey: published ? (before.publicKey ?? newSecret(22)) : null,
    };
    tx.put("games", game);
    const detail = `${initialsOnly ? "Initials only" : "Full names"}${publicMap ? ", with the map" : ""}`;
    if (published) record("standings_published", { detail });
    else record("standings_unpublished");
    return ok(game);
  });
}
