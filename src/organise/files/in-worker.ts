import { once } from "node:events";
import { parentPort, Worker } from "node:worker_threads";
import { err, ok } from "neverthrow";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { errorCode } from "../../platform/errors.ts";
import { KeyedQueue } from "../../platform/keyed-queue.ts";
import { packagePath } from "../../platform/package-files.ts";

type Answer<Read> = { read: Read } | { refusals: Refusal[] };

/** For a worker to call, once. An outcome cannot cross threads as it is. */
export function answerWith<Read>(outcome: Outcome<Read>): void {
  const answer: Answer<Read> = outcome.isOk() ? { read: outcome.value } : { refusals: outcome.error };
  parentPort?.postMessage(answer);
}

const LONGEST_READ_MS = 120_000;
const MOST_HEAP_MB = 1024;
const queue = new KeyedQueue();

/**
 * Reads on another thread, one file at a time, so that no file can hold up the desks or exhaust memory.
 * `script` is compiled, even when the app runs from source: a thread does not inherit the TypeScript loader.
 */
export function inWorker<Read>(script: string, job: object): Promise<Outcome<Read>> {
  return queue.run("file", async () => {
    const worker = new Worker(packagePath(script), {
      workerData: job,
      resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MB },
    });
    try {
      const posted = await once(worker, "message", { signal: AbortSignal.timeout(LONGEST_READ_MS) });
      const answer: Answer<Read> = posted[0];
      return "refusals" in answer ? err(answer.refusals) : ok(answer.read);
    } catch (error) {
      if (["ABORT_ERR", "ERR_WORKER_OUT_OF_MEMORY"].includes(String(errorCode(error))))
        return refuse("file_too_complex");
      throw error;
    } finally {
      await worker.terminate();
    }
  });
}
