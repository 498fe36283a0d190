import { FIRST_CHECKPOINT, FIRST_GAME_NAME, newCheckpoint, newGame } from "../../organise/games/defaults.ts";
import { newSecret } from "../../platform/ids.ts";
import type { Store } from "../../platform/store/store.ts";

/** Gives a new store its secret and a game that is ready for use. Returns the secret. */
export function install(store: Store, country: string): Promise<string> {
  return store.transact(async (tx) => {
    const existing = await tx.get("settings", "secret");
    if (existing) return existing.value;
    const secret = newSecret(48);
    tx.put("settings", { id: "secret", value: secret });
    const game = newGame({ name: FIRST_GAME_NAME, country });
    tx.put("games", game);
    tx.put("checkpoints", newCheckpoint({ gameId: game.id, ...FIRST_CHECKPOINT }));
    return secret;
  });
}
