import type { Logger } from "pino";
import { errorCode, StartupError } from "../../errors.ts";
import { KeyedQueue } from "../../keyed-queue.ts";
import { pagesOf } from "../contents.ts";
import { Listeners } from "../listeners.ts";
import {
  type Changes,
  type Page,
  type Reader,
  type Store,
  StoreUnavailable,
  type Transaction,
} from "../store.ts";
import { WriteSet } from "../write-set.ts";
import { DataFolder } from "./folder.ts";
import { type FolderLock, lockFolder } from "./folder-lock.ts";

/** Commits that share one line of the journal, and so one sync. */
interface Batch {
  writes: WriteSet;
  durable: Promise<void>;
}

export async function openLowdbStore(path: string, log: Logger): Promise<Store> {
  const store = new LowdbStore(new DataFolder(path), await lockFolder(path), log);
  await store.open();
  return store;
}

/**
 * Transactions run one at a time and see earlier commits that are still being synced; everyone else sees
 * only what is durable. A failed sync fails every commit that could have read from it.
 */
class LowdbStore implements Store {
  readonly get: Reader["get"];
  readonly find: Reader["find"];
  readonly count: Reader["count"];
  readonly #folder: DataFolder;
  readonly #folderLock: FolderLock;
  readonly #log: Logger;
  readonly #turns = new KeyedQueue();
  readonly #locks = new KeyedQueue();
  readonly #listeners: Listeners;
  #unsynced: Batch[] = [];
  #gathering: Batch | undefined;
  #failedSyncs = 0;
  #folding = false;
  #closing: Promise<void> | undefined;
  #stopped = false;

  constructor(folder: DataFolder, folderLock: FolderLock, log: Logger) {
    this.#folder = folder;
    this.#folderLock = folderLock;
    this.#log = log;
    this.#listeners = new Listeners(log);
    ({ get: this.get, find: this.find, count: this.count } = folder.memory.reader(() => []));
  }

  async open(): Promise<void> {
    try {
      const whole = await this.#folder.load();
      const copy = await this.#folder.keepOlderFormat();
      if (copy) this.#log.warn(`The data is being converted. The files as they were are kept in ${copy}`);
      // A conversion comes before any write, or an older Checkpoint could misread the new journal.
      if (this.#folder.isNew || copy) await this.purge();
      else if (!whole) this.#foldInBackground();
    } catch (error) {
      await this.#folderLock.release();
      throw error instanceof StoreUnavailable ? new StartupError(error.message) : error;
    }
  }

  async transact<R>(work: (tx: Transaction) => Promise<R>): Promise<R> {
    const { result, durable } = await this.#turns.run("transaction", async () => {
      const failedBefore = this.#failedSyncs;
      const draft = new WriteSet();
      const layers = (): WriteSet[] => [...this.#unsynced.map((batch) => batch.writes), draft];
      const result = await work({
        ...this.#folder.memory.reader(layers),
        put: (table, row) => draft.put(table, row),
        remove: (table, id) => draft.set(table, id, null),
      });
      if (this.#stopped) throw new StoreUnavailable("The store is closed.");
      if (this.#failedSyncs !== failedBefore) throw new StoreUnavailable("An earlier write failed.");
      this.#folder.memory.assertUnique(draft.tables, layers());
      if (draft.tables.size > 0) this.#currentBatch().writes.absorb(draft);
      // Even with no writes of its own, it must not answer from writes that may yet fail.
      return { result, durable: this.#unsynced.at(-1)?.durable };
    });
    await durable;
    return result;
  }

  exclusive<R>(key: string, work: () => Promise<R>): Promise<R> {
    return this.#locks.run(key, work);
  }

  subscribe(listener: (changes: Changes) => void): () => void {
    return this.#listeners.add(listener);
  }

  /** Listeners hear of a commit before it is acknowledged. */
  caughtUp(): Promise<void> {
    return Promise.resolve();
  }

  async *snapshot(): AsyncGenerator<Page> {
    yield* pagesOf(this.#folder.memory.contents());
  }

  purge(): Promise<void> {
    return this.#turns.run("snapshot", async () => {
      try {
        await this.#folder.save(await this.#turns.run("journal", () => this.#folder.cut()), this.#folderLock);
      } catch (cause) {
        throw unwritten("db.json", cause);
      }
    });
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    await this.#turns.run("transaction", async () => {
      this.#stopped = true;
    });
    await this.#tryToFold();
    await this.#turns.run("journal", () => this.#folder.closeJournal());
    await this.#folderLock.release();
  }

  #currentBatch(): Batch {
    if (!this.#gathering) {
      const batch: Batch = {
        writes: new WriteSet(),
        durable: this.#turns.run("journal", () => this.#sync(batch)),
      };
      this.#unsynced.push(batch);
      this.#gathering = batch;
    }
    return this.#gathering;
  }

  async #sync(batch: Batch): Promise<void> {
    if (this.#unsynced[0] !== batch) throw new StoreUnavailable("An earlier write failed.");
    this.#gathering = undefined;
    try {
      await this.#folder.append(batch.writes, this.#folderLock);
    } catch (cause) {
      this.#unsynced = [];
      this.#gathering = undefined;
      this.#failedSyncs++;
      throw unwritten("The journal", cause);
    }
    const changes = this.#folder.memory.describe(batch.writes);
    this.#folder.memory.apply(batch.writes);
    this.#unsynced.shift();
    this.#listeners.tell(changes);
    if (this.#folder.needsFolding && !this.#stopped) this.#foldInBackground();
  }

  #foldInBackground(): void {
    if (this.#folding) return;
    this.#folding = true;
    this.#tryToFold().finally(() => {
      this.#folding = false;
    });
  }

  #tryToFold(): Promise<void> {
    return this.purge().catch((err: unknown) =>
      this.#log.error({ err }, "The journal could not be folded; it is kept"),
    );
  }
}

function unwritten(what: string, cause: unknown): StoreUnavailable {
  if (cause instanceof StoreUnavailable) return cause;
  return new StoreUnavailable(`${what} could not be written (${errorCode(cause)}).`, { cause });
}
