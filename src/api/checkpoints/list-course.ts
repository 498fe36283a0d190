import { ok } from "neverthrow";
import { z } from "zod";
import type { Checkpoint } from "../../core/records/games.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { A_CURSOR, cursor, type List, limit } from "../paging.ts";

export const courseQuery = z.object({
  limit,
  after: cursor.regex(/^[0-9a-z]{17}(\.[0-9a-z]{17})?$/, A_CURSOR).optional(),
});

/** Positions shift when a checkpoint goes, so a cursor names those on both sides of the break. Either will do. */
export function pageCourse(
  course: readonly Checkpoint[],
  { limit, after }: z.output<typeof courseQuery>,
): Outcome<List<Checkpoint>> {
  const start = after === undefined ? 0 : resumeAt(course, after);
  if (start < 0) return refuse("cursor_stale", { field: "after" });
  const items = course.slice(start, start + limit);
  const following = course[start + limit];
  return ok({ items, next: following ? `${items.at(-1)?.id}.${following.id}` : null });
}

function resumeAt(course: readonly Checkpoint[], after: string): number {
  const [lastSeen, firstUnseen] = after.split(".");
  const place = course.findIndex(({ id }) => id === lastSeen);
  return place >= 0 ? place + 1 : course.findIndex(({ id }) => id === firstUnseen);
}
