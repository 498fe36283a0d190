import { constants } from "node:fs";
import { type FileHandle, open, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { ignoreMissing, OWNER_ONLY, syncFolder } from "../file/disk.ts";
import { linesOf } from "../file/lines.ts";
import { parseJson } from "../file/read-tables.ts";
import { RowParser, tableNamed, Unreadable } from "../file/rows.ts";
import { WriteSet } from "../write-set.ts";
import type { FolderLock } from "./folder-lock.ts";

const NAME = /^journal-(\d+)\.jsonl$/;
const lineLayout = z.array(z.tuple([z.string(), z.string(), z.unknown()]));

function pathOf(folder: string, number: number): string {
  return join(folder, `journal-${number}.jsonl`);
}

export async function listJournals(folder: string): Promise<number[]> {
  const numbers = (await readdir(folder)).flatMap((name) => NAME.exec(name)?.[1] ?? []);
  return numbers.map(Number).sort((a, b) => a - b);
}

export async function removeJournalsBefore(folder: string, first: number): Promise<void> {
  for (const number of await listJournals(folder)) if (number < first) await rm(pathOf(folder, number));
}

export interface OpenJournal {
  number: number;
  path: string;
  file: FileHandle;
}

/** Once open, a journal stays readable even if a running app folds and removes it. */
export async function openJournals(folder: string): Promise<OpenJournal[]> {
  const journals: OpenJournal[] = [];
  for (const number of await listJournals(folder)) {
    const path = pathOf(folder, number);
    const file = await open(path, "r").catch(ignoreMissing);
    if (file) journals.push({ number, path, file });
  }
  return journals;
}

/** Each line is synced before the next is begun, so only the last can be torn, and it was never acknowledged. */
export async function readJournal({ path, file }: OpenJournal): Promise<WriteSet> {
  const writes = new WriteSet();
  const parser = new RowParser();
  let number = 0;
  let torn = false;
  for await (const lines of linesOf(file)) {
    for (const line of lines) {
      if (torn) throw new Unreadable(path, `line ${number} cannot be read`);
      number++;
      const entries = lineLayout.safeParse(parseJson(line)).data;
      torn = !entries;
      for (const [name, id, row] of entries ?? []) {
        const table = tableNamed(path, name);
        writes.set(table, id, row === null ? null : parser.parse(path, table, row));
      }
    }
  }
  return writes;
}

/** Appends the changes made since the last snapshot, one synced line at a time. */
export class Journal {
  readonly number: number;
  bytes = 0;
  readonly #folder: string;
  #file: FileHandle | undefined;
  #mayHaveStrayBytes = false;

  constructor(folder: string, number: number) {
    this.#folder = folder;
    this.number = number;
  }

  async append(writes: WriteSet, lock: FolderLock): Promise<void> {
    lock.assertHeld();
    const line = Buffer.from(`${JSON.stringify([...writes])}\n`);
    const file = this.#file ?? (await this.#create());
    if (this.#mayHaveStrayBytes) await file.truncate(this.bytes);
    this.#mayHaveStrayBytes = true;
    try {
      await file.appendFile(line);
      await file.datasync();
      // An open file takes writes even once it is removed, or another process has read the last of it.
      lock.assertHeld();
    } catch (error) {
      // The caller is told that this failed, so it must not come back at the next start.
      await file.truncate(this.bytes).catch(() => undefined);
      throw error;
    }
    this.#mayHaveStrayBytes = false;
    this.bytes += line.length;
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }

  async #create(): Promise<FileHandle> {
    const { O_APPEND, O_CREAT, O_WRONLY } = constants;
    const file = await open(pathOf(this.#folder, this.number), O_WRONLY | O_CREAT | O_APPEND, OWNER_ONLY);
    try {
      await syncFolder(this.#folder);
    } catch (error) {
      await file.close();
      throw error;
    }
    this.#file = file;
    return file;
  }
}
