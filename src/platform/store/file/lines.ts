import type { FileHandle } from "node:fs/promises";
import { StringDecoder } from "node:string_decoder";

/** A file's lines, a few at a time. Unlike `readline`, it splits at line feeds alone and never reads ahead. */
export async function* linesOf(file: FileHandle): AsyncGenerator<string[]> {
  const buffer = Buffer.alloc(64 * 1024);
  const decoder = new StringDecoder("utf8");
  let unfinished = "";
  for (let position = 0; ; ) {
    const { bytesRead } = await file.read({ buffer, position });
    if (bytesRead === 0) break;
    position += bytesRead;
    const lines = decoder.write(buffer.subarray(0, bytesRead)).split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield lines.filter((line) => line !== "");
  }
  if (unfinished !== "") yield [unfinished];
}
