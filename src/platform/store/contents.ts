import type { Row, TableName } from "../../core/records/tables.ts";
import type { Page, Reader } from "./store.ts";

/** All the rows of a store. */
export type Contents = Map<TableName, readonly Row<TableName>[]>;

/** Looks at what is about to be replaced, and throws to keep it. */
export type ReplaceGuard = (current: Reader) => Promise<void>;

/** Few enough that requests are served between one page and the next. */
export const ROWS_PER_PAGE = 500;

export function* inPages<R>(rows: readonly R[]): Generator<R[]> {
  for (let start = 0; start < rows.length; start += ROWS_PER_PAGE)
    yield rows.slice(start, start + ROWS_PER_PAGE);
}

export function* pagesOf(contents: Contents): Generator<Page> {
  for (const [table, all] of contents) {
    if (all.length === 0) yield { table, rows: [] };
    for (const rows of inPages(all)) yield { table, rows };
  }
}
