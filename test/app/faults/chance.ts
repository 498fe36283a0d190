import { createHash } from "node:crypto";

export type Chance = ReturnType<typeof chanceFor>;

/** Each actor draws from a sequence of its own, so its choices follow from the seed however the others are timed. */
export function chanceFor(seed: number, actor: string) {
  let draws = 0;
  const next = () =>
    createHash("sha256").update(`${seed}:${actor}:${draws++}`).digest().readUInt32BE() / 2 ** 32;
  return {
    of: (probability: number) => next() < probability,
    between: (least: number, most: number) => least + Math.floor(next() * (most - least + 1)),
    pick: <T>(choices: readonly T[]) => choices[Math.floor(next() * choices.length)],
  };
}
