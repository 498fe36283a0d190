import type { ServerResponse } from "node:http";
import type { Logger } from "pino";
import type { Change, Changes } from "../platform/store/store.ts";

/** Something that can be watched. All who watch the same key share one rendering, so it holds nothing personal. */
export interface Topic {
  key: string;
  /** What its messages are called. By default, `update`. */
  event?: string;
  concerns(change: Change): boolean;
  /** Elements with ids, each of which takes the place of its namesake on the page. */
  render(changes: Changes): Promise<string>;
  /** For a view that changes with time alone. */
  refreshMs?: number;
}

const LEAST_GAP_MS = 100;
/** A slow rendering is repeated less often, so that no view takes more than this share of the time. */
const TIME_SHARE = 0.05;
/** A rendering may have been slow only because it waited for the store, and the page must not stay stale for that. */
const LONGEST_REST_MS = 2000;
const MOST_CHANGES_KEPT = 5000;
/** A reader this far behind has gone; it catches up when it reconnects. */
const MOST_UNSENT_BYTES = 4 * 1024 * 1024;

export function event(name: string, data: string): Buffer {
  return Buffer.from(`event: ${name}\ndata: ${data.replace(/\s*[\r\n]\s*/g, "\ndata: ")}\n\n`);
}

/** One topic and its watchers. */
export class Channel {
  readonly watchers = new Set<ServerResponse>();
  readonly #topic: Topic;
  readonly #log: Logger;
  readonly #refresh: NodeJS.Timeout | undefined;
  #pending: Change[] | "unknown" = [];
  #timer: NodeJS.Timeout | undefined;
  #restUntil = 0;

  constructor(topic: Topic, log: Logger) {
    this.#topic = topic;
    this.#log = log;
    if (topic.refreshMs) this.#refresh = setInterval(() => this.notify("unknown"), topic.refreshMs);
  }

  notify(changes: Changes): void {
    if (changes === "unknown" || this.#pending.length > MOST_CHANGES_KEPT) this.#pending = "unknown";
    else if (this.#pending !== "unknown")
      for (const change of changes) if (this.#topic.concerns(change)) this.#pending.push(change);
    this.#schedule();
  }

  send(message: Buffer): void {
    for (const watcher of this.watchers) {
      if (watcher.writableLength > MOST_UNSENT_BYTES) watcher.destroy();
      else if (!watcher.writableEnded) watcher.write(message);
    }
  }

  close(): void {
    clearInterval(this.#refresh);
    clearTimeout(this.#timer);
  }

  #schedule(): void {
    if (this.#timer || this.#pending.length === 0 || this.watchers.size === 0) return;
    this.#timer = setTimeout(() => this.#publish(), Math.max(0, this.#restUntil - performance.now()));
  }

  async #publish(): Promise<void> {
    const changes = this.#pending;
    this.#pending = [];
    const startedAt = performance.now();
    try {
      const html = await this.#topic.render(changes);
      if (html !== "" || changes === "unknown") this.send(event(this.#topic.event ?? "update", html));
    } catch (err) {
      this.#log.error({ err }, "A live view could not be rendered");
      // Better that their pages say so, and reconnect, than that they silently go stale.
      for (const watcher of this.watchers) watcher.end();
    }
    const tookMs = performance.now() - startedAt;
    this.#restUntil =
      startedAt + Math.max(LEAST_GAP_MS, Math.min(tookMs / TIME_SHARE, tookMs + LONGEST_REST_MS));
    this.#timer = undefined;
    this.#schedule();
  }
}
