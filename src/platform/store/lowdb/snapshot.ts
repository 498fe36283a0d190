import type { Adapter } from "lowdb";
import { z } from "zod";
import { FORMAT_VERSION } from "../../../core/records/tables.ts";
import { type Contents, pagesOf } from "../contents.ts";
import { ignoreMissing, replaceFile } from "../file/disk.ts";
import { readTables } from "../file/read-tables.ts";
import { Unreadable } from "../file/rows.ts";
import { writeTables } from "../file/write-tables.ts";

export interface Snapshot {
  /** The first journal whose changes are not in here. */
  journal: number;
  tables: Contents;
}

const journalNumber = z.number().int().min(1);

/** A lowdb adapter that, unlike the stock one, syncs, checks what it reads and never works in one long go. */
export class SnapshotFile implements Adapter<Snapshot> {
  /** The format of the file that was read. */
  version = FORMAT_VERSION;
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  async read(): Promise<Snapshot | null> {
    const file = await readTables(this.#path).catch(ignoreMissing);
    if (!file) return null;
    const journal = journalNumber.safeParse(file.fields.journal).data;
    if (journal === undefined) throw new Unreadable(this.#path, "it does not name its journal");
    this.version = Number(file.fields.version);
    return { journal, tables: file.tables };
  }

  write({ journal, tables }: Snapshot): Promise<void> {
    return replaceFile(this.#path, writeTables({ journal }, pagesOf(tables)));
  }
}
