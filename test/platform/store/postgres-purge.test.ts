import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";
import { expect, test } from "vitest";
import { newLocation, postgresServer } from "../../support/postgres.ts";
import { sql } from "../../support/postgres-server.ts";
import { checkpoint, game, player } from "./rows.ts";
import { open, put, times } from "./stores.ts";

/** Players in a database set up as the manual says, whose owner is no superuser. */
async function withPlayers(owner) {
  const location = await newLocation("postgres");
  const url = new URL(location.databaseUrl);
  await sql(url.href, `CREATE ROLE ${owner} LOGIN PASSWORD '${url.password}'`);
  await sql(url.href, `ALTER DATABASE ${url.pathname.slice(1)} OWNER TO ${owner}`);
  url.username = owner;
  const store = await open({ ...location, databaseUrl: url.href });
  const players = times(4, (n) => player(`p${n}`, { name: n < 2 ? `Forget Me ${n}` : `Keep Me ${n}` }));
  await put(store, { games: [game("g")], checkpoints: [checkpoint("c")], players });
  await sql(url.href, "ANALYZE players");
  const remove = (count) =>
    store.transact(async (tx) => {
      for (const { id } of players.slice(0, count)) tx.remove("players", id);
    });
  return { store, remove, databaseUrl: location.databaseUrl };
}

async function namesOnDisk(databaseUrl) {
  await sql(databaseUrl, "CHECKPOINT");
  const [{ oid }] = await sql(databaseUrl, "SELECT oid FROM pg_database WHERE datname = current_database()");
  const folder = join((await postgresServer()).dataDir, "base", String(oid));
  const names = new Set();
  for (const file of await readdir(folder))
    for (const name of (await readFile(join(folder, file), "latin1")).match(/(Forget|Keep) Me/g) ?? [])
      names.add(name);
  return [...names].sort();
}

test.each([
  [2, ["Keep Me"]],
  [4, []],
])(
  "a purge of %i of four rows leaves no trace of them in any of the database's files",
  async (count, left) => {
    const { store, remove, databaseUrl } = await withPlayers(`owner${count}`);
    await remove(count);
    expect(await namesOnDisk(databaseUrl)).toEqual(["Forget Me", "Keep Me"]);
    await store.purge();
    expect(await namesOnDisk(databaseUrl)).toEqual(left);
  },
);

test("a purge fails while an older transaction keeps the rows alive", async () => {
  const { store, remove, databaseUrl } = await withPlayers("owner");
  const reader = new pg.Client(databaseUrl);
  await reader.connect();
  await reader.query("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  await remove(2);
  await expect(store.purge().finally(() => reader.end())).rejects.toThrow("An older transaction");
});
