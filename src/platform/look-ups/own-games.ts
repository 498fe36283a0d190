import { ok } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { mayJoin } from "../../core/rules/roles.ts";
import type { Reader } from "../store/store.ts";
import { courseOf } from "./course.ts";

/** The game, if they have any part in it. */
export async function ownGame(reader: Reader, staff: Staff, gameId: string): Promise<Outcome<Game>> {
  const game = await reader.get("games", gameId);
  if (!game) return refuse("game_unknown");
  return mayJoin(staff, await courseOf(reader, gameId)) ? ok(game) : refuse("not_your_game");
}

/** The ids of the games in which a marshal has a checkpoint. */
export async function gamesMarshalledBy(reader: Reader, { checkpointIds }: Staff): Promise<string[]> {
  const checkpoints = await reader.find("checkpoints", { id: checkpointIds });
  return [...new Set(checkpoints.map(({ gameId }) => gameId))];
}
