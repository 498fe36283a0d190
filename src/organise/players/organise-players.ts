import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { type GameWork, organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";

/** One transaction on some of a game's players, in order of entry. One id that is not theirs refuses it all. */
export function organisePlayers<T>(
  services: Services,
  staff: Staff,
  gameId: string,
  playerIds: readonly string[],
  steps: (work: GameWork, players: Player[]) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  const ids = [...new Set(playerIds)];
  return organiseGame(services, staff, gameId, async (work) => {
    if (ids.length === 0) return refuse("nobody_selected", { field: "players" });
    const players = await work.tx.find("players", { gameId, id: ids });
    return players.length < ids.length
      ? refuse("player_unknown", { field: "players" })
      : steps(work, players);
  });
}
