import { readdir, readFile, stat, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import pg from "pg";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { backupStream } from "../../src/app/backup/download.ts";
import { readBackup, writeBackup } from "../../src/app/backup/format.ts";
import { backupCommand, restoreCommand } from "../../src/app/commands/backup.ts";
import { TABLE_NAMES } from "../../src/core/records/tables.ts";
import { StartupError } from "../../src/platform/errors.ts";
import { arrival, player, row, setting } from "../platform/store/rows.ts";
import { open, openWithGame, put, silent, startChild, times } from "../platform/store/stores.ts";
import { newLocation, STORE_KINDS } from "../support/postgres.ts";
import { sql } from "../support/postgres-server.ts";
import { launch } from "../support/process.ts";

let file: string;
let printed: string[];

beforeEach(async () => {
  file = join((await newLocation("lowdb")).dataDir, "backup.json");
  printed = [];
  const log = vi.spyOn(console, "log").mockImplementation((line) => printed.push(line));
  return () => log.mockRestore();
});

const backUp = (location) => backupCommand(file, location, silent);
const restore = (location, force = false) => restoreCommand(file, { force }, location, silent);
const everything = (store) => Promise.all(TABLE_NAMES.map((table) => store.find(table, {})));

/** A store with something in every table. */
async function gameDay(kind) {
  const { store, location } = await openWithGame(kind);
  await put(store, {
    ...Object.fromEntries(TABLE_NAMES.map((table) => [table, [row(table, { id: "x" })]])),
    players: times(1200, (n) => player(`p${n}`, { name: `Zoë "${n}"\n🏃` })),
    adjustments: [row("adjustments", { id: "x", playerId: "p7" })],
    arrivals: [arrival("a", { playerId: "p7", arrivedAt: 1_798_000_000_123 })],
  });
  return { store, location };
}

describe.each(STORE_KINDS)("%s", (kind) => {
  test.each(STORE_KINDS)("a game day moves whole to %s", async (otherKind) => {
    const { store, location } = await gameDay(kind);
    await backUp(location);
    const target = await newLocation(otherKind);
    await restore(target);
    expect(await everything(await open(target))).toEqual(await everything(store));
    expect(printed[0]).toContain("Backed up 2 games, 1200 players and 1 arrival from");
    expect(printed[1]).toContain("Restored 2 games, 1200 players and 1 arrival");
    expect((await stat(file)).mode & 0o777).toBe(0o600);
  });

  test("the download is the same file", async () => {
    const { store, location } = await gameDay(kind);
    await backUp(location);
    const written = await readFile(file, "utf8");
    expect(await text(await backupStream(store, Date.parse(JSON.parse(written).createdAt)))).toBe(written);
  });

  test("a backup beside a busy app holds one moment, and all acknowledged before it", {
    tags: ["process"],
  }, async () => {
    const location = await newLocation(kind);
    const child = startChild(kind === "lowdb" ? "writeAndFold" : "write", location);
    await expect.poll(() => child.lines.length).toBeGreaterThan(50);
    for (let round = 0; round < 25; round++) {
      const acknowledged = child.lines.length;
      await backUp(location);
      const { contents } = await readBackup(file);
      expect(contents.get("limits").length).toBeGreaterThanOrEqual(acknowledged);
      expect(contents.get("settings")).toEqual([setting("counter", String(contents.get("limits").length))]);
    }
  });

  test("a restore refuses while an app runs, and replaces data only by force", async () => {
    const source = await gameDay("lowdb");
    await backUp(source.location);
    const { store, location } = await openWithGame(kind);
    await put(store, { players: [player("mine")] });
    await expect(restore(location, true)).rejects.toThrow("Another Checkpoint is already using");
    await store.close();
    await expect(restore(location)).rejects.toThrow("add --force");
    const kept = await open(location);
    expect(await kept.get("players", "mine")).toBeDefined();
    await kept.close();
    await restore(location, true);
    expect(await everything(await open(location))).toEqual(await everything(source.store));
  });

  test("an installation that was only started and signed in to needs no force", async () => {
    await backUp((await gameDay("lowdb")).location);
    const { store, location } = await openWithGame(kind);
    await put(store, {
      settings: [setting("secret")],
      staff: [row("staff", { id: "admin" })],
      sessions: [row("sessions", { id: "s", staffId: "admin" })],
    });
    await store.close();
    await restore(location);
    expect(await (await open(location)).get("staff", "admin")).toBeUndefined();
  });

  test("a place without data is not backed up, and the last backup stays", async () => {
    await backUp((await gameDay("lowdb")).location);
    const before = await readFile(file, "utf8");
    await expect(backUp(await newLocation(kind))).rejects.toThrow("There is no Checkpoint data");
    expect(await readFile(file, "utf8")).toBe(before);
    expect(await readdir(join(file, ".."))).toEqual(["backup.json"]);
  });
});

async function* twins() {
  yield { table: "players", rows: [player("p", { bibKey: "1" }), player("q", { bibKey: "1" })] };
}

test.each([
  ["cut short", (good) => good.slice(0, good.length / 2), "cut short"],
  ["altered", (good) => good.replace("1798000000123", "1798000000124"), "do not match its checksum"],
  ["short of a row", (good) => good.replace(/\{"id":"p5",.*\n/, ""), "do not match its checksum"],
  ["given a table twice", (good) => good.replace('"activity":[', '"arrivals":[\n],\n"activity":['), "twice"],
  ["undated", (good) => good.replace(/"createdAt":"[^"]+",/, ""), "when it was taken"],
  ["newer", (good) => good.replace(/"version":\d+/, '"version":99'), "from a newer Checkpoint"],
  ["a roster", () => "name,phone\n", "not JSON"],
  ["a db.json", () => '{"version":1,"journal":1,"tables":{}}', "is not a backup"],
  ["at odds with itself", () => text(writeBackup(twins(), 0)), "share their gameId and bibKey"],
])("a file that is %s is refused before the store is touched", async (_, change, message) => {
  await backUp((await gameDay("lowdb")).location);
  await writeFile(file, await change(await readFile(file, "utf8")));
  const target = await newLocation("lowdb");
  const error = await restore(target, true).catch((error) => error);
  expect(error).toBeInstanceOf(StartupError);
  expect(error.message).toContain(message);
  expect(await readdir(target.dataDir)).toEqual([]);
});

test("a backup that was only laid out afresh still restores", async () => {
  await backUp((await gameDay("lowdb")).location);
  await writeFile(file, JSON.stringify(JSON.parse(await readFile(file, "utf8")), null, 2));
  expect((await readBackup(file)).contents.get("players")).toHaveLength(1200);
});

test("a wrong path is named, and another kind of file is never overwritten", async () => {
  const { location } = await gameDay("lowdb");
  await expect(restore(location)).rejects.toThrow(`There is no file at ${file}`);
  await expect(backupCommand(join(file, "b.json"), location, silent)).rejects.toThrow("does not exist");
  await expect(backupCommand(join(location.dataDir, "db.json"), location, silent)).rejects.toThrow(
    "is not a backup",
  );
});

test("a file that only mentions backups, or a folder, is not taken for one", async () => {
  const { location } = await gameDay("lowdb");
  await writeFile(file, "# checkpoint-backup nightly\n");
  await expect(backUp(location)).rejects.toThrow("is not a backup");
  expect(await readFile(file, "utf8")).toBe("# checkpoint-backup nightly\n");
  await expect(backupCommand(location.dataDir, location, silent)).rejects.toThrow("is not a backup");
});

test("a link to an earlier backup is followed", async () => {
  const { store, location } = await gameDay("lowdb");
  await backUp(location);
  await symlink(file, `${file}.latest`);
  await put(store, { players: [player("late")] });
  await backupCommand(`${file}.latest`, location, silent);
  expect((await readBackup(file)).contents.get("players")).toHaveLength(1201);
});

test.each(["SIGINT", "SIGTERM"])(
  "a backup that %s interrupts leaves no file behind",
  { tags: ["postgres"] },
  async (signal) => {
    const { location } = await gameDay("postgres");
    const holder = new pg.Client(location.databaseUrl);
    await holder.connect();
    onTestFinished(() => holder.end());
    await holder.query("BEGIN; LOCK players");
    const backup = launch(["backup", file], { DATABASE_URL: location.databaseUrl });
    await expect.poll(() => readdir(join(file, ".."))).toHaveLength(1);
    await backup.kill(signal);
    expect(backup.child.signalCode).toBe(signal);
    expect(await readdir(join(file, ".."))).toEqual([]);
  },
);

test("force restores over a damaged folder, and keeps a copy of it", async () => {
  await backUp((await gameDay("lowdb")).location);
  const target = await newLocation("lowdb");
  await writeFile(join(target.dataDir, "db.json"), "{ruins");
  await writeFile(join(target.dataDir, "journal-7.jsonl"), '[["players","p7",null]]\n');
  await expect(restore(target)).rejects.toThrow("is damaged");
  await restore(target, true);
  const aside = (await readdir(target.dataDir)).find((name) => name.startsWith("unreadable-"));
  expect(await readFile(join(target.dataDir, aside, "db.json"), "utf8")).toBe("{ruins");
  expect(await (await open(target)).count("players", {})).toBe(1200);
});

test("a restore that PostgreSQL refuses changes nothing", { tags: ["postgres"] }, async () => {
  const source = await openWithGame("lowdb");
  await put(source.store, { players: [player("orphan", { gameId: "gone" })] });
  await backUp(source.location);
  const { store, location } = await gameDay("postgres");
  await store.close();
  await expect(restore(location, true)).rejects.toThrow("players_gameId_fkey");
  expect(await sql(location.databaseUrl, "SELECT id FROM players")).toHaveLength(1200);
});

test("a download that is given up frees its connection", { tags: ["postgres"] }, async () => {
  const { store, location } = await gameDay("postgres");
  const readers = () =>
    sql(
      location.databaseUrl,
      "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction'",
    );
  const stream = await backupStream(store, 0);
  expect(await readers()).toHaveLength(1);
  stream.destroy();
  await expect.poll(readers).toEqual([]);
});
