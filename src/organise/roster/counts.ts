import type { Fate, Step } from "./plan.ts";

export type Counts = Record<Fate, number>;

export function countFates(steps: readonly Step[]): Counts {
  const counts = { added: 0, updated: 0, unchanged: 0, leftOut: 0 };
  for (const { fate } of steps) counts[fate]++;
  return counts;
}

export function describeCounts({ added, updated, unchanged, leftOut }: Counts): string {
  return Object.entries({ added, updated, unchanged, "left out": leftOut })
    .map(([fate, count]) => `${count.toLocaleString("en")} ${fate}`)
    .join(", ");
}
