import type { QueryResultRow } from "pg";
import type { TableName } from "../../../core/records/tables.ts";
import { describeChange, MOST_CHANGES_LISTED, type Owned } from "../changes.ts";
import type { Change, Changes, Transaction } from "../store.ts";
import { WriteSet } from "../write-set.ts";
import type { Run } from "./connection.ts";
import { VERSIONS_TABLE } from "./migrations.ts";
import { sqlReader } from "./reading.ts";
import { putRows, removeRows } from "./writing.ts";

/** The timeout frees the others from a process that freezes in mid-transaction. */
const BEGIN = "BEGIN ISOLATION LEVEL SERIALIZABLE; SET LOCAL idle_in_transaction_session_timeout = '15s'";

/**
 * A table lock is the gate because, unlike an advisory one, it is taken before the snapshot is. Side by
 * side, a short lock timeout ends a deadlock sooner than PostgreSQL would look for one.
 */
export const BEGIN_SQL = {
  sideBySide: `${BEGIN}; LOCK ${VERSIONS_TABLE} IN ROW SHARE MODE; SET LOCAL lock_timeout = '200ms'`,
  alone: `${BEGIN}; LOCK ${VERSIONS_TABLE} IN EXCLUSIVE MODE`,
};

/** One try at a transaction. Writes gather here until their table is read or it is time to commit. */
export class Draft {
  readonly tx: Transaction;
  readonly #run: Run;
  readonly #unsent = new Map<TableName, WriteSet>();
  readonly #changes = new Map<string, Change>();
  /** Statements go one at a time, and a failure stays even if the work catches it. */
  #latest: Promise<unknown> = Promise.resolve();

  constructor(run: Run) {
    this.#run = run;
    const reader = sqlReader(
      (table) =>
        <R extends QueryResultRow>(sql: string, values?: unknown[]): Promise<R[]> => {
          this.#send(table);
          return this.#next(() => run<R>(sql, values));
        },
    );
    this.tx = {
      ...reader,
      get: async (table, id) => {
        const row = this.#unsent.get(table)?.of(table)?.get(id);
        return row === undefined ? reader.get(table, id) : (row ?? undefined);
      },
      put: (table, row) => this.#writesTo(table).put(table, row),
      remove: (table, id) => this.#writesTo(table).set(table, id, null),
    };
  }

  /** Sends the remaining writes, and gives all that has changed. */
  async finish(): Promise<Changes> {
    for (const table of this.#unsent.keys()) this.#send(table);
    await this.#latest;
    return this.#changes.size > MOST_CHANGES_LISTED ? "unknown" : [...this.#changes.values()];
  }

  /** Waits for statements under way and refuses more, for the connection is about to be someone else's. */
  async end(): Promise<void> {
    await this.#next(() => Promise.reject(new Error("The transaction is over."))).catch(() => undefined);
  }

  #writesTo(table: TableName): WriteSet {
    const writes = this.#unsent.get(table) ?? new WriteSet();
    this.#unsent.set(table, writes);
    return writes;
  }

  #send(table: TableName): void {
    const writes = [...(this.#unsent.get(table) ?? [])];
    if (!this.#unsent.delete(table)) return;
    const rows = writes.flatMap(([, , row]) => row ?? []);
    const ids = writes.flatMap(([, id, row]) => (row ? [] : id));
    this.#next(async () => {
      this.#note(table, await removeRows(this.#run, table, ids));
      await putRows(this.#run, table, rows);
      this.#note(table, rows);
    });
  }

  #note(table: TableName, rows: readonly Owned[]): void {
    for (const row of rows.slice(0, MOST_CHANGES_LISTED + 1))
      this.#changes.set(`${table} ${row.id}`, describeChange(table, row));
  }

  #next<R>(step: () => Promise<R>): Promise<R> {
    const result = this.#latest.then(step);
    this.#latest = result;
    return result;
  }
}
