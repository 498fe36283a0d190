import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import pino from "pino";
import { onTestFinished } from "vitest";
import { openStore } from "../../../src/platform/store/open.ts";
import { newLocation } from "../../support/postgres.ts";
import { checkpoint, game } from "./rows.ts";

export const silent = pino({ level: "silent" });

/** Opens a store until the test ends. */
export async function open(location, log = silent) {
  const store = await openStore(location, log);
  onTestFinished(() => store.close());
  return store;
}

/** A store with a game, `g`, and its checkpoint, `c`. */
export async function openWithGame(kind) {
  const location = await newLocation(kind);
  const store = await open(location);
  await put(store, { games: [game("g")], checkpoints: [checkpoint("c")] });
  return { store, location };
}

export function put(store, rowsByTable) {
  return store.transact(async (tx) => {
    for (const [table, rows] of Object.entries(rowsByTable)) for (const row of rows) tx.put(table, row);
  });
}

export async function ids(rows) {
  return (await rows).map((row) => row.id);
}

export function times(count, make) {
  return Array.from({ length: count }, (_, n) => make(n));
}

export function increment(store, id = "counter") {
  return store.transact(async (tx) => {
    const value = Number((await tx.get("settings", id))?.value ?? 0) + 1;
    tx.put("settings", { id, value: String(value) });
    return value;
  });
}

/** A promise that a test settles when it chooses. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export function listen(store) {
  const heard = [];
  store.subscribe((changes) => heard.push(...(changes === "unknown" ? [changes] : changes)));
  return heard;
}

/** Runs a job of `child.ts` in a process of its own, and collects the lines that it prints. */
export function startChild(job, location, { shell = "" } = {}) {
  const script = fileURLToPath(new URL("child.ts", import.meta.url));
  const command = [process.execPath, "--import", "tsx", script, job, JSON.stringify(location)];
  const [program, ...args] = shell ? ["sh", "-c", `${shell}; exec "$@"`, "sh", ...command] : command;
  const child = spawn(program, args, {
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, ...(shell && { TSX_DISABLE_CACHE: "1" }) },
  });
  const lines: string[] = [];
  createInterface(child.stdout).on("line", (line) => lines.push(line));
  const ended = once(child, "close");
  const kill = async () => {
    child.kill("SIGKILL");
    await ended;
  };
  onTestFinished(kill);
  return { lines, kill, ended };
}
