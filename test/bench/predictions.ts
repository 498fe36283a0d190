import { FIELDS, openSplitTime, ours, simulate, tryOn } from "./fields.ts";
import { report } from "./timing.ts";

const SEEDS = [1, 2, 3, 4, 5, 6];
const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

export async function predictions() {
  for (const [name, kind] of Object.entries(FIELDS)) {
    const fields = SEEDS.map((seed) => simulate(kind, seed));
    const [own, peer] = tryOn(fields, [ours, openSplitTime]);
    console.log(`${name}, ${own.legs} legs: Checkpoint / OpenSplitTime's method`);
    report("  median error", `${percent(own.error)} / ${percent(peer.error)}`, own.error / peer.error, {
      most: 1,
    });
    report("  arrivals after the latest", `${percent(own.after)} / ${percent(peer.after)}`, 100 * own.after, {
      most: 10,
      unit: "%",
    });
    report(
      "  latest over the true leg, median",
      `${own.latest.toFixed(2)} / ${peer.latest.toFixed(2)}`,
      own.latest,
      { most: 1.6 },
    );
  }
}
