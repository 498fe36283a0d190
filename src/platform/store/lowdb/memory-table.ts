import type { Index } from "../../../core/records/table.ts";
import { partitionPoint } from "../../../core/rules/sorted.ts";
import { type Query, UniqueViolation, type Where } from "../store.ts";
import { fixedFields, matcher, ordering, valuesOf } from "./matching.ts";
import { MemoryIndex, type Replacement } from "./memory-index.ts";

/** Rows by id that are not in the table yet. Null marks a removal. */
export type Writes<R> = ReadonlyMap<string, R | null>;

interface Candidates<R> {
  groups: (readonly R[])[];
  /** The fields of the condition that the groups do not already satisfy. */
  unchecked: (keyof R)[];
  /** Whether each group is in the order asked for. */
  inOrder: boolean;
}

/** One table's durable rows and their indexes. Queries can look through writes laid over it. */
export class MemoryTable<R extends { id: string }> {
  readonly #rows = new Map<string, R>();
  readonly #indexes: MemoryIndex<R>[];

  constructor(indexes: readonly Index<R>[]) {
    this.#indexes = indexes.map((index) => new MemoryIndex(index));
  }

  get(id: string): R | undefined {
    return this.#rows.get(id);
  }

  all(): R[] {
    return [...this.#rows.values()];
  }

  find(where: Where<R>, query: Query<R>, overlay?: Writes<R>): R[] {
    const { offset = 0, limit = Infinity, after, descending } = query;
    const { groups, unchecked, inOrder } = this.#candidates(where, query.orderBy);
    const matches = matcher(where, unchecked, query);
    const enough = inOrder ? offset + limit : Infinity;
    const found: R[] = [];
    for (const rows of groups) {
      const skip = inOrder && after && !query.orderBy ? countUpTo(rows, after, descending) : 0;
      const full = found.length + enough;
      for (let n = skip; n < rows.length && found.length < full; n++) {
        const row = rows[descending ? rows.length - 1 - n : n];
        if (row && matches(row) && !overlay?.has(row.id)) found.push(row);
      }
    }
    if (overlay) {
      const matchesAll = matcher(where, fixedFields(where), query);
      for (const row of overlay.values()) if (row && matchesAll(row)) found.push(row);
    }
    if (overlay || !inOrder || groups.length > 1) {
      const compare = ordering<R>(query.orderBy);
      found.sort(descending ? (a, b) => compare(b, a) : compare);
    }
    return found.slice(offset, offset + limit);
  }

  count(where: Where<R>, overlay?: Writes<R>): number {
    const { groups, unchecked } = this.#candidates(where);
    const matches = matcher(where, unchecked, {});
    let total = 0;
    for (const rows of groups) total += unchecked.length > 0 ? rows.filter(matches).length : rows.length;
    const matchesAll = matcher(where, fixedFields(where), {});
    for (const [id, row] of overlay ?? []) {
      const stored = this.#rows.get(id);
      total += Number(row !== null && matchesAll(row)) - Number(stored !== undefined && matchesAll(stored));
    }
    return total;
  }

  assertUnique(overlay: Writes<R>): void {
    for (const index of this.#indexes) {
      const { on, unique } = index.definition;
      if (!unique) continue;
      const seen = new Set<unknown>();
      for (const row of overlay.values()) {
        if (!row || on.some((field) => row[field] === null)) continue;
        const key = index.keyOf(row);
        if (seen.has(key) || index.group(key).some((other) => !overlay.has(other.id))) {
          throw new UniqueViolation(`Two rows would share their ${on.join(" and ")}.`);
        }
        seen.add(key);
      }
    }
  }

  /** Loads an empty table. */
  fill(rows: readonly R[]): void {
    for (const row of rows) this.#rows.set(row.id, row);
    for (const index of this.#indexes) index.addAll(this.#rows.values());
  }

  apply(writes: Writes<R>): void {
    const replacements: Replacement<R>[] = [];
    for (const [id, row] of writes) {
      replacements.push([this.#rows.get(id), row]);
      if (row) this.#rows.set(id, row);
      else this.#rows.delete(id);
    }
    for (const index of this.#indexes) index.apply(replacements);
  }

  /** The fewest rows that hold every match, in the order asked for where an index keeps it. */
  #candidates(where: Where<R>, orderBy?: keyof R): Candidates<R> {
    const fields = fixedFields(where);
    if (where.id !== undefined) {
      const rows = valuesOf(where.id).flatMap((id) => this.#rows.get(String(id)) ?? []);
      return { groups: [rows], unchecked: fields.filter((field) => field !== "id"), inOrder: false };
    }
    let best: Candidates<R> | undefined;
    let leastCost = Infinity;
    for (const index of this.#indexes) {
      const on: readonly (keyof R)[] = index.definition.on;
      if (!on.every((field) => fields.includes(field))) continue;
      const groups = index.groupsFor(where);
      const inOrder = index.definition.orderBy === orderBy;
      const cost = groups.reduce((total, rows) => total + rows.length, inOrder ? 0 : 0.5);
      if (cost >= leastCost) continue;
      leastCost = cost;
      best = { groups, unchecked: fields.filter((field) => !on.includes(field)), inOrder };
    }
    return best ?? { groups: [this.all()], unchecked: fields, inOrder: false };
  }
}

/** How many rows, sorted by id, a reader going either way passes before those that come after `id`. */
function countUpTo(rows: readonly { id: string }[], id: string, descending = false): number {
  if (descending) return rows.length - partitionPoint(rows, (row) => row.id < id);
  return partitionPoint(rows, (row) => row.id <= id);
}
