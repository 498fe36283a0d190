import { readFileSync } from "node:fs";
import { errorCode, StartupError } from "../../platform/errors.ts";
import { parseEnvFile } from "./env-syntax.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** The environment laid over the file. Empty values are left out, since they count as unset. */
export function readEnvironment(path: string, environment: Environment): Environment {
  const parsed = parseEnvFile(readText(path));
  if (parsed.isErr())
    throw new StartupError([`Mend these lines of ${path}:`, ...parsed.error].join("\n  - "));
  const entries = [...parsed.value, ...Object.entries(environment)];
  return Object.fromEntries(entries.filter(([, value]) => value?.trim()));
}

function readText(path: string): string {
  try {
    const bytes = readFileSync(path);
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return "";
    throw new StartupError(
      `${path} cannot be read (${errorCode(error)}). Mend its permissions, or remove it.`,
    );
  }
}

/** Windows tools write UTF-16 without being asked. It shows in a byte order mark, or in half the bytes being zero. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}
