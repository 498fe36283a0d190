import type { z } from "zod";

export interface Index<R> {
  /** The fields that a query fixes. */
  on: readonly (keyof R & string)[];
  /** The order that it serves, with the id breaking ties. By default, the id alone. */
  orderBy?: keyof R & string;
  /** Rows with a null in any of the fields are exempt. */
  unique?: boolean;
}

export interface Table<R> {
  schema: z.ZodType<R>;
  indexes: readonly Index<R>[];
}

export function table<R extends { id: string }>(
  schema: z.ZodType<R>,
  ...indexes: Index<NoInfer<R>>[]
): Table<R> {
  return { schema, indexes };
}
