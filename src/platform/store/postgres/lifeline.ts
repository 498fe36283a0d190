import type { ClientConfig } from "pg";
import { KeyedQueue } from "../../keyed-queue.ts";
import { StoreUnavailable } from "../store.ts";
import { type Connection, connect, type Run } from "./connection.ts";

export interface LifelineEvents {
  /** Prepares each new connection, before anything else uses it. */
  prepare(connection: Connection): Promise<void>;
  /** There is a connection again, after a gap. */
  regained(): void;
  /** The database has gone silent or takes no connections. */
  away(error: unknown): void;
}

const BEAT_MS = 1000;
/** Counted in beats rather than time, so that a pause of our own is not blamed on the database. */
const MOST_SILENT_BEATS = 3;

/** A process's one lasting connection. Its heartbeat tells a hung database from a slow query. */
export class Lifeline {
  readonly #settings: ClientConfig;
  readonly #events: LifelineEvents;
  readonly #turns = new KeyedQueue();
  readonly #heart = setInterval(() => this.#beat(), BEAT_MS).unref();
  #current: Connection | undefined;
  #connecting: Promise<Connection> | undefined;
  #nextPing: Promise<void> | undefined;
  #silentBeats = 0;
  #wasLost = false;
  #closed = false;

  constructor(settings: ClientConfig, events: LifelineEvents) {
    this.#settings = settings;
    this.#events = events;
  }

  /** Connects if need be, so the first request after an outage already succeeds. */
  async ready(): Promise<Connection> {
    if (this.#closed) throw new StoreUnavailable("The store is closed.");
    if (this.#current) return this.#current;
    this.#connecting ??= this.#connect().finally(() => {
      this.#connecting = undefined;
    });
    return this.#connecting;
  }

  readonly run: Run = async (sql, values) => {
    const connection = await this.ready();
    return this.#turns.run("query", async () => {
      try {
        return await connection.run(sql, values);
      } catch (error) {
        // Whether it took or freed a lock is unknown, and a new connection is the way to know again.
        this.#lose(connection);
        throw error;
      } finally {
        this.#silentBeats = 0;
      }
    });
  };

  /** A round trip that begins after this call. Callers share it for as long as it waits its turn. */
  ping(): Promise<void> {
    this.#nextPing ??= this.#turns.run("ping", async () => {
      this.#nextPing = undefined;
      await this.run("SELECT 1");
    });
    return this.#nextPing;
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#heart);
    this.#current?.drop();
  }

  async #connect(): Promise<Connection> {
    let connection: Connection | undefined;
    try {
      connection = await connect(this.#settings);
      await this.#prepare(connection);
    } catch (error) {
      connection?.drop();
      if (!this.#closed) this.#events.away(error);
      throw error;
    }
    this.#current = connection;
    this.#silentBeats = 0;
    if (this.#wasLost) this.#events.regained();
    return connection;
  }

  async #prepare(connection: Connection): Promise<void> {
    connection.client.on("error", () => this.#lose(connection));
    const deadline = setTimeout(connection.drop, MOST_SILENT_BEATS * BEAT_MS);
    await this.#events.prepare(connection).finally(() => clearTimeout(deadline));
    if (this.#closed) throw new StoreUnavailable("The store is closed.");
  }

  #lose(connection: Connection): void {
    connection.drop();
    if (this.#current !== connection) return;
    this.#current = undefined;
    this.#wasLost = true;
  }

  #beat(): void {
    if (this.#current && ++this.#silentBeats > MOST_SILENT_BEATS) {
      this.#lose(this.#current);
      this.#events.away(new StoreUnavailable("PostgreSQL has stopped answering."));
    }
    this.ping().catch(() => undefined);
  }
}
