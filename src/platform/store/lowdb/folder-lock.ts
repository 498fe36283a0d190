import { statSync } from "node:fs";
import { mkdir, open, rmdir, stat, utimes } from "node:fs/promises";
import { join } from "node:path";
import { lock } from "proper-lockfile";
import { errorCode, StartupError } from "../../errors.ts";
import { ignoreMissing } from "../file/disk.ts";
import { StoreUnavailable } from "../store.ts";

/** A killed process's lock is taken over after this long. */
const STALE_MS = 4000;
const REFRESH_MS = 1000;

// Node turns a file size limit into a failed write, but the lock's exit hook would make it fatal again.
process.on("SIGXFSZ", () => undefined);

export interface FolderLock {
  /** Throws unless the folder is in its place, and no other process has had it since we took it. */
  assertHeld(): void;
  release(): Promise<void>;
}

/** Keeps other processes out of a data folder, which is made if need be. */
export async function lockFolder(folder: string): Promise<FolderLock> {
  try {
    await mkdir(folder, { recursive: true });
    return await take(folder, join(folder, "lock"));
  } catch (error) {
    throw new StartupError(
      errorCode(error) === "ELOCKED"
        ? `Another Checkpoint is already using ${folder}. Stop it first, or set DATA_DIR to another folder.`
        : `The data folder ${folder} cannot be written (${errorCode(error)}). Set DATA_DIR to one that can.`,
      { cause: error },
    );
  }
}

async function take(folder: string, path: string): Promise<FolderLock> {
  await bringToPresent(path);
  let released = false;
  let refresher: NodeJS.Timeout | undefined;
  const unlock = await lock(folder, {
    lockfilePath: path,
    stale: STALE_MS,
    update: REFRESH_MS,
    retries: { retries: 22, factor: 1, minTimeout: 250 },
    // The library gives up for good on a disk that was only away. The handle reaches no lock but our own.
    onCompromised() {
      if (released) return;
      const refresh = (): unknown => handle.utimes(new Date(), new Date()).catch(() => undefined);
      refresher = setInterval(refresh, REFRESH_MS).unref();
    },
  });
  // Taking a lock over replaces it, and while ours is open no other can be given its inode.
  const handle = await open(path, "r");
  const { ino } = await handle.stat({ bigint: true });
  const isHeld = (): boolean => !released && inodeAt(path) === ino;

  return {
    assertHeld() {
      if (!isHeld()) throw new StoreUnavailable("The data folder has gone, or another process has taken it.");
    },
    async release() {
      const held = isHeld();
      released = true;
      clearInterval(refresher);
      await handle.close();
      // A lock that cannot be removed goes stale.
      if (held) await (refresher ? rmdir(path) : unlock()).catch(() => undefined);
    },
  };
}

/** Every write asks, and this takes less time than a turn in the thread pool. */
function inodeAt(path: string): bigint | undefined {
  try {
    return statSync(path, { bigint: true }).ino;
  } catch {
    return undefined;
  }
}

/** After a power cut a clock may start in the past, and a lock from the future would never go stale. */
async function bringToPresent(path: string): Promise<void> {
  const now = new Date();
  const found = await stat(path).catch(ignoreMissing);
  if (found && found.mtimeMs > now.getTime() + 2 * REFRESH_MS) await utimes(path, now, now);
}
