import { Readable } from "node:stream";
import type { Store } from "../../platform/store/store.ts";
import { writeBackup } from "./format.ts";

/** A backup as a response body. If the store is away, this throws before a download has begun. */
export async function backupStream(store: Store, now: number): Promise<Readable> {
  const text = writeBackup(store.snapshot(), now);
  const first = await text.next();
  const stream = Readable.from(text, { objectMode: false });
  stream.unshift(first.value);
  return stream;
}

export function backupFileName(now: number): string {
  return `checkpoint-${new Date(now).toISOString().slice(0, 19).replaceAll(":", "-")}Z.json`;
}
