import { StartupError } from "../../errors.ts";
import type { Run } from "./connection.ts";
import { lockId } from "./locks.ts";
import { FIRST_TABLES } from "./migrations/1-tables.ts";
import { ROUTES } from "./migrations/2-routes.ts";
import { SAFETY } from "./migrations/3-safety.ts";
import { CORRECTIONS } from "./migrations/4-corrections.ts";
import { PHONES } from "./migrations/5-phones.ts";
import { CHANNELS } from "./migrations/6-channels.ts";
import { TRACKS } from "./migrations/7-tracks.ts";

/** The SQL that leads to each version, from 1. Once released, an entry never changes: add another. */
export const MIGRATIONS: readonly string[] = [
  FIRST_TABLES,
  ROUTES,
  SAFETY,
  CORRECTIONS,
  PHONES,
  CHANNELS,
  TRACKS,
];

export const VERSIONS_TABLE = "checkpoint_migrations";

/** Zero for a database that Checkpoint has never used. Refuses one that a newer Checkpoint has. */
export async function readVersion(run: Run, known = MIGRATIONS.length): Promise<number> {
  const [table] = await run<{ found: boolean }>("SELECT to_regclass($1) IS NOT NULL AS found", [
    VERSIONS_TABLE,
  ]);
  if (!table?.found) return 0;
  const [row] = await run<{ version: number | null }>(
    `SELECT max(version) AS version FROM ${VERSIONS_TABLE}`,
  );
  const version = row?.version ?? 0;
  if (version <= known) return version;
  throw new StartupError(
    `The database is at version ${version}, from a newer Checkpoint; this one knows version ${known}. ` +
      "Upgrade Checkpoint. The database has been left as it is.",
  );
}

/** All or nothing. Processes that start together take turns, and the later ones find nothing to do. */
export async function migrate(run: Run, migrations = MIGRATIONS): Promise<void> {
  const [setting] = await run<{ server_encoding: string }>("SHOW server_encoding");
  if (setting?.server_encoding !== "UTF8")
    throw new StartupError(
      `The database's encoding is ${setting?.server_encoding}. Create it with ENCODING 'UTF8'.`,
    );
  await run(`SELECT pg_advisory_lock(${lockId("store:migrating")})`);
  await run("BEGIN");
  const version = await readVersion(run, migrations.length);
  if (version === 0)
    await run(
      `CREATE TABLE ${VERSIONS_TABLE} (version integer PRIMARY KEY, applied timestamptz NOT NULL DEFAULT now())`,
    );
  for (const [n, sql] of migrations.entries()) {
    if (n < version) continue;
    await run(sql);
    await run(`INSERT INTO ${VERSIONS_TABLE} (version) VALUES ($1)`, [n + 1]);
  }
  await run(`COMMIT; SELECT pg_advisory_unlock(${lockId("store:migrating")})`);
}
