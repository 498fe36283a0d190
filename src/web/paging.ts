import type { Slice } from "../platform/store/store.ts";
import type { AppContext } from "./context.ts";
import { pageNumber, query, withQuery } from "./request.ts";

export const PAGE_SIZE = 50;

export interface Paged<T> {
  items: T[];
  page: number;
  previous?: string;
  next?: string;
}

/** Loads the page of a list that the request asks for. One row more is read, to learn whether more follow. */
export async function paged<T>(
  ctx: AppContext,
  load: (slice: Slice) => Promise<T[]>,
  size = PAGE_SIZE,
): Promise<Paged<T>> {
  const page = pageNumber(ctx);
  const items = await load({ offset: (page - 1) * size, limit: size + 1 });
  const asked = Object.fromEntries(Object.keys(ctx.query).map((name) => [name, query(ctx, name)]));
  return {
    items: items.slice(0, size),
    page,
    previous: page > 1 ? withQuery(ctx.path, { ...asked, page: page - 1 }) : undefined,
    next: items.length > size ? withQuery(ctx.path, { ...asked, page: page + 1 }) : undefined,
  };
}

export interface PageOfMany extends Omit<Paged<never>, "items">, Slice {
  pages: number;
}

export interface Address {
  path: string;
  query: Readonly<Record<string, string | undefined>>;
}

/** A page of a list whose length is known. A live list can shrink, so a page past the end is the last one. */
export function pageOf(total: number, asked: number, limit: number, { path, query }: Address): PageOfMany {
  const pages = Math.max(1, Math.ceil(total / limit));
  const page = Math.min(asked, pages);
  return {
    page,
    pages,
    offset: (page - 1) * limit,
    limit,
    previous: page > 1 ? withQuery(path, { ...query, page: page - 1 }) : undefined,
    next: page < pages ? withQuery(path, { ...query, page: page + 1 }) : undefined,
  };
}

/** A page of a list that is already in hand. */
export function pageAmong<T>(items: readonly T[], path: string, asked: number): Paged<T> {
  const page = pageOf(items.length, asked, PAGE_SIZE, { path, query: {} });
  return { ...page, items: items.slice(page.offset, page.offset + page.limit) };
}
