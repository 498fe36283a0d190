// Loaded into the app's process before anything else, to make its disk misbehave.
import { existsSync } from "node:fs";
import { open } from "node:fs/promises";

const probe = await open(process.execPath);
const fileHandle = Object.getPrototypeOf(probe);
await probe.close();

const { appendFile } = fileHandle;
const { DISK_FULL_FLAG, DISK_FORGETS } = process.env;

fileHandle.appendFile = async function (data, ...rest) {
  if (existsSync(DISK_FULL_FLAG)) {
    await appendFile.call(this, data.slice(0, data.length / 2));
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  }
  // Breaks the promise that what is acknowledged is stored, to show that the audit notices.
  if (DISK_FORGETS && String(data).startsWith("[[") && String(data).includes(DISK_FORGETS)) {
    // Only those rows: a line also holds other commits, without which the game could not go on.
    const kept = JSON.parse(data).filter((write) => !JSON.stringify(write).includes(DISK_FORGETS));
    const line = JSON.stringify(kept);
    return appendFile.call(this, `${line}${" ".repeat(data.length - Buffer.byteLength(line) - 1)}\n`);
  }
  return appendFile.call(this, data, ...rest);
};
