// @module-tag process
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdir, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Agent } from "../support/agent.ts";
import { newLocation } from "../support/postgres.ts";

/** The command as it ships, in a folder whose settings could not even start a server. */
async function runDemo(env = {}) {
  const { dataDir: folder } = await newLocation("lowdb");
  await writeFile(
    join(folder, ".env"),
    "PORT=0\nVONAGE_APPLICATION_ID=live\nDATABASE_URL=unusable\nDATA_DIR=kept\n",
  );
  const child = spawn(process.execPath, [resolve("dist/cli.js"), "demo"], {
    cwd: folder,
    env: { TMPDIR: folder, TEMP: folder, ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const said = { out: "", err: "" };
  child.stdout.on("data", (chunk) => (said.out += chunk));
  child.stderr.on("data", (chunk) => (said.err += chunk));
  const exited = once(child, "close");
  return { child, said, exited, folder };
}

test("the demo opens a race in mid-play, moves on by itself, and leaves nothing behind", async () => {
  const { child, said, exited, folder } = await runDemo();
  await expect.poll(() => said.out, { timeout: 60_000 }).toContain("Ctrl+C");
  const admin = new Agent(/http\S+/.exec(said.out)[0]);
  const desk = await admin.post("/login", {
    username: "admin",
    password: /password (\w+)/.exec(said.out)[1],
  });
  expect(desk.text()).toMatch(/Practice mode.*Lighthouse.*Ada Sample.*Expected/);

  expect(desk.$(".desk-row:contains(Ada Sample) .desk-main").val()).toBe("web");

  const list = async (path) => (await admin.json("GET", `/api/games${path}?limit=1000`)).body.items;
  const [game, ...others] = await list("");
  expect(others).toEqual([]);
  expect(await list(`/${game.id}/checkpoints`)).toHaveLength(5);
  const entered = (await list(`/${game.id}/players`)).map((player) => `${player.route} ${player.class}`);
  expect((await list(`/${game.id}/routes`)).map(({ name }) => name)).toEqual(["Long", "Short"]);
  expect(new Set(entered).size).toBe(4);
  for (const { name, phone } of await list(`/${game.id}/players`))
    expect(`${name} ${phone}`).toMatch(/ Sample (\+447700900\d{3}|null)$/);
  const arrivals = await list(`/${game.id}/arrivals`);
  expect(arrivals.map(({ via }) => via)).toEqual(
    expect.arrayContaining(["web", "sms", "witnessed", "trusted", "post", "post_text", null]),
  );
  expect(arrivals.flatMap(({ flags }) => flags).sort()).toEqual([
    "far",
    "late",
    "late",
    "late",
    "wrong_answer",
  ]);
  expect(game).toMatchObject({
    trustPhones: true,
    sharedPhones: true,
    joinUrl: expect.stringContaining("/j/"),
  });
  expect((await list(`/${game.id}/standings`)).filter(({ finished }) => finished)).toHaveLength(9);
  expect(desk.text("#calls")).toMatch(/Call for help 1 #46 Una Sample: We are lost/);
  const shown = async (path) => (await admin.get(`/games/${game.id}${path}`)).text("main");
  expect(await shown("/still-out")).toMatch(/Una Sample.{0,40}Overdue/);
  expect(await shown("/map")).toMatch(/3 overdue.*Incident 1/);
  expect(await shown("/announcements")).toContain("stay by the boatyard");
  expect(await shown("/review?show=signs")).toMatch(/Jonas Sample/);

  const known = new Set(arrivals.map(({ id }) => id));
  const newlyConfirmed = async () =>
    (await list(`/${game.id}/arrivals`)).some(({ id, status }) => !known.has(id) && status === "confirmed");
  await expect.poll(newlyConfirmed, { timeout: 40_000, interval: 500 }).toBe(true);

  child.kill("SIGINT");
  expect(await exited).toEqual([0, null]);
  expect(said.err).toBe("");
  expect(await readdir(folder)).toEqual([".env"]);
});

test("a setting that the demo does use is checked, and nothing is left behind then either", async () => {
  const { said, exited, folder } = await runDemo({ PORT: "eighty" });
  expect(await exited).toEqual([1, null]);
  expect(said.err).toContain("PORT");
  expect(await readdir(folder)).toEqual([".env"]);
});
