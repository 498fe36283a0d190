import { escapeIdentifier as quote } from "pg";
import type { TableName } from "../../../core/records/tables.ts";
import type { Owned } from "../changes.ts";
import { inPages } from "../contents.ts";
import type { Run } from "./connection.ts";
import { columnList, columnsOf } from "./schema.ts";

/** Past this many rows at once, the planner is told at once: the next query cannot wait for autovacuum. */
const ROWS_THAT_CHANGE_PLANS = 2000;
const OWNER_COLUMNS = ["id", "gameId", "checkpointId", "playerId"];

/** PostgreSQL's text can hold neither NUL nor half of a surrogate pair, and a text message can. */
export function storable(value: unknown): unknown {
  return typeof value === "string" ? value.replaceAll("\0", "\ufffd").replace(/\p{Cs}/gu, "\ufffd") : value;
}

export async function putRows(run: Run, table: TableName, rows: readonly object[]): Promise<void> {
  const columns = columnList(table);
  const updates = columnsOf(table).map(({ name }) => `${quote(name)} = excluded.${quote(name)}`);
  const sql =
    `INSERT INTO ${quote(table)} (${columns}) ` +
    `SELECT ${columns} FROM json_populate_recordset(null::${quote(table)}, $1) ` +
    `ON CONFLICT (id) DO UPDATE SET ${updates.join(", ")}`;
  for (const page of inPages(rows)) await run(sql, [JSON.stringify(page, (_, value) => storable(value))]);
  if (rows.length > ROWS_THAT_CHANGE_PLANS) await run(`ANALYZE (SKIP_LOCKED) ${quote(table)}`);
}

/** Gives what the removed rows belonged to. */
export async function removeRows(run: Run, table: TableName, ids: readonly string[]): Promise<Owned[]> {
  const owners = columnsOf(table).flatMap(({ name }) => (OWNER_COLUMNS.includes(name) ? quote(name) : []));
  const sql = `DELETE FROM ${quote(table)} WHERE id = ANY($1) RETURNING ${owners.join(", ")}`;
  const removed: Owned[] = [];
  for (const page of inPages(ids)) removed.push(...(await run<Owned>(sql, [page.map(storable)])));
  return removed;
}
