import { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { type ClientConfig, Pool, type PoolClient } from "pg";
import { StoreUnavailable } from "../store.ts";
import { ignoreErrors, type Run, runOn } from "./connection.ts";
import { isOutage, translate } from "./errors.ts";

const SIZE = 4;
/** How long a burst may queue for a connection. An outage ends the wait much sooner, through `abandon`. */
const LONGEST_QUEUE_MS = 30_000;
const CLOSING_MS = 1000;

/** A pool whose users can all be failed at once. */
export class ConnectionPool {
  readonly #settings: ClientConfig;
  readonly #sockets = new Set<Socket>();
  readonly #waiting = new Set<(error: unknown) => void>();
  #pool: Pool | undefined;

  constructor(settings: ClientConfig) {
    this.#settings = settings;
  }

  async use<R>(work: (run: Run) => Promise<R>): Promise<R> {
    const client = await this.#take();
    let broken = false;
    try {
      return await work(runOn(client));
    } catch (error) {
      broken = isOutage(error);
      throw error;
    } finally {
      client.release(broken);
    }
  }

  /** Fails all that is waiting or under way. The next user starts with new connections. */
  abandon(error: unknown): void {
    this.#end();
    for (const reject of this.#waiting) reject(error);
    this.#waiting.clear();
    for (const socket of this.#sockets) socket.destroy();
  }

  /** Gives work under way a moment to finish. */
  async close(): Promise<void> {
    await Promise.race([this.#end(), sleep(CLOSING_MS, undefined, { ref: false })]);
    this.abandon(new StoreUnavailable("The store is closed."));
  }

  async #end(): Promise<void> {
    const pool = this.#pool;
    this.#pool = undefined;
    await pool?.end();
  }

  #take(): Promise<PoolClient> {
    const pool = this.#pool ?? this.#create();
    this.#pool = pool;
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      pool.connect((error, client) => {
        const wanted = this.#waiting.delete(reject);
        if (error || !client) reject(translate(error));
        else if (wanted) resolve(client);
        else client.release();
      });
    });
  }

  #create(): Pool {
    const pool = new Pool({
      ...this.#settings,
      max: SIZE,
      connectionTimeoutMillis: LONGEST_QUEUE_MS,
      idleTimeoutMillis: 60_000,
      stream: () => {
        const socket = new Socket().once("close", () => this.#sockets.delete(socket));
        this.#sockets.add(socket);
        return socket;
      },
    });
    ignoreErrors(pool);
    return pool.on("connect", ignoreErrors);
  }
}
