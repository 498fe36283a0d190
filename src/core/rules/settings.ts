import { type Refusal, tooLong } from "./refusal.ts";

// The checks that the settings of games, checkpoints, routes and players share.

export const MOST_POINTS = 1_000_000;
export const MOST_MINUTES = 100_000;
const LONGEST_NAME = 100;
const YEARS = { from: Date.UTC(1970, 0), until: Date.UTC(2999, 0) };

/** What is left undefined stays as it is. */
export function merge<R, K extends keyof R>(before: R, changes: Partial<Pick<R, K>>, keys: readonly K[]): R {
  const after = { ...before };
  for (const key of keys) {
    const value = changes[key];
    if (value !== undefined) after[key] = value;
  }
  return after;
}

export function nameProblems(name: string): Refusal[] {
  return name === ""
    ? [{ reason: "name_missing", field: "name" }]
    : tooLong("name", "A name", name, LONGEST_NAME);
}

export function timeProblems(field: string, instant: number | null): Refusal[] {
  const fits =
    instant === null || (Number.isInteger(instant) && instant >= YEARS.from && instant < YEARS.until);
  return fits ? [] : [{ reason: "year_out_of_range", field }];
}

export function rangeProblems(
  field: string,
  label: string,
  value: number | null,
  least: number,
  most: number,
): Refusal[] {
  if (value === null || (Number.isInteger(value) && value >= least && value <= most)) return [];
  return [
    {
      reason: "number_out_of_range",
      field,
      values: { label, least: least.toLocaleString("en"), most: most.toLocaleString("en") },
    },
  ];
}
