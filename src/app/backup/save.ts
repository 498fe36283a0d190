import { rmSync } from "node:fs";
import { open, realpath, stat } from "node:fs/promises";
import { StartupError } from "../../platform/errors.ts";
import { ignoreMissing, replaceFile } from "../../platform/store/file/disk.ts";
import { BACKUP_KIND } from "./format.ts";

const OPENING = new RegExp(String.raw`^\s*\{[^{]*"kind"\s*:\s*"${BACKUP_KIND}"`);
const INTERRUPTIONS = ["SIGINT", "SIGTERM"] as const;

/** Replaces an earlier backup, through a link if need be, but nothing else: a slip must not cost `db.json` or a roster. */
export async function saveBackup(file: string, text: AsyncIterable<string>): Promise<void> {
  const existing = await realpath(file).catch(ignoreMissing);
  if (existing && !(await isBackupOrEmpty(existing)))
    throw new StartupError(`${file} already exists and is not a backup. Choose another name.`);
  const path = existing ?? file;
  const temporary = `${path}.${process.pid}.tmp`;
  // Half a backup holds phone numbers too, and nothing would come back for it.
  const giveUp = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTIONS) process.once(signal, giveUp);
  try {
    await replaceFile(path, text, temporary);
  } finally {
    for (const signal of INTERRUPTIONS) process.off(signal, giveUp);
  }
}

async function isBackupOrEmpty(path: string): Promise<boolean> {
  // A device reads as empty, and a pipe may never open.
  if (!(await stat(path)).isFile()) return false;
  const file = await open(path, "r");
  const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(100) }).finally(() => file.close());
  return bytesRead === 0 || OPENING.test(buffer.toString());
}
