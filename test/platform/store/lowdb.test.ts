import { appendFile, cp, mkdir, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { StartupError } from "../../../src/platform/errors.ts";
import { StoreUnavailable } from "../../../src/platform/store/store.ts";
import { newLocation } from "../../support/postgres.ts";
import { player, setting } from "./rows.ts";
import { ids, increment, open, openWithGame, put, startChild, times } from "./stores.ts";

async function filesIn(dataDir) {
  const names = (await readdir(dataDir)).filter((name) => name !== "lock");
  return Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await readFile(join(dataDir, name), "utf8")])),
  );
}

/** A folder as a crash would leave it: `db.json` holds the game, and the journal two settings. */
async function crashedFolder() {
  const { store, location } = await openWithGame("lowdb");
  await store.purge();
  await put(store, { settings: [setting("a")] });
  await put(store, { settings: [setting("b")] });
  const { dataDir } = await newLocation("lowdb");
  await cp(location.dataDir, dataDir, { recursive: true, filter: (path) => !path.endsWith("lock") });
  return { dataDir, snapshot: join(dataDir, "db.json"), journal: join(dataDir, "journal-2.jsonl") };
}

const edit = async (path, change) => writeFile(path, change(await readFile(path, "utf8")));

test("kill -9 amid writing and folding loses nothing acknowledged, and the folder opens again", {
  tags: ["process"],
}, async () => {
  const location = await newLocation("lowdb");
  const acknowledged = [];
  for (const job of ["write", "writeAndFold"]) {
    const child = startChild(job, location);
    await expect.poll(() => child.lines.length, { timeout: 40_000 }).toBeGreaterThan(200);
    await child.kill();
    acknowledged.push(...child.lines);
  }
  const store = await open(location);
  expect(await store.count("limits", { id: acknowledged })).toBe(acknowledged.length);
  expect(Number((await store.get("settings", "counter")).value)).toBe(await store.count("limits", {}));
});

test.each(['[["settings","c",{"id":"c","val', "\0\0\0\0}]]\n"])(
  "a torn last line, %j, is dropped",
  async (torn) => {
    const folder = await crashedFolder();
    await appendFile(folder.journal, torn);
    const store = await open(folder);
    await put(store, { settings: [setting("d")] });
    await store.close();
    expect(await ids((await open(folder)).find("settings", {}))).toEqual(["a", "b", "d"]);
  },
);

test.each([
  ["cut short", "snapshot", (text) => text.slice(0, -20), "db.json is damaged: it is cut short"],
  ["empty", "snapshot", () => "", "db.json is damaged"],
  ["someone else's", "snapshot", () => '{"posts":[]}', "not laid out as Checkpoint's"],
  ["with a bad row", "snapshot", (text) => text.replace('"Game g"', "7"), 'a row of "games" has a bad name'],
  ["with a strange table", "snapshot", (text) => text.replace('"games"', '"toys"'), 'unknown table, "toys"'],
  [
    "newer",
    "snapshot",
    (text) => text.replace(/"version":\d+/, '"version":99').replace('"games"', '"toys"'),
    "format 99, from a newer",
  ],
  ["garbled before its end", "journal", (text) => `x${text}`, "journal-2.jsonl is damaged: line 1"],
])("a file that is %s stops the start and is left untouched", async (_, file, change, message) => {
  const folder = await crashedFolder();
  await edit(folder[file], change);
  const before = await filesIn(folder.dataDir);
  const error = await open(folder).catch((error) => error);
  expect(error).toBeInstanceOf(StartupError);
  expect(error.message).toContain(message);
  expect(await filesIn(folder.dataDir)).toEqual(before);
});

test("a journal without its db.json stops the start", async () => {
  const folder = await crashedFolder();
  await rm(folder.snapshot);
  await expect(open(folder)).rejects.toThrow("it is missing, though its journal is there");
});

test.each([
  ["on one line", (text) => JSON.stringify(JSON.parse(text))],
  ["indented", (text) => JSON.stringify(JSON.parse(text), null, 2)],
  ["saved on Windows", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["with one row moved", (text) => text.replace('"games":[\n', '"games":[\n  ')],
])("db.json opens when %s", async (_, change) => {
  const folder = await crashedFolder();
  await edit(folder.snapshot, change);
  const store = await open(folder);
  expect([await store.count("games", {}), await store.count("settings", {})]).toEqual([1, 2]);
});

test("a write that the disk cuts short is an error, is kept nowhere, and spoils no later one", {
  tags: ["process"],
}, async () => {
  const location = await newLocation("lowdb");
  const child = startChild("overfill", location, { shell: "ulimit -f 200" });
  await child.ended;
  expect(JSON.parse(child.lines[0])).toEqual({
    outcomes: ["stored", "StoreUnavailable", "stored"],
    ids: ["after", "before"],
  });
  expect(await ids((await open(location)).find("settings", {}))).toEqual(["after", "before"]);
});

test("a failed write also fails the transactions that read from it", async () => {
  const location = await newLocation("lowdb");
  const store = await open(location);
  const obstacle = join(location.dataDir, "journal-1.jsonl");
  await mkdir(obstacle);
  const readOnly = () => store.transact((tx) => tx.get("settings", "counter"));
  const outcomes = await Promise.allSettled([increment(store), readOnly(), increment(store)]);
  expect(outcomes.map(({ reason }) => reason)).toEqual(times(3, () => expect.any(StoreUnavailable)));
  await rm(obstacle, { recursive: true });
  expect(await increment(store)).toBe(1);
});

test("a fold that fails keeps the journal", async () => {
  const { store, location } = await openWithGame("lowdb");
  await mkdir(join(location.dataDir, "db.json.tmp"));
  await expect(store.purge()).rejects.toThrow(StoreUnavailable);
  await increment(store);
  await store.close();
  const reopened = await open(location);
  expect([await reopened.count("games", {}), await increment(reopened)]).toEqual([1, 2]);
});

test("the journal is folded as it grows", async () => {
  const { store, location } = await openWithGame("lowdb");
  for (let n = 0; n < 5; n++) await put(store, { settings: [setting(`s${n}`, "x".repeat(1_000_000))] });
  await expect.poll(() => readdir(location.dataDir)).toEqual(["db.json", "lock"]);
  expect(JSON.parse((await filesIn(location.dataDir))["db.json"]).tables.settings).toHaveLength(5);
});

test("a purge leaves no trace of a removed row", async () => {
  const { store, location } = await openWithGame("lowdb");
  await put(store, { players: [player("p", { name: "Forget Me" })] });
  await store.purge();
  await put(store, { players: [player("p", { name: "Forget Me Too" })] });
  await store.transact(async (tx) => tx.remove("players", "p"));
  expect(JSON.stringify(await filesIn(location.dataDir))).toContain("Forget Me");
  await store.purge();
  expect(JSON.stringify(await filesIn(location.dataDir))).not.toContain("Forget Me");
});

test("after closing, db.json alone is the whole state, and only its owner can read it", async () => {
  const { store, location } = await openWithGame("lowdb");
  await Promise.all([increment(store), store.close()]);
  expect(await readdir(location.dataDir)).toEqual(["db.json"]);
  const path = join(location.dataDir, "db.json");
  expect(JSON.parse(await readFile(path, "utf8"))).toMatchObject({
    version: 2,
    tables: { games: [{ id: "g" }], settings: [{ value: "1" }] },
  });
  expect((await stat(path)).mode & 0o777).toBe(0o600);
});
