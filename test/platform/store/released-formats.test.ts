import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { backupCommand, restoreCommand } from "../../../src/app/commands/backup.ts";
import { FORMAT_VERSION, TABLES } from "../../../src/core/records/tables.ts";
import { PASSWORD, startApp } from "../../support/app.ts";
import { newLocation, STORE_KINDS } from "../../support/postgres.ts";
import { sql } from "../../support/postgres-server.ts";
import { open, silent } from "./stores.ts";

const sample = (version: number, name: string) =>
  fileURLToPath(new URL(`../../samples/format-${version}/${name}`, import.meta.url));
const restore = (file: string, location) => restoreCommand(file, { force: false }, location, silent);

const SAMPLES = [
  [
    "a lowdb folder",
    "lowdb",
    (version, { dataDir }) => cpSync(sample(version, "lowdb"), dataDir, { recursive: true }),
  ],
  [
    "a database",
    "postgres",
    (version, { databaseUrl }) => sql(databaseUrl, readFileSync(sample(version, "postgres.sql"), "utf8")),
  ],
  ...STORE_KINDS.map((kind) => [
    `a backup restored to ${kind}`,
    kind,
    (version, location) => restore(sample(version, "backup.json"), location),
  ]),
].filter(([, kind]) => STORE_KINDS.includes(kind));

const FORMATS = [
  {
    version: 1,
    tableCount: 26,
    results: [
      [1, "Zoë O'Neill", 6, true],
      [2, "Bo 🦉", 1, false],
      [3, "Cy", 0, false],
      [3, "Di", 0, false],
    ],
  },
  {
    version: 2,
    tableCount: 37,
    results: [
      [1, "Ed", 13, true],
      [2, "Flo", 0, false],
      [1, "Zoë O'Neill", 6, true],
      [2, "Bo 🦉", 1, false],
      [3, "Cy", 0, false],
      [3, "Di", 0, false],
    ],
  },
];

describe.each(FORMATS)("format version $version", ({ version, tableCount, results }) => {
  const { tables } = JSON.parse(readFileSync(sample(version, "backup.json"), "utf8"));

  async function expectWhole(location) {
    const store = await open(location);
    expect(Object.keys(tables)).toHaveLength(tableCount);
    for (const [table, rows] of Object.entries(tables)) {
      expect(rows.length, table).toBeGreaterThan(0);
      const found = await store.find(table, {});
      expect(found, table).toMatchObject(rows.toSorted((a, b) => (a.id < b.id ? -1 : 1)));
      // Whatever has been added since has its default, on either store.
      expect(found, table).toEqual(found.map((row) => TABLES[table].schema.parse(row)));
    }
  }

  describe.each(SAMPLES)("in %s", (_, kind, layOut) => {
    async function stored() {
      const location = await newLocation(kind);
      await layOut(version, location);
      return location;
    }

    test("opens with every row and every value", async () => expectWhole(await stored()));

    test("can be backed up before it has been opened", async () => {
      const [file, target] = [
        join((await newLocation("lowdb")).dataDir, "b.json"),
        await newLocation("lowdb"),
      ];
      await backupCommand(file, await stored(), silent);
      await restore(file, target);
      await expectWhole(target);
    });

    test("still signs its staff in, and gives the same results", async () => {
      const app = await startApp({ location: await stored() });
      // Its second factor would want a code as well.
      await app.put("staff", { ...app.adminStaff, phone: null });
      const admin = app.visitor();
      await admin.post("/login", { username: "admin", password: PASSWORD });
      const { body } = await admin.json("GET", `/api/games/${app.game.id}/standings`);
      expect(body.items.map(({ rank, name, points, finished }) => [rank, name, points, finished])).toEqual(
        results,
      );

      expect((await admin.get("/?q=oneill")).text("#desk-rows")).toContain("Zoë O'Neill");

      const [receipt] = tables.tapReceipts;
      const again = {
        checkpoint: receipt.arrival.checkpointId,
        player: receipt.arrival.playerId,
        key: receipt.id.split(":")[1],
      };
      expect(await admin.json("POST", `/api/games/${receipt.gameId}/arrivals`, again)).toMatchObject({
        status: 201,
        body: JSON.parse(receipt.answer),
      });
    });
  });
});

test("an older data folder is copied once, as it was, and converted before anything is written", async () => {
  const location = await newLocation("lowdb");
  const { dataDir } = location;
  cpSync(sample(1, "lowdb"), dataDir, { recursive: true });
  const store = await open(location);
  expect(JSON.parse(readFileSync(join(dataDir, "db.json"), "utf8")).version).toBe(FORMAT_VERSION);
  await store.close();
  await (await open(location)).close();

  const filesIn = (folder: string) =>
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  const copies = readdirSync(dataDir).filter((name) => name.startsWith("format-1-"));
  expect(copies.map((name) => filesIn(join(dataDir, name)))).toEqual([filesIn(sample(1, "lowdb"))]);
  expect(statSync(join(dataDir, copies[0])).mode & 0o077).toBe(0);
});
