import type { Logger } from "pino";
import type { TableName } from "../../core/records/tables.ts";
import { errorCode, StartupError } from "../../platform/errors.ts";
import { readStore, replaceStore, type StoreLocation } from "../../platform/store/open.ts";
import type { Page, Reader } from "../../platform/store/store.ts";
import { readBackup, writeBackup } from "../backup/format.ts";
import { hasData } from "../backup/has-data.ts";
import { saveBackup } from "../backup/save.ts";

export async function backupCommand(file: string, location: StoreLocation, log: Logger): Promise<void> {
  const counts = new Map<TableName, number>();
  async function* counted(): AsyncGenerator<Page> {
    for await (const page of readStore(location)) {
      counts.set(page.table, (counts.get(page.table) ?? 0) + page.rows.length);
      yield page;
    }
  }
  try {
    await saveBackup(file, writeBackup(counted(), Date.now()));
  } catch (error) {
    throw explainWriteFailure(error, file);
  }
  log.debug({ rows: Object.fromEntries(counts) }, "Backed up");
  console.log(`Backed up ${summary((table) => counts.get(table))} from ${nameOf(location)} to ${file}.`);
}

export async function restoreCommand(
  file: string,
  { force }: { force?: boolean },
  location: StoreLocation,
  log: Logger,
): Promise<void> {
  const { createdAt, contents } = await readBackup(file);
  async function refuseToLoseData(current: Reader): Promise<void> {
    if (!(await hasData(current))) return;
    throw new StartupError(
      `There is already data in ${nameOf(location)}, so nothing was restored. ` +
        "Back it up, then add --force to replace it.",
    );
  }
  try {
    await replaceStore(location, contents, force ? undefined : refuseToLoseData, log);
  } catch (error) {
    throw explainWriteFailure(error, nameOf(location));
  }
  console.log(
    `Restored ${summary((table) => contents.get(table)?.length)}, as of ${createdAt}, to ${nameOf(location)}.`,
  );
}

function explainWriteFailure(error: unknown, target: string): unknown {
  const code = errorCode(error);
  if (code === "ENOENT") return new StartupError(`The folder for ${target} does not exist.`);
  return code ? new StartupError(`${target} cannot be written (${code}).`) : error;
}

function nameOf({ dataDir, databaseUrl }: StoreLocation): string {
  return databaseUrl ? "the PostgreSQL database" : dataDir;
}

function summary(countOf: (table: TableName) => number | undefined): string {
  const parts = (["games", "players", "arrivals"] as const).map((table) => {
    const count = countOf(table) ?? 0;
    return `${count} ${count === 1 ? table.slice(0, -1) : table}`;
  });
  return new Intl.ListFormat("en-GB").format(parts);
}
