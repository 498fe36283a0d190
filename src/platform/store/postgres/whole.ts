import { type ClientConfig, escapeIdentifier as quote } from "pg";
import { type Row, TABLE_NAMES, type TableName } from "../../../core/records/tables.ts";
import { StartupError } from "../../errors.ts";
import { type Contents, type ReplaceGuard, ROWS_PER_PAGE } from "../contents.ts";
import type { Page } from "../store.ts";
import { connect, type Run, settingsFor, withConnection } from "./connection.ts";
import { asStartupError, Contention, MissingParent } from "./errors.ts";
import { RUNNING } from "./locks.ts";
import { MIGRATIONS, migrate, readVersion } from "./migrations.ts";
import { sqlReader } from "./reading.ts";
import { columnList } from "./schema.ts";
import { putRows } from "./writing.ts";

const ALL_TABLES = TABLE_NAMES.map((table) => quote(table)).join(", ");

/** On a connection of its own, because it goes at the pace of whoever reads it. */
export async function* readSnapshot(settings: ClientConfig): AsyncGenerator<Page> {
  const { run, drop } = await connect(settings);
  try {
    await run(
      "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL idle_in_transaction_session_timeout = '2min'; " +
        `LOCK ${ALL_TABLES} IN ACCESS SHARE MODE`,
    );
    for (const table of TABLE_NAMES) {
      await run(
        `DECLARE page NO SCROLL CURSOR FOR SELECT ${columnList(table)} FROM ${quote(table)} ORDER BY id`,
      );
      let rows: Row<TableName>[];
      do {
        rows = await run<Row<TableName>>(`FETCH ${ROWS_PER_PAGE} FROM page`);
        yield { table, rows };
      } while (rows.length === ROWS_PER_PAGE);
      await run("CLOSE page");
    }
  } finally {
    drop();
  }
}

export async function* readDatabase(url: string): AsyncGenerator<Page> {
  const settings = settingsFor(url);
  try {
    const version = await withConnection(settings, readVersion);
    if (version === 0)
      throw new StartupError("There is no Checkpoint data in the database. Check DATABASE_URL.");
    if (version < MIGRATIONS.length)
      throw new StartupError(
        "The database is from an older Checkpoint. Back it up with that one, or start this one first.",
      );
    yield* readSnapshot(settings);
  } catch (error) {
    throw asStartupError(error);
  }
}

export async function replaceDatabase(
  url: string,
  contents: Contents,
  guard: ReplaceGuard | undefined,
): Promise<void> {
  try {
    await withConnection(settingsFor(url), async (run) => {
      await keepAppsOut(run);
      await migrate(run);
      await run("BEGIN");
      await guard?.(sqlReader(() => run));
      await run(`TRUNCATE ${ALL_TABLES}`);
      for (const [table, rows] of contents) await putRows(run, table, rows);
      await run("COMMIT");
    });
  } catch (error) {
    if (!(error instanceof MissingParent)) throw asStartupError(error);
    throw new StartupError(`PostgreSQL cannot take this data. ${error.message} Nothing was changed.`);
  }
}

async function keepAppsOut(run: Run): Promise<void> {
  try {
    await run(`SET lock_timeout = '1s'; SELECT pg_advisory_lock(${RUNNING}); RESET lock_timeout`);
  } catch (error) {
    if (!(error instanceof Contention)) throw error;
    throw new StartupError(
      "Another Checkpoint is already using this database. Stop every one of them first.",
    );
  }
}
