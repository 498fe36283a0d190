import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { err, ok } from "neverthrow";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { errorCode } from "../../platform/errors.ts";
import { inTurns } from "../../platform/in-turns.ts";
import { KeyedQueue } from "../../platform/keyed-queue.ts";
import { packagePath } from "../../platform/package-files.ts";
import type { Entry } from "./entries.ts";
import type { ReadOptions, Roster } from "./read-roster.ts";

export interface Job {
  bytes: Uint8Array;
  options: ReadOptions;
}

/** Entries travel as JSON, so that the receiver can unpack them a few at a time. */
export type Answer = { outline: Omit<Roster, "entries">; entries: string[] } | { refusals: Refusal[] };

/** Compiled, even when the app runs from source: a thread does not inherit the TypeScript loader. */
const WORKER = "dist/organise/roster/worker.js";
const LONGEST_READ_MS = 120_000;
const MOST_HEAP_MB = 1024;
const queue = new KeyedQueue();

/** Reads on another thread, one file at a time, so that no file can hold up the desks or exhaust memory. */
export async function readInWorker(bytes: Uint8Array, options: ReadOptions): Promise<Outcome<Roster>> {
  const answer = await queue.run("roster", () => ask({ bytes, options }));
  if (!answer) return refuse("file_too_complex");
  if ("refusals" in answer) return err(answer.refusals);
  const entries: Entry[] = [];
  await inTurns(answer.entries, (json) => entries.push(JSON.parse(json)));
  return ok({ ...answer.outline, entries });
}

async function ask(job: Job): Promise<Answer | undefined> {
  const worker = new Worker(packagePath(WORKER), {
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MB },
  });
  try {
    const [answer] = await once(worker, "message", { signal: AbortSignal.timeout(LONGEST_READ_MS) });
    return answer;
  } catch (error) {
    if (["ABORT_ERR", "ERR_WORKER_OUT_OF_MEMORY"].includes(String(errorCode(error)))) return undefined;
    throw error;
  } finally {
    await worker.terminate();
  }
}
