import type { Index } from "../../../core/records/table.ts";
import { partitionPoint } from "../../../core/rules/sorted.ts";
import type { Where } from "../store.ts";
import { type Compare, ordering, valuesOf } from "./matching.ts";

/** A row as it was and as it becomes. */
export type Replacement<R> = readonly [before: R | undefined, after: R | null];

/** Past this many changes at once, sorting each group again is cheaper than splicing row by row. */
const BULK = 500;

/** Rows grouped by some of their fields, each group kept in order. */
export class MemoryIndex<R extends { id: string }> {
  readonly definition: Index<R>;
  readonly #compare: Compare<R>;
  readonly #groups = new Map<unknown, R[]>();

  constructor(definition: Index<R>) {
    this.definition = definition;
    this.#compare = ordering(definition.orderBy);
  }

  keyOf(row: R): unknown {
    return keyFrom(this.definition.on.map((field) => row[field]));
  }

  group(key: unknown): readonly R[] {
    return this.#groups.get(key) ?? [];
  }

  groupsFor(where: Where<R>): (readonly R[])[] {
    let combinations: unknown[][] = [[]];
    for (const field of this.definition.on) {
      const values = valuesOf(where[field]);
      combinations = combinations.flatMap((start) => values.map((value) => [...start, value]));
    }
    return combinations.map((values) => this.group(keyFrom(values)));
  }

  apply(replacements: readonly Replacement<R>[]): void {
    if (replacements.length > BULK) this.#applyInBulk(replacements);
    else for (const [before, after] of replacements) this.#replace(before, after);
  }

  #replace(before: R | undefined, after: R | null): void {
    if (before) {
      const key = this.keyOf(before);
      const rows = this.#groups.get(key) ?? [];
      const position = this.#positionOf(before, rows);
      if (after && this.keyOf(after) === key && this.#compare(before, after) === 0) {
        rows[position] = after;
        return;
      }
      rows.splice(position, 1);
      if (rows.length === 0) this.#groups.delete(key);
    }
    if (!after) return;
    const key = this.keyOf(after);
    const rows = this.#groups.get(key);
    if (rows) rows.splice(this.#positionOf(after, rows), 0, after);
    else this.#groups.set(key, [after]);
  }

  #positionOf(row: R, rows: readonly R[]): number {
    return partitionPoint(rows, (other) => this.#compare(other, row) < 0);
  }

  #applyInBulk(replacements: readonly Replacement<R>[]): void {
    const gone = new Set<R>();
    for (const [before] of replacements) if (before) gone.add(before);
    for (const key of new Set([...gone].map((row) => this.keyOf(row)))) {
      const kept = this.group(key).filter((row) => !gone.has(row));
      if (kept.length > 0) this.#groups.set(key, kept);
      else this.#groups.delete(key);
    }
    this.addAll(replacements.flatMap(([, after]) => after ?? []));
  }

  addAll(added: Iterable<R>): void {
    const unsorted = new Set<R[]>();
    for (const row of added) {
      const key = this.keyOf(row);
      const rows = this.#groups.get(key);
      const last = rows?.at(-1);
      if (rows && last && this.#compare(last, row) > 0) unsorted.add(rows);
      if (rows) rows.push(row);
      else this.#groups.set(key, [row]);
    }
    for (const rows of unsorted) rows.sort(this.#compare);
  }
}

function keyFrom(values: readonly unknown[]): unknown {
  return values.length === 1 ? values[0] : JSON.stringify(values);
}
