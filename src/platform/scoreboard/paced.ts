import { setTimeout as sleep } from "node:timers/promises";
import { SECOND } from "../../core/rules/time.ts";
import type { Services } from "../services.ts";
import type { Scoreboard } from "./scoreboard.ts";

/** Up to this many players, a page waits for a fresh reading. Past it, it takes the last, and a new one is made meanwhile. */
const MOST_READ_AT_ONCE = 500;
/** So that readings take the same small share of the time in a game of any size. */
const REST_MS_PER_PLAYER = 5;
/** A very large game's first reading is not waited for. */
const PATIENCE_MS = SECOND;

export interface Reading {
  players: number;
  at: number;
}

type Read<T> = (board: Scoreboard, last: T | undefined) => Promise<T | undefined>;

interface Watched<T> {
  last?: T;
  renewing?: Promise<void>;
}

/** Something that is worked out from a whole scoreboard, for pages that a large game must not hold up. */
export class Paced<T extends Reading> {
  readonly #services: Services;
  readonly #read: Read<T>;
  /** It lasts as long as the game's scoreboard does. */
  readonly #games = new WeakMap<Scoreboard, Watched<T>>();

  constructor(services: Services, read: Read<T>) {
    this.#services = services;
    this.#read = read;
  }

  async of(board: Scoreboard): Promise<T | undefined> {
    const watched = this.#games.get(board) ?? {};
    this.#games.set(board, watched);
    const { last } = watched;
    if (!last)
      await Promise.race([this.#renewOnce(board, watched), sleep(PATIENCE_MS, null, { ref: false })]);
    else if (last.players <= MOST_READ_AT_ONCE) await this.#renew(board, watched);
    else if (this.#services.clock() - last.at >= last.players * REST_MS_PER_PLAYER)
      this.#renewOnce(board, watched);
    return watched.last;
  }

  #renewOnce(board: Scoreboard, watched: Watched<T>): Promise<void> {
    watched.renewing ??= this.#renew(board, watched)
      .catch((err: unknown) => this.#services.log.warn({ err }, "A scoreboard could not be read"))
      .finally(() => {
        watched.renewing = undefined;
      });
    return watched.renewing;
  }

  async #renew(board: Scoreboard, watched: Watched<T>): Promise<void> {
    watched.last = await this.#read(board, watched.last);
  }
}
