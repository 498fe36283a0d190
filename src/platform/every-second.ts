import type { Logger } from "pino";
import { SECOND } from "../core/rules/time.ts";

/** Does a chore once a second, never twice at once. Returns the way to stop. */
export function everySecond(log: Logger, onFailure: string, chore: () => Promise<void>): () => void {
  let busy = false;
  const timer = setInterval(async () => {
    if (busy) return;
    busy = true;
    await chore().catch((err: unknown) => log.error({ err }, onFailure));
    busy = false;
  }, SECOND);
  return () => clearInterval(timer);
}
