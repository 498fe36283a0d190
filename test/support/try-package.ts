// Installs the package into an empty folder, from a tarball and with `--git` from git too, and checks a player in.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { Agent } from "./agent.ts";
import { launch } from "./process.ts";

const PASSWORD = "only for this trial";
const npm = (cwd: string, ...args: string[]) =>
  execFileSync("npm", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

async function until(look: () => Promise<string | undefined>) {
  for (let tries = 0; tries < 200; tries++, await sleep(100)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Never found: ${look}`);
}

async function checkIn(url: string) {
  const admin = new Agent(url);
  const desk = await (await admin.get("/")).submit("Sign in", { username: "admin", password: PASSWORD });
  const assets = desk.$("script[src], link[href]").map((_, tag) => tag.attribs.src ?? tag.attribs.href);
  for (const path of assets) assert.equal((await admin.fetch(path)).status, 200, path);
  await (await desk.submit("Add player", { name: "Ada", phone: "+44 7700 900001" })).submit("Check in");
  const pin = await until(
    async () => /\b\d{6}\b/.exec((await admin.get("/practice")).text(".bubble.code"))?.[0],
  );
  const result = await (await new Agent(url).get("/verify/447700900001")).submit("Check in", { pin });
  assert.equal(result.text("h1"), "You are checked in");
}

async function tryInstalling(source: string, cwd: string) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  npm(cwd, "install", "--no-audit", "--no-fund", source);
  for (const name of ["typescript", "vitest", "tsx"])
    assert(!existsSync(join(cwd, "node_modules", name)), `${name} was installed`);
  const options = { cwd, script: join(cwd, "node_modules/.bin/checkpoint") };
  const running = launch([], { PORT: "0", ADMIN_PASSWORD: PASSWORD }, options);
  try {
    await checkIn(await running.listening());
  } finally {
    await running.kill("SIGTERM");
  }
  assert.match(readFileSync(join(cwd, "data/db.json"), "utf8"), /"status":"confirmed"/);
  writeFileSync(join(cwd, "roster.csv"), "Name,Phone\nBea,+447700900002\n");
  assert.equal(
    JSON.parse((await launch(["roster", "roster.csv", "--json"], {}, options).exited).stdout).players[0].name,
    "Bea",
  );
  console.log(`Installed from ${source}, and checked a player in.`);
}

const scratch = mkdtempSync(join(tmpdir(), "checkpoint-package-"));
try {
  const tarball = npm(".", "pack", "--silent", "--pack-destination", scratch).trim().split("\n").at(-1);
  await tryInstalling(join(scratch, tarball), join(scratch, "from-tarball"));
  if (process.argv.includes("--git"))
    await tryInstalling(`git+${pathToFileURL(process.cwd())}`, join(scratch, "from-git"));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
