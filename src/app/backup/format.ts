import { createHash } from "node:crypto";
import { TABLES } from "../../core/records/tables.ts";
import { errorCode, StartupError } from "../../platform/errors.ts";
import type { Contents } from "../../platform/store/contents.ts";
import { readTables } from "../../platform/store/file/read-tables.ts";
import { Unreadable } from "../../platform/store/file/rows.ts";
import { writeTables } from "../../platform/store/file/write-tables.ts";
import type { Page } from "../../platform/store/store.ts";

export const BACKUP_KIND = "checkpoint-backup";

export interface Backup {
  createdAt: string;
  contents: Contents;
}

/** A JSON document: `version`, `kind`, `createdAt`, `tables`, and a `sha256` of all the rows. */
export function writeBackup(pages: AsyncIterable<Page>, now: number): AsyncGenerator<string> {
  const hash = createHash("sha256");
  async function* hashed(): AsyncGenerator<Page> {
    for await (const page of pages) {
      for (const row of page.rows) hash.update(JSON.stringify(row));
      yield page;
    }
  }
  const opening = { kind: BACKUP_KIND, createdAt: new Date(now).toISOString() };
  return writeTables(opening, hashed(), () => ({ sha256: hash.digest("hex") }));
}

/** Checks all of the file: its format, every row, its checksum and its unique indexes. */
export async function readBackup(path: string): Promise<Backup> {
  let hash = createHash("sha256");
  try {
    const { fields, tables } = await readTables(path, () => {
      hash = createHash("sha256");
      return (row) => hash.update(JSON.stringify(row));
    });
    if (fields.kind !== BACKUP_KIND)
      throw new StartupError(`${path} is not a backup. Make one with "checkpoint backup".`);
    if (fields.sha256 !== hash.digest("hex"))
      throw new Unreadable(path, "its rows do not match its checksum");
    if (typeof fields.createdAt !== "string") throw new Unreadable(path, "it does not say when it was taken");
    assertUnique(path, tables);
    return { createdAt: fields.createdAt, contents: tables };
  } catch (error) {
    if (error instanceof Unreadable) throw new StartupError(`${error.message} Nothing was restored.`);
    const code = errorCode(error);
    if (code === "ENOENT") throw new StartupError(`There is no file at ${path}.`);
    throw code ? new StartupError(`${path} cannot be read (${code}).`) : error;
  }
}

function assertUnique(path: string, contents: Contents): void {
  for (const [table, all] of contents) {
    const rows: readonly Record<string, unknown>[] = all;
    const keys = TABLES[table].indexes.flatMap(({ on, unique }): (readonly string[])[] =>
      unique ? [on] : [],
    );
    for (const fields of [["id"], ...keys]) {
      const values = rows
        .map((row) => fields.map((field) => row[field]))
        .filter((key) => !key.includes(null));
      if (new Set(values.map((key) => JSON.stringify(key))).size < values.length)
        throw new Unreadable(path, `two rows of "${table}" share their ${fields.join(" and ")}`);
    }
  }
}
