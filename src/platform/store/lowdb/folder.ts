import { stat } from "node:fs/promises";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Low } from "lowdb";
import { FORMAT_VERSION } from "../../../core/records/tables.ts";
import { errorCode, StartupError } from "../../errors.ts";
import { ignoreMissing } from "../file/disk.ts";
import { Unreadable } from "../file/rows.ts";
import type { WriteSet } from "../write-set.ts";
import { copyAside } from "./copies.ts";
import type { FolderLock } from "./folder-lock.ts";
import { Journal, type OpenJournal, openJournals, readJournal, removeJournalsBefore } from "./journal.ts";
import { Memory } from "./memory.ts";
import { type Snapshot, SnapshotFile } from "./snapshot.ts";

const LEAST_BYTES_TO_FOLD = 4 * 1024 * 1024;
const LARGE_FILE_BYTES = 50 * 1024 * 1024;

/** A data folder: `db.json`, which lowdb owns, and the journals of what has changed since. */
export class DataFolder {
  readonly memory = new Memory();
  readonly #path: string;
  readonly #file: SnapshotFile;
  readonly #db: Low<Snapshot>;
  #journal: Journal;
  #foldAtBytes = LEAST_BYTES_TO_FOLD;

  constructor(path: string) {
    this.#path = path;
    this.#file = new SnapshotFile(this.#snapshotPath);
    this.#db = new Low<Snapshot>(this.#file, { journal: 0, tables: new Map() });
    this.#journal = new Journal(path, 0);
  }

  get #snapshotPath(): string {
    return join(this.#path, "db.json");
  }

  /**
   * Reads the files into memory, changing none. Says whether `db.json` alone was the whole state.
   * It needs no lock: the journals are opened first, so they hold all that the `db.json` read next lacks.
   */
  async load(): Promise<boolean> {
    let journals: OpenJournal[] = [];
    try {
      journals = await openJournals(this.#path);
      await this.#adaptToSize();
      await this.#db.read();
      const { journal: first, tables } = this.#db.data;
      if (first === 0 && journals.length > 0)
        throw new Unreadable(this.#snapshotPath, "it is missing, though its journal is there");
      for (const [name, rows] of tables) this.memory.table(name).fill(rows);
      tables.clear();
      for (const journal of journals)
        if (journal.number >= first) this.memory.apply(await readJournal(journal));
      this.#journal = new Journal(this.#path, Math.max(first, ...journals.map(({ number }) => number + 1)));
      return first > 0 && journals.length === 0;
    } catch (error) {
      throw this.#explain(error);
    } finally {
      await Promise.all(journals.map(({ file }) => file.close()));
    }
  }

  #explain(error: unknown): unknown {
    if (error instanceof Unreadable) {
      return new StartupError(
        `${error.message} It has been left as it is. ` +
          "Restore a backup with --force, or move the data folder aside to start afresh.",
      );
    }
    const code = errorCode(error);
    return code ? new StartupError(`The data folder ${this.#path} cannot be read (${code}).`) : error;
  }

  get isNew(): boolean {
    return this.#journal.number === 0;
  }

  /** If the files are in an older format, copies them as they are, and says where to. */
  async keepOlderFormat(): Promise<string | undefined> {
    const { version } = this.#file;
    if (version === FORMAT_VERSION) return undefined;
    return copyAside(this.#path, `format-${version}`).catch((error: unknown) => {
      throw new StartupError(
        `The data in ${this.#path} could not be copied before converting it (${errorCode(error)}). ` +
          "It has been left as it is.",
      );
    });
  }

  get needsFolding(): boolean {
    return this.#journal.bytes > this.#foldAtBytes;
  }

  append(writes: WriteSet, lock: FolderLock): Promise<void> {
    return this.#journal.append(writes, lock);
  }

  closeJournal(): Promise<void> {
    return this.#journal.close();
  }

  /** Starts a new journal and captures all that came before it. No append may be under way. */
  async cut(): Promise<Snapshot> {
    const finished = this.#journal;
    this.#journal = new Journal(this.#path, finished.number + 1);
    const tables = this.memory.contents();
    await finished.close();
    return { journal: finished.number + 1, tables };
  }

  async save(snapshot: Snapshot, lock: FolderLock): Promise<void> {
    lock.assertHeld();
    this.#db.data = snapshot;
    await this.#db.write().finally(() => snapshot.tables.clear());
    await removeJournalsBefore(this.#path, snapshot.journal);
    await this.#adaptToSize();
  }

  async #adaptToSize(): Promise<void> {
    const size = (await stat(this.#snapshotPath).catch(ignoreMissing))?.size ?? 0;
    // Folding in step with the file's size keeps its cost for each write constant.
    this.#foldAtBytes = Math.max(LEAST_BYTES_TO_FOLD, size / 4);
    // Left alone, V8 lets garbage grow to a multiple of what is live, and here every row is live.
    if (size > LARGE_FILE_BYTES) setFlagsFromString("--heap-growing-percent=25");
  }
}
