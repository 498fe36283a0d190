import { mkdir, readdir, rename, rm, stat, utimes } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { DAY } from "../../../src/core/rules/time.ts";
import { StoreUnavailable } from "../../../src/platform/store/store.ts";
import { newLocation } from "../../support/postgres.ts";
import { increment, open, openWithGame, startChild } from "./stores.ts";

test("a second process is refused, and the first carries on", { tags: ["process"] }, async () => {
  const location = await newLocation("lowdb");
  const child = startChild("write", location);
  await expect.poll(() => child.lines.length).toBeGreaterThan(0);
  await expect(open(location)).rejects.toThrow("Another Checkpoint is already using");
  const written = child.lines.length;
  await expect.poll(() => child.lines.length).toBeGreaterThan(written);
});

test("a process whose lock was taken over writes nothing more, and leaves the new lock alone", async () => {
  const { store, location } = await openWithGame("lowdb");
  const lock = join(location.dataDir, "lock");
  await rm(lock, { recursive: true });
  await mkdir(lock);
  await expect(increment(store)).rejects.toThrow("another process has taken it");
  await expect(store.purge()).rejects.toThrow(StoreUnavailable);
  await store.close();
  expect(await readdir(location.dataDir)).toEqual(["db.json", "journal-1.jsonl", "lock"]);
});

test("the first write after the folder is removed already fails, and what it held can still be read", async () => {
  const { store, location } = await openWithGame("lowdb");
  await rm(location.dataDir, { recursive: true });
  await expect(increment(store)).rejects.toThrow("The data folder has gone");
  expect(await store.count("games", {})).toBe(1);
});

test("a folder that comes back is written to again, and stays locked", async () => {
  const { store, location } = await openWithGame("lowdb");
  const { dataDir } = location;
  await rename(dataDir, `${dataDir}-away`);
  await expect(increment(store)).rejects.toThrow(StoreUnavailable);
  // Long enough for a refresh of the lock to fail.
  await sleep(1500);
  await rename(`${dataDir}-away`, dataDir);
  expect(await increment(store)).toBe(1);
  const refreshedAt = async () => (await stat(join(dataDir, "lock"))).mtimeMs;
  const before = await refreshedAt();
  await expect.poll(refreshedAt).not.toBe(before);
  await store.close();
  expect(await readdir(dataDir)).toEqual(["db.json"]);
  expect(await increment(await open(location))).toBe(2);
});

test("a dead process's lock is taken over though the clock has been put back", {
  tags: ["process"],
}, async () => {
  const location = await newLocation("lowdb");
  const [lock, tomorrow] = [join(location.dataDir, "lock"), new Date(Date.now() + DAY)];
  await mkdir(lock);
  await utimes(lock, tomorrow, tomorrow);
  expect(await increment(await open(location))).toBe(1);
});
