import { ok, safeTry } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { nameAndBib, withKeys } from "../../core/rules/players.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { readReason } from "../../core/rules/taps.ts";
import { tidy } from "../../core/rules/text.ts";
import { organisePlayer } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import type { StaffWork } from "../../platform/work.ts";
import { remember } from "./revise.ts";

/** Only the numbers change hands. Each player keeps their arrivals, so no result changes. */
export function swapBibs(
  services: Services,
  staff: Staff,
  playerId: string,
  otherId: string,
  typedReason: string,
): Promise<Outcome<Player>> {
  return organisePlayer(services, staff, playerId, async (work, one) =>
    safeTry(async function* () {
      const other = yield* partnerFor(one, await work.tx.get("players", otherId));
      const reason = tidy(typedReason) === "" ? null : yield* readReason(typedReason);
      const player = giveBib(work, "bibs_swapped", one, other.bib, reason);
      giveBib(work, "bibs_swapped", other, one.bib, reason);
      const bibs = [
        { playerId: one.id, was: one.bib, left: other.bib },
        { playerId: other.id, was: other.bib, left: one.bib },
      ];
      const summary = `Swapped the bibs of ${nameAndBib(one)} and ${nameAndBib(other)}`;
      remember(work, { gameId: one.gameId, kind: "swap", summary, reason, bibs });
      return ok(player);
    }),
  );
}

export function partnerFor(one: Player, other: Player | undefined): Outcome<Player> {
  const field = "with";
  if (other?.gameId !== one.gameId) return refuse("player_unknown", { field });
  if (other.id === one.id) return refuse("swap_with_self", { field });
  if (one.bib !== null || other.bib !== null) return ok(other);
  return refuse("swap_without_bibs", { field, values: { one: one.name, other: other.name } });
}

export function giveBib(
  { tx, record }: StaffWork,
  action: "bibs_swapped" | "correction_undone",
  before: Player,
  bib: string | null,
  reason: string | null,
): Player {
  const player = withKeys({ ...before, bib });
  tx.put("players", player);
  record(action, {
    player,
    detail: `Bib from ${before.bib ?? "none"} to ${bib ?? "none"}${reason === null ? "" : `: ${reason}`}`,
  });
  return player;
}
