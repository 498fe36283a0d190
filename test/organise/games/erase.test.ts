import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { tap } from "../../../src/checkin/arrivals/tap.ts";
import { announce } from "../../../src/organise/announcements/announce.ts";
import { createGame } from "../../../src/organise/games/save-game.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startGame, untilCodesAreCancelled } from "./support.ts";

async function folderBytes({ dataDir }) {
  const files = (await readdir(dataDir, { withFileTypes: true })).filter((entry) => entry.isFile());
  return Buffer.concat(await Promise.all(files.map(({ name }) => readFile(join(dataDir, name)))));
}

/** The files of every table and index, as the server has them on disk. */
async function databaseBytes({ databaseUrl }) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  await client.query("CHECKPOINT");
  const { rows } = await client.query(
    `SELECT pg_read_binary_file(pg_relation_filepath(oid)) AS bytes FROM pg_class
     WHERE oid >= 16384 AND pg_relation_filepath(oid) IS NOT NULL`,
  );
  await client.end();
  return Buffer.concat(rows.map(({ bytes }) => bytes));
}

describe.each(STORE_KINDS)("erasing a game, on %s", (kind) => {
  test("leaves none of its players' names, numbers or texts in the store's files", async () => {
    const app = await startGame({ kind });
    const traces = [
      "Zebedee",
      "zebedee",
      "Quillon",
      "Wombats",
      "7700900501",
      "7700900502",
      "7700900503",
      "before joining",
      "twisted ankle",
      "Next of kin",
      "7700900504",
      "Allergic to wasps",
      "7700900505",
      "Stranger",
    ];
    const found = async () => {
      const bytes = await (kind === "lowdb" ? folderBytes : databaseBytes)(app.location);
      return traces.filter((trace) => bytes.includes(trace));
    };
    await app.reply("+447700900501", "a text from before joining");
    const zebedee = await app.addPlayer({
      name: "Zebedee",
      team: "Wombats",
      phone: "+447700900501",
      emergencyName: "Next of kin",
      emergencyPhone: "07700 900504",
      notes: "Allergic to wasps",
    });
    await app.admin.post(`/desk/${app.checkpoint.id}/sheet`, {
      text: "Stranger 2020-06-01 14:05",
      step: "enter",
    });
    await app.admin.post(`${app.base}/safety/contacts`, { name: "First aid", phone: "07700 900505" });
    const waiting = await app.addPlayer({ phone: "+447700900502" });
    const removed = await app.addPlayer({ name: "Quillon", phone: "+447700900503" });
    await app.reply(zebedee.phone, await app.tap(zebedee, { delivery: "sms" }));
    await app.reply(zebedee.phone, "twisted ankle");
    await tap(app.services, app.adminStaff, {
      checkpointId: app.checkpoint.id,
      playerId: waiting.id,
      key: "k",
    });
    await announce(
      app.services,
      app.adminStaff,
      app.game,
      { body: "Find Zebedee", audience: "team", team: "wombats" },
      "key",
    );
    await app.tap(removed);
    expect(app.textsTo(zebedee.phone).join()).toContain("Find Zebedee");
    await app.admin.post(`${app.base}/players/${removed.id}/remove`);
    const marshal = await app.addMarshal("mo");
    expect(await found()).toEqual(traces);

    const refused = await (await app.open("/erase")).submit("Erase the game", { confirm: "Another game" });
    expect(refused.status).toBe(422);
    expect(await app.store.count("players", {})).toBe(2);
    const erased = await refused.submit("Erase the game", { confirm: " my first game" });
    expect(erased.text("main")).toMatch(/Erased My first game\..*No games/);
    expect(await found()).toEqual([]);
    expect((await app.store.get("staff", marshal.staff.id)).checkpointIds).toEqual([]);
    expect((await app.admin.get("/")).text("main")).toContain("No checkpoint to work yet");
    expect((await app.admin.get("/activity")).text("tbody")).toContain("admin Erased a game My first game");

    // Codes that were open are still cancelled at Vonage, and that brings no number back.
    await untilCodesAreCancelled(app);
    expect(await app.store.find("verifications", {})).toMatchObject([
      { problem: "code_superseded" },
      { problem: "code_superseded" },
    ]);
    expect(await found()).toEqual([]);
  });

  test("leaves another game alone, and frees a number that plays there too", async () => {
    const app = await startGame({ kind });
    const other = (await createGame(app.services, app.adminStaff, { name: "Other" }))._unsafeUnwrap();
    const gate = await app.addCheckpoint({ gameId: other.id });
    await app.reply("+447700900501", "hello");
    const here = await app.addPlayer({ phone: "+447700900501" });
    const there = await app.addPlayer({ phone: here.phone }, other.id);
    await app.tap(here);

    await app.admin.post(`${app.base}/erase`, { confirm: app.game.name });
    expect(await app.store.find("players", {})).toEqual([there]);
    expect(await app.store.find("replies", {})).toMatchObject([{ body: "hello" }]);
    await untilCodesAreCancelled(app);
    await app.reply(there.phone, await app.tap(there, { at: gate }));
    expect(await app.statusOf(there, gate)).toBe("confirmed");
  });
});
