import { existsSync } from "node:fs";
import type { Logger } from "pino";
import { StartupError } from "../../errors.ts";
import { type Contents, pagesOf, type ReplaceGuard } from "../contents.ts";
import type { Page } from "../store.ts";
import { copyAside } from "./copies.ts";
import { DataFolder } from "./folder.ts";
import { lockFolder } from "./folder-lock.ts";
import { listJournals } from "./journal.ts";

/** Takes no lock and changes nothing, so an app may be running. */
export async function* readFolder(path: string): AsyncGenerator<Page> {
  const folder = new DataFolder(path);
  if (existsSync(path)) await folder.load();
  if (folder.isNew) throw new StartupError(`There is no Checkpoint data in ${path}. Check DATA_DIR.`);
  yield* pagesOf(folder.memory.contents());
}

export async function replaceFolder(
  path: string,
  contents: Contents,
  guard: ReplaceGuard | undefined,
  log: Logger,
): Promise<void> {
  const folder = new DataFolder(path);
  const lock = await lockFolder(path);
  try {
    try {
      await folder.load();
    } catch (error) {
      if (guard || !(error instanceof StartupError)) throw error;
      log.warn(`The files that could not be read are kept in ${await copyAside(path, "unreadable")}`);
    }
    await guard?.(folder.memory.reader(() => []));
    // Numbered past the old journals, the new db.json disowns them in the one step that puts it in place.
    const journal = Math.max(0, ...(await listJournals(path))) + 1;
    await folder.save({ journal, tables: new Map(contents) }, lock);
  } finally {
    await lock.release();
  }
}
