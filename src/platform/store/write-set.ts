import { type Row, TABLES, type TableName } from "../../core/records/tables.ts";

type ByTable<Names extends TableName> = { [T in Names]?: Map<string, Row<T> | null> };

/** The rows that some transactions wrote, by table and id. Null marks a removal. */
export class WriteSet {
  readonly #byTable: ByTable<TableName> = {};
  readonly tables = new Set<TableName>();

  of<T extends TableName>(table: T): ReadonlyMap<string, Row<T> | null> | undefined {
    return this.#byTable[table];
  }

  set<T extends TableName>(table: T, id: string, row: Row<T> | null): void {
    const byTable: ByTable<T> = this.#byTable;
    const rows = byTable[table] ?? new Map<string, Row<T> | null>();
    byTable[table] = rows.set(id, row);
    this.tables.add(table);
  }

  /** Checks the row first: once stored, one that does not fit its schema would stop the next start. */
  put<T extends TableName>(table: T, row: Row<T>): void {
    this.set(table, row.id, TABLES[table].schema.parse(row));
  }

  absorb(later: WriteSet): void {
    for (const [table, id, row] of later) this.set(table, id, row);
  }

  get size(): number {
    return [...this.tables].reduce((total, table) => total + (this.of(table)?.size ?? 0), 0);
  }

  *[Symbol.iterator](): Generator<[TableName, string, Row<TableName> | null]> {
    for (const table of this.tables) for (const [id, row] of this.of(table) ?? []) yield [table, id, row];
  }
}
