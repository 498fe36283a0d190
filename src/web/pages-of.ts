import { PAGE_SIZE, type Paged } from "./paging.ts";
import { withQuery } from "./request.ts";

export interface PageOfMany extends Omit<Paged<never>, "items"> {
  offset: number;
  limit: number;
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
