import { ok } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { recordActivity } from "../../platform/activity/record.ts";
import { newSecret } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";

export interface Publication {
  published: boolean;
  initialsOnly: boolean;
}

/** An address lasts until it is unpublished. Publishing after that makes a new one. */
export function setPublication(
  { store, clock }: Services,
  staff: Staff,
  gameId: string,
  { published, initialsOnly }: Publication,
): Promise<Outcome<Game>> {
  return store.transact(async (tx) => {
    if (staff.role !== "organiser") return refuse("forbidden");
    const before = await tx.get("games", gameId);
    if (!before) return refuse("game_unknown");
    const game = {
      ...before,
      initialsOnly,
      publicKey: published ? (before.publicKey ?? newSecret(22)) : null,
    };
    tx.put("games", game);
    recordActivity(tx, {
      action: published ? "standings_published" : "standings_unpublished",
      actor: staff.username,
      at: clock(),
      gameId,
      detail: published ? (initialsOnly ? "Initials only" : "Full names") : null,
    });
    return ok(game);
  });
}
