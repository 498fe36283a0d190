import type { Query, Where } from "../store.ts";

export type Compare<R> = (a: R, b: R) => number;

/** Where JavaScript's order of strings parts from Unicode's, which is PostgreSQL's. */
const HIGH_CHARACTER = /[\ud800-\uffff]/;

function compareValues<V>(a: V, b: V): number {
  if (a === b) return 0;
  if (a === null || a === undefined) return -1;
  if (b === null || b === undefined) return 1;
  if (typeof a === "string" && typeof b === "string" && HIGH_CHARACTER.test(a) && HIGH_CHARACTER.test(b))
    return Buffer.compare(Buffer.from(a), Buffer.from(b));
  return a < b ? -1 : 1;
}

function compareIds(a: { id: string }, b: { id: string }): number {
  if (a.id === b.id) return 0;
  return a.id < b.id ? -1 : 1;
}

export function ordering<R extends { id: string }>(field?: keyof R): Compare<R> {
  if (field === undefined) return compareIds;
  return (a, b) => compareValues(a[field], b[field]) || compareIds(a, b);
}

export function fixedFields<R>(where: Where<R>): (keyof R)[] {
  const fields: (keyof R)[] = [];
  for (const field in where) if (where[field] !== undefined) fields.push(field);
  return fields;
}

export function valuesOf(condition: unknown): readonly unknown[] {
  return Array.isArray(condition) ? [...new Set(condition)] : [condition];
}

/** Tests the given fields of a condition, and the filters of a query. */
export function matcher<R extends { id: string }>(
  where: Where<R>,
  fields: readonly (keyof R)[],
  { after, contains, descending }: Query<R>,
): (row: R) => boolean {
  const tests = fields.map((field): ((row: R) => boolean) => {
    const wanted: unknown = where[field];
    if (!Array.isArray(wanted)) return (row) => row[field] === wanted;
    const allowed = new Set<unknown>(wanted);
    return (row) => allowed.has(row[field]);
  });
  if (after !== undefined) tests.push((row) => (descending ? row.id < after : row.id > after));
  if (contains?.all.length) tests.push(containing(contains.field, contains.all));
  const [only] = tests;
  return only && tests.length === 1 ? only : (row) => tests.every((test) => test(row));
}

function containing<R>(field: keyof R, parts: readonly string[]): (row: R) => boolean {
  return (row) => {
    const text = row[field];
    if (typeof text !== "string") return false;
    for (const part of parts) if (!text.includes(part)) return false;
    return true;
  };
}
