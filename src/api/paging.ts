import { z } from "zod";

const MOST = 1000;
const A_LIMIT = `a whole number from 1 to ${MOST}`;
export const A_CURSOR = "the “next” of an earlier page of this list";

export interface List<Item> {
  items: Item[];
  next: string | null;
}

export function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next: z.ZodNullable<z.ZodString> }> {
  const next = z.string().nullable().describe("Send it as `after` for the next page. Null on the last.");
  return z.object({ items: z.array(item), next }).meta({ title: `${item.meta()?.title}List` });
}

export const limit = z.coerce
  .number(A_LIMIT)
  .int({ error: A_LIMIT, abort: true })
  .min(1, A_LIMIT)
  .max(MOST, A_LIMIT)
  .default(MOST);

export const cursor = z.string(A_CURSOR).describe("The `next` of the page before.");

/** The query of a list in order of creation, where a cursor is the last id seen. */
export const pageQuery = z.object({ limit, after: cursor.regex(/^[0-9a-z]{17}$/, A_CURSOR).optional() });

type PageQuery = z.output<typeof pageQuery>;

/** One row more is read, to learn whether more follow. */
export async function pageById<Row extends { id: string }>(
  { limit, after }: PageQuery,
  load: (query: PageQuery) => Promise<Row[]>,
): Promise<List<Row>> {
  const rows = await load({ after, limit: limit + 1 });
  const items = rows.slice(0, limit);
  return { items, next: rows.length > limit ? (items.at(-1)?.id ?? null) : null };
}
