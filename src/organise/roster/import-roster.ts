import { ok } from "neverthrow";
import { matchGivenBibs } from "../../checkin/unknown-bibs/match.ts";
import type { Game, Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { byId } from "../../core/rules/groups.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { inTurns } from "../../platform/in-turns.ts";
import { newPlayer } from "../../platform/new-player.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { changePlayer } from "../players/save-player.ts";
import { type Counts, countFates, describeCounts } from "./counts.ts";
import type { Entry } from "./entries.ts";
import { planImport, type Step, sameDetails } from "./plan.ts";

interface Prepared {
  /** The players that the plan was made against. */
  players: readonly Player[];
  steps: Step[];
  added: Player[];
}

/** All of it or none of it. `sharedPhones` says whether the file was read as allowing a number twice. */
export async function importRoster(
  services: Services,
  staff: Staff,
  gameId: string,
  entries: readonly Entry[],
  sharedPhones = false,
): Promise<Outcome<Counts>> {
  if (staff.role !== "organiser") return refuse("forbidden");
  const game = { id: gameId, sharedPhones };
  // Taps wait for a transaction, so the slow part is done before it, and again only if it went stale.
  const early = await prepare(game, entries, await services.store.find("players", { gameId }));
  return organiseGame(services, staff, gameId, async (work) => {
    const { tx, now, record } = work;
    if (sharedPhones && !work.game.sharedPhones) return refuse("stale_form");
    const players = await tx.find("players", { gameId });
    const { steps, added } = sameRoster(players, early.players)
      ? early
      : await prepare(game, entries, players);
    const current = byId(players);
    const renumbered: Player[] = [];
    for (const { fate, before, details } of steps) {
      const player = fate === "updated" && before && current.get(before.id);
      if (!player) continue;
      const changed = await changePlayer(tx, player, details, now);
      if (changed.bibKey !== player.bibKey) renumbered.push(changed);
    }
    for (const player of added) tx.put("players", player);
    const counts = countFates(steps);
    if (counts.added + counts.updated > 0) record("roster_imported", { detail: describeCounts(counts) });
    await matchGivenBibs(work, gameId, [...added, ...renumbered]);
    return ok(counts);
  });
}

async function prepare(
  game: Pick<Game, "id" | "sharedPhones">,
  entries: readonly Entry[],
  players: Player[],
): Promise<Prepared> {
  const steps = await planImport(entries, players, game.sharedPhones);
  const added: Player[] = [];
  await inTurns(steps, ({ fate, details }) => {
    if (fate === "added") added.push(newPlayer(game.id, details));
  });
  return { players, steps, added };
}

function sameRoster(now: readonly Player[], then: readonly Player[]): boolean {
  const isSame = (player: Player, other: Player | undefined): boolean =>
    player.id === other?.id && sameDetails(player, other);
  return now.length === then.length && now.every((player, n) => isSame(player, then[n]));
}
