import type { Logger } from "pino";
import type { Changes } from "./store.ts";

/** A listener that throws must neither fail a durable commit nor silence the others. */
export class Listeners {
  readonly #all = new Set<(changes: Changes) => void>();
  readonly #log: Logger;

  constructor(log: Logger) {
    this.#log = log;
  }

  add(listener: (changes: Changes) => void): () => void {
    this.#all.add(listener);
    return () => this.#all.delete(listener);
  }

  tell(changes: Changes): void {
    for (const listener of this.#all) {
      try {
        listener(changes);
      } catch (err) {
        this.#log.error({ err }, "A listener to the store failed");
      }
    }
  }
}
