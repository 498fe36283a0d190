import { MINUTE } from "../../core/rules/time.ts";
import type { Changes, Store } from "../store/store.ts";
import { bearsOnResults, Scoreboard } from "./scoreboard.ts";

const KEPT_UNREAD_MS = 5 * MINUTE;

/** The scoreboards of the games being looked at. They follow the store, so each process may have its own. */
export class Scoreboards {
  readonly #store: Store;
  readonly #open = new Map<string, { board: Scoreboard; expiry: NodeJS.Timeout }>();

  constructor(store: Store) {
    this.#store = store;
    store.subscribe((changes) => this.#follow(changes));
  }

  /** Ask again for each read: a board that has been let go no longer follows the store. */
  of(gameId: string): Scoreboard {
    const open = this.#open.get(gameId) ?? {
      board: new Scoreboard(this.#store, gameId),
      expiry: setTimeout(() => this.#open.delete(gameId), KEPT_UNREAD_MS).unref(),
    };
    this.#open.set(gameId, open);
    open.expiry.refresh();
    return open.board;
  }

  #follow(changes: Changes): void {
    if (changes === "unknown") for (const { board } of this.#open.values()) board.noteUnknown();
    else
      for (const change of changes)
        if (bearsOnResults(change)) this.#open.get(change.gameId ?? "")?.board.note(change);
  }
}
