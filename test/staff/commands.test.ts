import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../src/app/server.ts";
import { readConfig } from "../../src/app/settings/config.ts";
import { createLog } from "../../src/app/startup/log.ts";
import { Agent } from "../support/agent.ts";
import { PASSWORD, startApp } from "../support/app.ts";
import { newLocation } from "../support/postgres.ts";
import { launch } from "../support/process.ts";
import { addSecondFactor, givePassword, PHONE, whoIs } from "./support.ts";

async function start(DATA_DIR, env = {}) {
  const running = await startServer(readConfig({ PORT: "0", DATA_DIR, ...env }), createLog("silent"));
  onTestFinished(running.stop);
  return running;
}

const reset = (name, { dataDir, databaseUrl }) =>
  launch(["reset-password", name], { DATA_DIR: dataDir, DATABASE_URL: databaseUrl }).exited;
const printedPassword = ({ stdout }) => /is:\n +(\S+)/.exec(stdout)[1];

test("the set-up link makes the first organiser, once", async () => {
  const { url, setupLink } = await start((await newLocation("lowdb")).dataDir);
  expect((await new Agent(url).get("/login")).text()).toContain("no organiser yet");
  expect((await new Agent(url).post("/setup/guess", { username: "eve", password: PASSWORD })).status).toBe(
    404,
  );

  const page = await new Agent(url).get(setupLink);
  const refused = await page.submit("Create account", { username: "a b", password: "short" });
  expect(refused.$(".notice.bad li")).toHaveLength(2);
  await page.submit("Create account", { username: "Olga", password: PASSWORD });
  expect(await whoIs(page.agent)).toBe("olga");
  expect((await new Agent(url).post(setupLink, { username: "eve", password: PASSWORD })).status).toBe(404);
});

test("ADMIN_PASSWORD makes admin, and later changes nothing", async () => {
  const { dataDir } = await newLocation("lowdb");
  const first = await start(dataDir, { ADMIN_PASSWORD: PASSWORD });
  expect(first.setupLink).toBeUndefined();
  await first.stop();
  const { url } = await start(dataDir, { ADMIN_PASSWORD: "another password" });
  expect((await givePassword(new Agent(url), "admin", "another password")).status).toBe(401);
  expect((await givePassword(new Agent(url))).path).toBe("/");
});

test("in practice mode a code is printed, and not logged", { tags: ["process"] }, async () => {
  const { dataDir } = await newLocation("lowdb");
  const app = launch([], { PORT: "0", DATA_DIR: dataDir, ADMIN_PASSWORD: PASSWORD, LOG_LEVEL: "debug" });
  onTestFinished(() => app.kill());
  const browser = new Agent(await app.listening());
  await givePassword(browser);
  const page = await browser.post("/account/phone", { phone: PHONE, phonePassword: PASSWORD });
  await expect.poll(() => app.output.stdout).toMatch(/sign-in code/);
  const [, pin] = /900501: (\d{6})/.exec(app.output.stdout);
  expect((await page.submit("Continue", { pin })).text()).toContain("Your phone is verified");
  expect(app.output.stderr).not.toMatch(new RegExp(`\\b${pin}\\b`));
});

test("reset-password on lowdb says to stop the app, and then lets the organiser in without the phone", {
  tags: ["process"],
}, async () => {
  const first = await startApp();
  const maya = await first.addMarshal("maya");
  await addSecondFactor(first);
  expect(await reset("admin", first.location)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Stop it, run this"),
  });
  await first.stop();
  const done = await reset("Admin", first.location);
  expect(done.code).toBe(0);

  const { url } = await start(first.location.dataDir);
  first.admin.base = url;
  maya.base = url;
  expect([await whoIs(first.admin), await whoIs(maya)]).toEqual([undefined, "maya"]);
  expect((await givePassword(new Agent(url))).status).toBe(401);
  expect((await givePassword(new Agent(url), "admin", printedPassword(done))).path).toBe("/");
});

test("reset-password on PostgreSQL works beside the app, and forgets the failed tries", {
  tags: ["postgres"],
}, async () => {
  const app = await startApp({ kind: "postgres" });
  for (let n = 0; n < 10; n++) await givePassword(app.visitor(), "admin", "forgotten");
  const done = await reset("admin", app.location);
  expect(await whoIs(app.admin)).toBeUndefined();
  expect((await givePassword(app.visitor(), "admin", printedPassword(done))).path).toBe("/");
  expect(await reset("nemo", app.location)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Organisers: admin."),
  });
});

test("reset-password makes no store where there is none", { tags: ["process"] }, async () => {
  const dataDir = join((await newLocation("lowdb")).dataDir, "mistyped");
  expect(await reset("admin", { dataDir })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no Checkpoint data"),
  });
  expect(existsSync(dataDir)).toBe(false);
});
