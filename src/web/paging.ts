import type { AppContext } from "./context.ts";
import { pageNumber, query, withQuery } from "./request.ts";

export const PAGE_SIZE = 50;

export interface Slice {
  offset: number;
  limit: number;
}

export interface Paged<T> {
  items: T[];
  page: number;
  previous?: string;
  next?: string;
}

/** Loads the page of a list that the request asks for. One row more is read, to learn whether more follow. */
export async function paged<T>(ctx: AppContext, load: (slice: Slice) => Promise<T[]>): Promise<Paged<T>> {
  const page = pageNumber(ctx);
  const items = await load({ offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE + 1 });
  const asked = Object.fromEntries(Object.keys(ctx.query).map((name) => [name, query(ctx, name)]));
  return {
    items: items.slice(0, PAGE_SIZE),
    page,
    previous: page > 1 ? withQuery(ctx.path, { ...asked, page: page - 1 }) : undefined,
    next: items.length > PAGE_SIZE ? withQuery(ctx.path, { ...asked, page: page + 1 }) : undefined,
  };
}
