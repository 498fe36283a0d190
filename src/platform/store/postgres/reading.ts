import { escapeIdentifier as quote } from "pg";
import type { Row, TableName } from "../../../core/records/tables.ts";
import type { Query, Reader } from "../store.ts";
import type { Run } from "./connection.ts";
import { columnList } from "./schema.ts";
import { storable } from "./writing.ts";

type AnyQuery = Query<Record<string, unknown>>;

/** Collects a statement's values, which never go into its text. */
class Values {
  readonly all: unknown[] = [];

  add(value: unknown): string {
    return `$${this.all.push(Array.isArray(value) ? value.map(storable) : storable(value))}`;
  }
}

function equals(column: string, wanted: unknown, values: Values): string {
  const options: readonly unknown[] = Array.isArray(wanted) ? wanted : [wanted];
  const present = options.filter((option) => option !== null);
  const tests = present.length < options.length ? [`${column} IS NULL`] : [];
  // Only a plain equality lets an index supply the order as well.
  if (present.length === 1) tests.push(`${column} = ${values.add(present[0])}`);
  if (present.length > 1) tests.push(`${column} = ANY(${values.add(present)})`);
  return `(${tests.join(" OR ") || "false"})`;
}

function condition(where: object, { after, descending, contains }: AnyQuery, values: Values): string {
  const fixed = Object.entries(where).filter(([, wanted]) => wanted !== undefined);
  const tests = fixed.map(([field, wanted]) => equals(quote(field), wanted, values));
  if (after !== undefined) tests.push(`id ${descending ? "<" : ">"} ${values.add(after)}`);
  if (contains)
    for (const part of contains.all) tests.push(`strpos(${quote(contains.field)}, ${values.add(part)}) > 0`);
  return tests.join(" AND ") || "true";
}

function order({ orderBy, descending }: AnyQuery): string {
  const byId = descending ? "id DESC" : "id";
  if (orderBy === undefined || orderBy === "id") return byId;
  return `${quote(orderBy)} ${descending ? "DESC NULLS LAST" : "NULLS FIRST"}, ${byId}`;
}

/** `runFor` gives the way to query a table, so that a transaction can first send its writes to it. */
export function sqlReader(runFor: (table: TableName) => Run): Reader {
  function select<T extends TableName>(table: T, where: object, query: AnyQuery = {}): Promise<Row<T>[]> {
    const values = new Values();
    let sql = `SELECT ${columnList(table)} FROM ${quote(table)} WHERE ${condition(where, query, values)} ORDER BY ${order(query)}`;
    if (Number.isFinite(query.limit)) sql += ` LIMIT ${values.add(query.limit)}`;
    if (query.offset) sql += ` OFFSET ${values.add(query.offset)}`;
    return runFor(table)<Row<T>>(sql, values.all);
  }
  return {
    get: async (table, id) => (await select(table, { id: [id] }))[0],
    find: select,
    count: async (table, where) => {
      const values = new Values();
      const sql = `SELECT count(*) FROM ${quote(table)} WHERE ${condition(where, {}, values)}`;
      const [row] = await runFor(table)<{ count: number }>(sql, values.all);
      return row?.count ?? 0;
    },
  };
}
