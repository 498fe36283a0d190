import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject } from "vitest";
import { afterFile, onePerFile } from "./after-file.ts";
import { startPostgres } from "./postgres-server.ts";
import { QUICK } from "./quick.ts";

export type StoreKind = "lowdb" | "postgres";

export const STORE_KINDS: readonly StoreKind[] = QUICK ? ["lowdb"] : ["lowdb", "postgres"];

/** This test file's own server. A test may `stop()` it and `start()` it again. */
export const postgresServer = onePerFile(
  () => {
    if (QUICK) throw new Error('A test that needs PostgreSQL uses STORE_KINDS, or has the tag "postgres".');
    return startPostgres({ original: inject("postgresOriginal") });
  },
  (server) => server.remove(),
);

/** An empty place for a store, removed when the test file ends. */
export async function newLocation(kind: StoreKind): Promise<{ dataDir: string; databaseUrl?: string }> {
  const dataDir = await mkdtemp(join(tmpdir(), "checkpoint-data-"));
  afterFile(() => rm(dataDir, { recursive: true, force: true }));
  if (kind === "lowdb") return { dataDir };
  return { dataDir, databaseUrl: await (await postgresServer()).newDatabase() };
}
