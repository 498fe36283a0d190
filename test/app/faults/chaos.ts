import { setTimeout as sleep } from "node:timers/promises";
import { chanceFor } from "./chance.ts";
import type { Cluster } from "./cluster.ts";

const VONAGE_FAULTS = ["429", "500", "timeout", "drop", "timeout-after", "drop-after", "garbled"] as const;

/** Breaks things until it has killed a process `kills` times, and leaves everything mended. */
export async function wreakHavoc(cluster: Cluster, seed: number, kills: number) {
  const { simulator } = cluster;
  const weather = chanceFor(seed, "vonage");
  const vonage = setInterval(() => {
    simulator.settings.latencyMs = weather.pick([0, 0, 20, 150, 600]);
    simulator.settings.conflictNamesRequest = weather.of(0.7);
    if (simulator.faults().length > 3) simulator.mend();
    simulator.fail(
      weather.pick(["start", "start", "check", "check", "text", "cancel"]),
      weather.pick(VONAGE_FAULTS),
    );
  }, 400);

  const chance = chanceFor(seed, "machines");
  try {
    for (let kill = 0; kill < kills; kill++) {
      await sleep(chance.between(500, 2500));
      if (kill % 3 === 0) await cluster.fillDisk(chance.between(200, 1200));
      if (kill % 5 === 1 && cluster.location.databaseUrl) await cluster.crashDatabase();
      await sleep(chance.between(0, 1500));
      await cluster.killAndRestart(chance.between(0, cluster.size - 1));
    }
  } finally {
    clearInterval(vonage);
    simulator.mend();
    simulator.settings.latencyMs = 0;
  }
}
