import { expect, test } from "vitest";
import { STORE_KINDS } from "../../support/postgres.ts";
import { audit, expectedStandings } from "./audit.ts";
import { wreakHavoc } from "./chaos.ts";
import { startCluster } from "./cluster.ts";
import { GameDay } from "./game-day.ts";

// `npm run soak` runs in this mode.
const KILLS = import.meta.env.MODE === "soak" ? 200 : 4;
const SEED = Number(process.env.SEED ?? 2026);

async function playUnderFaults(cluster, kills) {
  const day = new GameDay(cluster, SEED);
  await day.setUp();
  await Promise.all([day.play(8), wreakHavoc(cluster, SEED, kills).finally(() => day.end())]);
  // One more, so that what is audited has come back from the disk.
  await cluster.killAndRestart(0);
  return day;
}

test.each(STORE_KINDS)(
  `on %s, a game day with ${KILLS} kills loses nothing`,
  { timeout: 300_000 + KILLS * 30_000 },
  async (kind) => {
    const day = await playUnderFaults(await startCluster(kind), KILLS);
    expect(await audit(day)).toEqual([]);

    const arrivals = await day.list("arrivals");
    const standings = Object.fromEntries((await day.list("standings")).map((row) => [row.name, row]));
    expect(standings).toMatchObject(expectedStandings(day, arrivals));
    const confirmedBy = (way) => arrivals.filter(({ via }) => via === way).length;
    console.log(
      `${kind}, seed ${SEED}: ${arrivals.length} taps; confirmed ${confirmedBy("web")} by web, ${confirmedBy("sms")} by text, ${confirmedBy("witnessed")} by a witness`,
    );
    expect(Math.min(confirmedBy("web"), confirmedBy("sms"))).toBeGreaterThan(0);
  },
);

test("the audit fails when the disk forgets what was acknowledged", { timeout: 300_000 }, async () => {
  const day = await playUnderFaults(await startCluster("lowdb", { DISK_FORGETS: '"status":"confirmed"' }), 1);
  expect((await audit(day, 0)).join("\n")).toMatch(/a confirmation is lost|a tap is not there exactly once/);
});
