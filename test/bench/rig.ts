import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { Agent as Connections, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { Agent } from "../support/agent.ts";
import { launch, simulatedAccount } from "../support/process.ts";
import { type Size, seed } from "./seed.ts";

const PASSWORD = "only for the bench";
const connections = new Connections({ keepAlive: true });
const cleanUps: (() => unknown)[] = [];

export function later(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

export async function tidyUp() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}

export function folder() {
  const path = mkdtempSync(join(tmpdir(), "checkpoint-bench-"));
  later(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

/** Lighter than `fetch`, so that the load takes as little as it can of the machine that it measures. */
export function open(url: string, cookie = "", form = undefined, more = {}) {
  const headers = {
    ...more,
    cookie,
    "accept-encoding": "gzip",
    ...(form && { "content-type": "application/x-www-form-urlencoded" }),
  };
  const sent = request(url, { method: form ? "POST" : "GET", headers, agent: connections });
  sent.end(form && String(new URLSearchParams(form)));
  return once(sent, "response").then(
    ([response]) => response,
    (cause) => Promise.reject(new Error(`${url} did not answer`, { cause })),
  );
}

export async function send(url: string, cookie = "", form = undefined, headers = {}) {
  const response = await open(url, cookie, form, headers);
  const body = await buffer(response);
  if (response.statusCode >= 400) throw new Error(`${url} answered ${response.statusCode}`);
  return body;
}

/** A simulator, and a way to wait for the next code on a phone. */
async function startVonage(appUrl: () => string) {
  const { simulator, env } = await simulatedAccount(appUrl);
  later(() => simulator.close());
  simulator.settings.webhooks = false;
  const waiting = new Map();
  simulator.subscribe((phone) => {
    const { code } = simulator.thread(phone).at(-1);
    if (code) waiting.get(phone)?.(code);
  });
  return {
    simulator,
    env,
    nextCode: (phone: string) => new Promise((resolve) => waiting.set(phone, resolve)),
  };
}

export async function startBare() {
  const { env, nextCode } = await startVonage(() => url);
  const running = launch(
    [],
    { ...env, DATA_DIR: folder() },
    { script: fileURLToPath(new URL("bare.mjs", import.meta.url)) },
  );
  later(() => running.kill());
  const url = await running.listening();
  return async (phone: string) => {
    const [pin] = await Promise.all([nextCode(phone), send(`${url}/verify`, "", { phone: phone.slice(1) })]);
    await send(`${url}/check`, "", { phone: phone.slice(1), pin });
  };
}

export type Rig = Awaited<ReturnType<typeof startApp>>;

/** The compiled app in a process of its own, in live mode, with syncing on. */
export async function startApp(size: Size, databaseUrl = undefined) {
  const dataDir = folder();
  const { game, course, fresh } = await seed({ dataDir, databaseUrl }, size);
  const { simulator, env, nextCode } = await startVonage(() => url);
  const settings = {
    ...env,
    PORT: "0",
    DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl,
    ADMIN_PASSWORD: PASSWORD,
    VONAGE_RATE: "1000000",
  };
  const nodeFlags = [
    "--import",
    new URL("probe.mjs", import.meta.url).href,
    ...(process.env.PROFILE ? ["--cpu-prof", `--cpu-prof-dir=${process.env.PROFILE}`] : []),
  ];
  let running = launch([], settings, { nodeFlags });
  later(() => running.kill("SIGTERM"));
  const url = await running.listening();
  const admin = new Agent(url);
  await admin.post("/login", { username: "admin", password: PASSWORD });
  const cookie = await admin.jar.getCookieString(url);
  const tap = (player, checkpoint, delivery = "web") =>
    send(`${url}/verify/${player.phone.slice(1)}`, cookie, {
      _csrf: admin.csrf,
      checkpoint: checkpoint.id,
      delivery,
    });
  const trustCookies = new Map<string, string>();

  async function confirm(path: string, own: string, form) {
    const answer = await open(url + path, own, form);
    await buffer(answer);
    const cookies = String(answer.headers["set-cookie"]);
    const outcome = Buffer.from(/last-try=([^.]+)/.exec(cookies)[1], "base64url");
    if (!outcome.includes("arrivalId")) throw new Error(`A check-in failed: ${outcome}`);
    return /trusted=[^;]+/.exec(cookies)?.[0];
  }

  return {
    url,
    admin,
    cookie,
    game,
    course,
    dataDir,
    simulator,
    tap,
    nextPlayer() {
      if (fresh.length === 0) throw new Error("The bench has run out of players.");
      return fresh.shift();
    },
    /** Tap, code page, check. Gives the page as it was sent. */
    async checkIn(player, checkpoint, beforeCheck = () => undefined) {
      const [pin] = await Promise.all([nextCode(player.phone), tap(player, checkpoint)]);
      const own = `browser=${player.id}; player-${player.id}=${player.linkKey}`;
      const page = await send(`${url}/verify/${player.phone.slice(1)}`, own);
      beforeCheck();
      trustCookies.set(player.id, await confirm("/check", own, { phone: player.phone.slice(1), pin }));
      return page;
    },
    /** Tap, page, press, for a player who has checked in by code before. Gives the page as it was sent. */
    async press(player, checkpoint) {
      const [own, phone] = [trustCookies.get(player.id), player.phone.slice(1)];
      await tap(player, checkpoint, "trusted");
      const page = await send(`${url}/verify/${phone}`, own);
      await confirm("/confirm", own, { phone, checkpoint: checkpoint.id });
      return page;
    },
    async probe() {
      running.child.stdin.write("\n");
      return JSON.parse((await once(running.child.stdout, "data"))[0]);
    },
    /** Gives the time from launch to listening. */
    async restart() {
      await running.kill("SIGTERM");
      const began = performance.now();
      running = launch([], { ...settings, PORT: new URL(url).port }, { nodeFlags });
      await running.listening();
      return performance.now() - began;
    },
  };
}
