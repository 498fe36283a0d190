import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { KeyedQueue } from "../../keyed-queue.ts";
import type { Run } from "./connection.ts";

const LONGEST_WAIT_MS = 50;

/** The number of an advisory lock, as SQL. */
export function lockId(name: string): string {
  return `'${createHash("sha256").update(name).digest().readBigInt64BE()}'::bigint`;
}

/** Every running app shares this lock, and a restore needs it alone. */
export const RUNNING = lockId("store:running");

/**
 * Named locks across processes. All of a process's locks are held by one connection, which is never left
 * waiting for one, so any number can be held without using up connections. They end with the process.
 */
export class Locks {
  readonly #turns = new KeyedQueue();
  readonly #held = new Set<string>();
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  hold<R>(key: string, work: () => Promise<R>): Promise<R> {
    const id = lockId(`exclusive:${key}`);
    return this.#turns.run(key, async () => {
      for (let wait = 2; !(await tryLock(this.#run, id)); wait = Math.min(wait * 2, LONGEST_WAIT_MS))
        await sleep(wait);
      this.#held.add(id);
      try {
        return await work();
      } finally {
        this.#held.delete(id);
        // This fails only with the connection, and then the lock has gone too.
        await this.#run(`SELECT pg_advisory_unlock(${id})`).catch(() => undefined);
      }
    });
  }

  /** Work that outlived a lost connection gets its lock back, unless another process was quicker. */
  async retake(run: Run): Promise<void> {
    for (const id of this.#held) await tryLock(run, id);
  }
}

async function tryLock(run: Run, id: string): Promise<boolean> {
  const [row] = await run<{ taken: boolean }>(`SELECT pg_try_advisory_lock(${id}) AS taken`);
  return row?.taken === true;
}
