import { isDeepStrictEqual } from "node:util";
import type { Refusal } from "../../../core/rules/refusal.ts";
import { explain } from "../../../core/wording/reasons.ts";

/** What importing does to one record. */
export interface Step<Row> {
  before: Row | undefined;
  after: Row;
}

export const FATES = ["added", "updated", "unchanged"] as const;
export type Fate = (typeof FATES)[number];

export function fateOf({ before, after }: Step<unknown>): Fate {
  if (!before) return "added";
  return isDeepStrictEqual(before, after) ? "unchanged" : "updated";
}

/** The rules' refusals speak of a form's fields. In a file they need to say whose they are. */
export function about(name: string, refusals: readonly Refusal[]): Refusal[] {
  return refusals.map((refusal) => ({
    reason: "course_entry_invalid",
    values: { name: name.slice(0, 40), problem: explain(refusal) },
  }));
}
