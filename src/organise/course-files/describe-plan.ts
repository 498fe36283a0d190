import { counted } from "../../core/wording/counted.ts";
import type { Plan } from "./plan/plan.ts";
import { type Fate, fateOf, type Step } from "./plan/step.ts";

function countOf(steps: readonly Step<unknown>[], fate: Fate): number {
  return steps.filter((step) => fateOf(step) === fate).length;
}

/** Such as "7 checkpoints added, 1 route updated". Empty if it changes nothing. */
export function describePlan({ steps, isReordered, placings }: Plan): string {
  const some = (count: number, noun: string, what: string): string[] =>
    count === 0 ? [] : [`${counted(count, noun)} ${what}`];
  const kinds = { checkpoint: steps.checkpoints, route: steps.routes, track: steps.tracks };
  return [
    ...Object.entries(kinds).flatMap(([noun, own]) =>
      (["added", "updated"] as const).flatMap((fate) => some(countOf(own, fate), noun, fate)),
    ),
    ...(isReordered ? ["the order changed"] : []),
    ...some(placings.length, "player", "given a route by class"),
  ].join(", ");
}
