import { copyFile, mkdtemp, readdir } from "node:fs/promises";
import { join } from "node:path";
import { syncFile, syncFolder } from "../file/disk.ts";

/** Copies `db.json` and its journals to a new folder beside them, and says where that is. */
export async function copyAside(path: string, prefix: string): Promise<string> {
  const aside = await mkdtemp(join(path, `${prefix}-`));
  for (const name of await readdir(path)) {
    if (!/\.jsonl?$/.test(name)) continue;
    await copyFile(join(path, name), join(aside, name));
    await syncFile(join(aside, name));
  }
  await syncFolder(aside);
  await syncFolder(path);
  return aside;
}
