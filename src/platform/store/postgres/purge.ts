import { setTimeout as sleep } from "node:timers/promises";
import { escapeIdentifier as quote } from "pg";
import { TABLE_NAMES, type TableName } from "../../../core/records/tables.ts";
import type { Run } from "./connection.ts";
import { Contention } from "./errors.ts";
import { columnsOf } from "./schema.ts";

/** Keeps requests from queueing behind a purge while a backup is being read. */
const LONGEST_WAIT_MS = 3000;
const LOOK_AGAIN_MS = 20;

/** Rewrites each table, and then the planner's statistics, which hold samples of names and numbers. */
export async function purgeTables(run: Run): Promise<void> {
  await run(`SET lock_timeout = ${LONGEST_WAIT_MS}`);
  await outlastSnapshots(run);
  for (const table of TABLE_NAMES) {
    await run(`VACUUM (FULL, ANALYZE) ${quote(table)}`);
    await forgetSamplesIfEmpty(run, table);
  }
  await outlastSnapshots(run);
  await run("VACUUM FULL pg_catalog.pg_statistic");
}

/** ANALYZE leaves an empty table's statistics as they were. Giving a column the type that it has drops them. */
async function forgetSamplesIfEmpty(run: Run, table: TableName): Promise<void> {
  const stale = await run(
    `SELECT FROM pg_stats WHERE tablename = $1 AND NOT EXISTS (SELECT FROM ${quote(table)})`,
    [table],
  );
  if (stale.length === 0) return;
  const changes = columnsOf(table).map(({ name, type }) => `ALTER ${quote(name)} TYPE ${type}`);
  await run(`ALTER TABLE ${quote(table)} ${changes.join(", ")}`);
}

/** A rewrite copies the removed rows that some transaction can still see. A plain vacuum holds none back. */
async function outlastSnapshots(run: Run): Promise<void> {
  const [mark] = await run<{ xid: string }>("SELECT pg_current_xact_id()::xid AS xid");
  for (let waited = 0; waited < LONGEST_WAIT_MS; waited += LOOK_AGAIN_MS) {
    const older = await run(
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND age(backend_xmin) > age($1::xid) " +
        "AND pid NOT IN (SELECT pid FROM pg_stat_progress_vacuum)",
      [mark?.xid],
    );
    if (older.length === 0) return;
    await sleep(LOOK_AGAIN_MS);
  }
  throw new Contention("An older transaction can still see the removed rows.");
}
