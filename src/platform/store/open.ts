import type { Logger } from "pino";
import type { Contents, ReplaceGuard } from "./contents.ts";
import { openLowdbStore } from "./lowdb/lowdb-store.ts";
import { readFolder, replaceFolder } from "./lowdb/whole.ts";
import type { Page, Store } from "./store.ts";

export interface StoreLocation {
  dataDir: string;
  /** When given, PostgreSQL is used and the folder is not. Only then is its driver loaded. */
  databaseUrl?: string;
}

export async function openStore({ dataDir, databaseUrl }: StoreLocation, log: Logger): Promise<Store> {
  if (!databaseUrl) return openLowdbStore(dataDir, log);
  const { openPostgresStore } = await import("./postgres/postgres-store.ts");
  return openPostgresStore(databaseUrl, log);
}

/** Every row as of one moment, whether or not an app is running. Nothing is created or upgraded. */
export async function* readStore({ dataDir, databaseUrl }: StoreLocation): AsyncGenerator<Page> {
  if (!databaseUrl) return yield* readFolder(dataDir);
  const { readDatabase } = await import("./postgres/whole.ts");
  yield* readDatabase(databaseUrl);
}

/** All or nothing. Refuses while an app is running, since that holds secrets and work of the old contents. */
export async function replaceStore(
  { dataDir, databaseUrl }: StoreLocation,
  contents: Contents,
  guard: ReplaceGuard | undefined,
  log: Logger,
): Promise<void> {
  if (!databaseUrl) return replaceFolder(dataDir, contents, guard, log);
  const { replaceDatabase } = await import("./postgres/whole.ts");
  return replaceDatabase(databaseUrl, contents, guard);
}
