import { open, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { errorCode } from "../../errors.ts";

/** The files hold names and phone numbers. */
export const OWNER_ONLY = 0o600;

/** A new or renamed file is not durable until its folder is. Windows neither needs nor allows this. */
export async function syncFolder(folder: string): Promise<void> {
  if (process.platform !== "win32") await syncFile(folder, "r");
}

export async function syncFile(path: string, mode = "r+"): Promise<void> {
  const handle = await open(path, mode);
  await handle.sync().finally(() => handle.close());
}

export function ignoreMissing(error: unknown): undefined {
  if (errorCode(error) !== "ENOENT") throw error;
  return undefined;
}

/** Whatever happens, the path holds either its old contents or all of the new. */
export async function replaceFile(
  path: string,
  text: AsyncIterable<string>,
  temporary = `${path}.tmp`,
): Promise<void> {
  const file = await open(temporary, "w", OWNER_ONLY);
  try {
    await writeFile(file, text)
      .then(() => file.sync())
      .finally(() => file.close());
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  await syncFolder(dirname(path));
}
