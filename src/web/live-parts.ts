import type { Changes } from "../platform/store/store.ts";

/** Remembers what a topic last sent, so that its watchers are sent only the parts that differ. */
export class SentParts {
  #sent: readonly string[] = [];

  /** A newcomer's arrival counts as an unknown change, and then all is sent. */
  news(parts: readonly string[], changes: Changes): string {
    const fresh = changes === "unknown" ? parts : parts.filter((part, n) => part !== this.#sent[n]);
    this.#sent = parts;
    return fresh.join("");
  }
}
