import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Agent } from "../support/agent.ts";
import { PASSWORD, startApp } from "../support/app.ts";
import { newLocation, postgresServer } from "../support/postgres.ts";
import { launch, simulatedAccount } from "../support/process.ts";

async function serve(env, options = {}) {
  const running = launch([], { PORT: "0", ADMIN_PASSWORD: PASSWORD, ...env }, options);
  onTestFinished(() => running.kill());
  const url = await running.listening();
  const admin = new Agent(url);
  await admin.post("/login", { username: "admin", password: PASSWORD });
  return { ...running, url, admin };
}

test.each([
  [["--version"], 0, /^\d+\.\d+\.\d+\n$/],
  [["--help"], 0, /checkpoint restore FILE \[--force\]/],
  [["dance"], 1, /no command "dance"/],
  [["--dance"], 1, /Unknown option '--dance'/],
  [["backup"], 1, /^Usage: checkpoint backup FILE\n$/],
])("checkpoint %j exits with %i", { tags: ["process"] }, async (args, code, words) => {
  const ended = await launch(args).exited;
  expect([ended.code, ended.stdout + ended.stderr]).toEqual([code, expect.stringMatching(words)]);
});

test("it reads .env and keeps its data in the working directory, and a taken port is explained", {
  tags: ["process"],
}, async () => {
  const { dataDir: cwd } = await newLocation("lowdb");
  writeFileSync(join(cwd, ".env"), "DEFAULT_COUNTRY=fr\n");
  const { admin, url } = await serve({}, { cwd });
  expect((await admin.get("/")).text()).toContain("country, France");
  expect(readdirSync(join(cwd, "data"))).toContain("db.json");
  const second = await launch([], { PORT: new URL(url).port, DATA_DIR: join(cwd, "other") }).exited;
  expect([second.code, second.stderr]).toEqual([1, expect.stringMatching(/^Port \d+ is already in use/)]);
});

test("SIGTERM finishes a check in flight, closes live streams, and leaves everything in db.json", {
  tags: ["process"],
}, async () => {
  const { dataDir } = await newLocation("lowdb");
  const { simulator, env } = await simulatedAccount(() => app.url);
  onTestFinished(() => simulator.close());
  const app = await serve({ ...env, DATA_DIR: dataDir });
  expect((await app.admin.get("/practice")).status).toBe(404);
  const desk = await app.admin.post("/add", { name: "Ada", phone: "07700900001" });
  expect(desk.text()).not.toContain("Practice mode");
  await desk.submit("Check in");
  await expect.poll(async () => (await app.admin.get("/")).text()).toContain("Waiting for code");
  const stream = await app.admin.fetch(desk.$("body").attr("data-live"));

  simulator.settings.latencyMs = 1000;
  const player = new Agent(app.url);
  const check = player.fetch(
    "/check",
    player.form({ phone: "447700900001", pin: simulator.lastCode("+447700900001") }),
  );
  await expect.poll(() => simulator.calls.some(({ call }) => call === "check")).toBe(true);
  const ended = await app.kill("SIGTERM");

  expect([ended.code, (await check).status]).toEqual([0, 303]);
  expect(await stream.text()).toContain("event: update");
  expect(readdirSync(dataDir)).toEqual(["db.json"]);
  expect(JSON.parse(readFileSync(join(dataDir, "db.json"), "utf8")).tables.arrivals).toMatchObject([
    { status: "confirmed", practice: false },
  ]);
});

test("a rehearsal stays marked in live mode, its codes are void, and its explaining text goes again", async () => {
  const rehearsal = await startApp();
  const [ada, bea, second] = [
    await rehearsal.addPlayer(),
    await rehearsal.addPlayer(),
    await rehearsal.addCheckpoint(),
  ];
  await rehearsal.reply(ada.phone, await rehearsal.tap(ada));
  const practiceCode = await rehearsal.tap(bea);
  await rehearsal.stop();

  const { simulator, env } = await simulatedAccount(() => live.url);
  onTestFinished(() => simulator.close());
  const live = await startApp({ location: rehearsal.location, env });
  expect(await live.rowOf(ada)).toContain("(practice)");
  await live.enter(live.visitor(), bea, practiceCode);
  await live.press(ada, { at: second });
  await live.settled();
  expect(simulator.calls.map(({ call }) => call).sort()).toEqual(["start", "text"]);
});

test("a backup, by command or by download, moves a game to the other store", {
  tags: ["postgres"],
}, async () => {
  const app = await startApp();
  const ada = await app.addPlayer({ name: "Ada" });
  await app.reply(ada.phone, await app.tap(ada));
  const { dataDir: cwd, databaseUrl } = await newLocation("postgres");
  expect((await launch(["backup", "a.json"], { DATA_DIR: app.location.dataDir }, { cwd }).exited).code).toBe(
    0,
  );
  const download = await app.admin.fetch((await app.admin.get("/backup")).$("a[download]").attr("href"));
  writeFileSync(join(cwd, "b.json"), await download.text());

  const restore = async (...args) =>
    (await launch(["restore", ...args], { DATABASE_URL: databaseUrl }, { cwd }).exited).code;
  expect([await restore("a.json"), await restore("b.json"), await restore("b.json", "--force")]).toEqual([
    0, 1, 0,
  ]);
  const moved = await startApp({ location: { dataDir: cwd, databaseUrl } });
  expect(await moved.arrivalOf(ada)).toEqual(await app.arrivalOf(ada));
  expect([app, moved].map(({ logs }) => logs.join().includes("Practice mode is for one process"))).toEqual([
    false,
    true,
  ]);
});

test("two processes serve one game, answer 503 while PostgreSQL is away, and recover", {
  tags: ["postgres"],
}, async () => {
  const { databaseUrl } = await newLocation("postgres");
  const { simulator, env } = await simulatedAccount(() => two.url);
  onTestFinished(() => simulator.close());
  const [one, two] = await Promise.all([1, 2].map(() => serve({ ...env, DATABASE_URL: databaseUrl })));
  const desk = await one.admin.post("/add", { name: "Ada", phone: "07700900001" });
  const stream = await one.admin.fetch(desk.$("body").attr("data-live"));
  const streamed = [];
  const reading = stream.body.pipeTo(new WritableStream({ write: (bytes) => void streamed.push(bytes) }));
  one.admin.base = two.url;
  await desk.submit("Check in");
  await expect.poll(() => Buffer.concat(streamed).toString()).toContain("Waiting for code");

  const database = await postgresServer();
  await database.stop();
  const reply = () =>
    simulator.reply("+447700900001", simulator.lastCode("+447700900001"), { messageId: "retried" });
  const health = async () => (await fetch(`${one.url}/healthz`)).status;
  expect([await health(), await reply()]).toEqual([503, 503]);
  const refused = await one.admin.get("/");
  expect([refused.status, refused.text("main")]).toEqual([
    503,
    expect.stringContaining("cannot save anything"),
  ]);
  await database.start();
  await expect.poll(health).toBe(200);
  await expect.poll(reply).toBe(200);
  await expect.poll(async () => (await one.admin.get("/")).text(".desk-row")).toContain("Confirmed");
  await one.kill("SIGTERM");
  await reading;
});
