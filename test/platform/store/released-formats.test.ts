import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { restoreCommand } from "../../../src/app/commands/backup.ts";
import { PASSWORD, startApp } from "../../support/app.ts";
import { newLocation, STORE_KINDS } from "../../support/postgres.ts";
import { sql } from "../../support/postgres-server.ts";
import { open, silent } from "./stores.ts";

const sample = (name: string) => fileURLToPath(new URL(`../../samples/format-1/${name}`, import.meta.url));
const { tables } = JSON.parse(readFileSync(sample("backup.json"), "utf8"));
const restored = (location) => restoreCommand(sample("backup.json"), { force: false }, location, silent);

const SAMPLES = [
  ["a lowdb folder", "lowdb", ({ dataDir }) => cpSync(sample("lowdb"), dataDir, { recursive: true })],
  [
    "a database",
    "postgres",
    ({ databaseUrl }) => sql(databaseUrl, readFileSync(sample("postgres.sql"), "utf8")),
  ],
  ...STORE_KINDS.map((kind) => [`a backup restored to ${kind}`, kind, restored]),
].filter(([, kind]) => STORE_KINDS.includes(kind));

describe.each(SAMPLES)("%s of format version 1", (_, kind, layOut) => {
  async function stored() {
    const location = await newLocation(kind);
    await layOut(location);
    return location;
  }

  test("opens with every row and every value", async () => {
    const store = await open(await stored());
    expect(Object.keys(tables)).toHaveLength(26);
    for (const [table, rows] of Object.entries(tables)) {
      expect(rows.length, table).toBeGreaterThan(0);
      expect(await store.find(table, {}), table).toMatchObject(
        rows.toSorted((a, b) => (a.id < b.id ? -1 : 1)),
      );
    }
  });

  test("still signs its staff in, and gives the same results", async () => {
    const app = await startApp({ location: await stored() });
    // Its second factor would want a code as well.
    await app.put("staff", { ...app.adminStaff, phone: null });
    const admin = app.visitor();
    await admin.post("/login", { username: "admin", password: PASSWORD });
    const { body } = await admin.json("GET", `/api/games/${app.game.id}/standings`);
    expect(body.items.map(({ rank, name, points, finished }) => [rank, name, points, finished])).toEqual([
      [1, "Zoë O'Neill", 6, true],
      [2, "Bo 🦉", 1, false],
      [3, "Cy", 0, false],
      [3, "Di", 0, false],
    ]);
  });
});
