import { join } from "node:path";
import { JSONFilePreset } from "lowdb/node";
import { readStore } from "../../src/platform/store/open.ts";
import { fictionPhone } from "../support/fiction.ts";
import { startPostgres } from "../support/postgres-server.ts";
import { folder, later, type Rig, send, startApp } from "./rig.ts";
import { each, inTurns, ms, perSecond, report, timed, walker } from "./timing.ts";

async function compare(
  measure: string,
  most: number,
  rounds: number,
  apps: Rig[],
  time: (app: Rig) => Promise<number>,
) {
  const [large, small] = await inTurns(rounds, ...apps.map((app) => () => time(app)));
  report(measure, ms(large, small), large / small, { most });
}

const oneCheckIn = (app: Rig) => each(50, walker(app));

export async function desk() {
  const apps = [
    await startApp({ finished: 2500, fresh: 2500 }),
    await startApp({ finished: 250, fresh: 250 }),
  ];
  await compare("Desk page: 5,000 players, against 500", 1.5, 5, apps, (app) =>
    each(100, () => send(`${app.url}/`, app.cookie)),
  );
  const searching =
    (searches: string[], headers = {}) =>
    (app: Rig) =>
      each(100, (n) =>
        send(`${app.url}/?q=${searches[n % searches.length]}`, app.cookie, undefined, headers),
      );
  // These find seven times as many rows in the larger roster, and the next as many in each.
  const broad = ["player+123+of", "%23207", "5550142", "nobody"];
  const alike = searching(["2015550142", "2055550199", "bench", "nobody"]);
  await compare("Desk search: 5,000 players, against 500", 1.5, 5, apps, searching(broad));
  await compare(
    "  the same as the script asks, for the list alone",
    1.5,
    5,
    apps,
    searching(broad, { "x-requested-with": "desk" }),
  );
  await compare("  the same, finding as many rows in each", 1.5, 5, apps, alike);
}

export async function postgres() {
  const server = await startPostgres({ durable: true });
  later(() => server.remove());
  const apps = [];
  for (const finished of [10_000, 100])
    apps.push(await startApp({ finished, fresh: 100 }, await server.newDatabase()));
  await compare("One check-in, PostgreSQL: 100,000 arrivals, against 1,000", 1.25, 5, apps, oneCheckIn);
}

export async function lowdb() {
  const large = await startApp({ finished: 10_000, fresh: 300 });
  const small = await startApp({ finished: 100, fresh: 300 });
  await compare("One check-in, lowdb: 100,000 arrivals, against 1,000", 1.25, 9, [large, small], oneCheckIn);

  await perSecond(100, () => walker(large));
  // Erasing a game folds the journal there and then.
  const { body: spare } = await large.admin.json("POST", "/api/games", { name: "Spare" });
  await large.probe();
  await Promise.all([large.admin.json("DELETE", `/api/games/${spare.id}`), each(100, walker(large))]);
  const { peakMb, pauseMs } = await large.probe();
  report("Peak memory: 10,000 players, 100,000 arrivals", "", peakMb, { most: 400, unit: "MB" });
  report("Longest pause while the journal is folded", "", pauseMs, { most: 100, unit: "ms" });

  const apps = [large, await startApp({ finished: 1000, fresh: 30 })];
  const fetching = (path: string) => (app: Rig) =>
    timed(() => send(`${app.url}/games/${app.game.id}/${path}`, app.cookie));
  let points = 1;
  await compare("Standings at ten times the size, all scored afresh", 12, 7, apps, async (app) => {
    await app.admin.json("PATCH", `/api/games/${app.game.id}/checkpoints/${app.course[0].id}`, {
      points: ++points,
    });
    return fetching("standings")(app);
  });
  await compare("  the same, from the scoreboard in memory", 12, 7, apps, fetching("standings"));
  await compare("Export of results at ten times the size", 12, 5, apps, fetching("export/results.csv"));
  await compare("Start-up at ten times the size", 12, 3, apps, (app) => app.restart());
  const [many, few] = await inTurns(
    3,
    () => importing(small, 10_000),
    () => importing(small, 1000),
  );
  report("Import at ten times the size", ms(many, few), many / few, { most: 12 });
  await stockLowdb(large);
}

async function importing(app: Rig, rows: number) {
  const { body: game } = await app.admin.json("POST", "/api/games", { name: "Imported", country: "US" });
  const text = [
    "Name,Phone,Bib",
    ...Array.from({ length: rows }, (_, n) => `Entrant ${n},${fictionPhone(n)},${n + 1}`),
  ].join("\n");
  const form = await app.admin.get(`/games/${game.id}/roster`);
  return timed(async () => {
    const done = await (await form.submit("Preview", { text })).submit("Import");
    if (!done.text().includes("Imported the roster")) throw new Error(`The import failed: ${done.text()}`);
  });
}

/** What the two writes of a check-in would cost if lowdb rewrote its file, with nothing in it but the arrivals. */
async function stockLowdb({ dataDir }: Rig) {
  const arrivals = [];
  for await (const { table, rows } of readStore({ dataDir }))
    if (table === "arrivals") arrivals.push(...rows);
  const writing = (count: number) => async () => {
    const db = await JSONFilePreset(join(folder(), "db.json"), { arrivals: arrivals.slice(0, count) });
    return 2 * (await each(2, () => db.write()));
  };
  const [large, small] = await inTurns(3, writing(100_000), writing(1000));
  report("Stock lowdb's two writes: 100,000 arrivals, against 1,000", ms(large, small), large / small);
}
