import { type Row, TABLE_NAMES, TABLES, type TableName } from "../../../core/records/tables.ts";
import { describeChange, MOST_CHANGES_LISTED } from "../changes.ts";
import type { Contents } from "../contents.ts";
import type { Changes, Reader } from "../store.ts";
import type { WriteSet } from "../write-set.ts";
import { MemoryTable, type Writes } from "./memory-table.ts";

type Tables<Names extends TableName> = { [T in Names]?: MemoryTable<Row<T>> };

/** Everything that is durable, indexed for reading. */
export class Memory {
  readonly #tables: Tables<TableName> = {};

  table<T extends TableName>(name: T): MemoryTable<Row<T>> {
    const tables: Tables<T> = this.#tables;
    const table = tables[name] ?? new MemoryTable<Row<T>>(TABLES[name].indexes);
    tables[name] = table;
    return table;
  }

  contents(): Contents {
    return new Map(TABLE_NAMES.map((name) => [name, this.table(name).all()]));
  }

  /** Reads as if `layers`, oldest first, had been applied. */
  reader(layers: () => readonly WriteSet[]): Reader {
    return {
      get: async (table, id) => {
        const layer = layers().findLast((writes) => writes.of(table)?.has(id));
        return layer ? (layer.of(table)?.get(id) ?? undefined) : this.table(table).get(id);
      },
      find: async (table, where, query = {}) =>
        this.table(table).find(where, query, flatten(table, layers())),
      count: async (table, where) => this.table(table).count(where, flatten(table, layers())),
    };
  }

  assertUnique(tables: Iterable<TableName>, layers: readonly WriteSet[]): void {
    for (const table of tables) {
      if (!TABLES[table].indexes.some((index) => index.unique)) continue;
      const writes = flatten(table, layers);
      if (writes) this.table(table).assertUnique(writes);
    }
  }

  /** Call before `apply`, while the rows being removed can still say what they belonged to. */
  describe(writes: WriteSet): Changes {
    if (writes.size > MOST_CHANGES_LISTED) return "unknown";
    return [...writes].map(([table, id, row]) =>
      describeChange(table, row ?? this.table(table).get(id) ?? { id }),
    );
  }

  apply(writes: WriteSet): void {
    for (const table of writes.tables) this.table(table).apply(writes.of(table) ?? new Map());
  }
}

function flatten<T extends TableName>(table: T, layers: readonly WriteSet[]): Writes<Row<T>> | undefined {
  const written = layers.flatMap((layer) => layer.of(table) ?? []);
  return written.length > 1 ? new Map(written.flatMap((rows) => [...rows])) : written[0];
}
