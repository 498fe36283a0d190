import { isTableName, type Row, TABLES, type TableName } from "../../../core/records/tables.ts";

/** A file does not hold what it should. */
export class Unreadable extends Error {
  constructor(path: string, cause: string) {
    super(`${path} is damaged: ${cause}.`);
  }
}

export function tableNamed(path: string, name: string): TableName {
  if (isTableName(name)) return name;
  throw new Unreadable(path, `it has an unknown table, "${name}"`);
}

/** Bounds the cost of looking for repeats among strings that turn out to have none. */
const MOST_STRINGS_KEPT = 100_000;

/** Checks rows read from a file, and lets them share the ids and names that most of them repeat. */
export class RowParser {
  readonly #strings = new Map<string, string>();

  parse(path: string, table: TableName, json: unknown): Row<TableName> {
    const { data, error } = TABLES[table].schema.safeParse(json);
    if (error)
      throw new Unreadable(
        path,
        `a row of "${table}" has a bad ${error.issues[0]?.path.join(".") || "shape"}`,
      );
    this.#share(data);
    return data;
  }

  #share(row: Record<string, unknown>): void {
    if (this.#strings.size > MOST_STRINGS_KEPT) this.#strings.clear();
    for (const field in row) {
      const value = row[field];
      if (typeof value !== "string" || field === "id") continue;
      const known = this.#strings.get(value);
      if (known === undefined) this.#strings.set(value, value);
      else row[field] = known;
    }
  }
}
