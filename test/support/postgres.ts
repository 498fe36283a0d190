import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { startPostgres } from "./postgres-server.ts";

export const STORE_KINDS = ["lowdb", "postgres"] as const;
export type StoreKind = (typeof STORE_KINDS)[number];

let server: ReturnType<typeof startPostgres> | undefined;
const folders: string[] = [];

/** This test file's own server, started on first use. A test may `stop()` it and `start()` it again. */
export function postgresServer() {
  server ??= startPostgres();
  return server;
}

/** An empty place for a store, removed when the test file ends. */
export async function newLocation(kind: StoreKind): Promise<{ dataDir: string; databaseUrl?: string }> {
  const dataDir = await mkdtemp(join(tmpdir(), "checkpoint-data-"));
  folders.push(dataDir);
  if (kind === "lowdb") return { dataDir };
  return { dataDir, databaseUrl: await (await postgresServer()).newDatabase() };
}

afterAll(async () => {
  await (await server)?.remove();
  for (const folder of folders) await rm(folder, { recursive: true, force: true });
});
