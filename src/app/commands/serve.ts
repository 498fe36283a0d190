import { printStaffTexts } from "../practice/terminal.ts";
import { startServer } from "../server.ts";
import type { Config } from "../settings/config.ts";
import { createLog } from "../startup/log.ts";

/** Service managers allow five seconds. Nothing acknowledged depends on a tidy exit. */
const EXIT_WITHIN_MS = 4700;

export async function serve(config: Config): Promise<void> {
  const running = await startServer(config, createLog(config.logLevel));
  stopOnSignal(running.stop);
  console.log(`Checkpoint is listening on ${running.url}`);
  if (running.simulator) {
    console.log("Practice mode: no real texts are sent.");
    printStaffTexts(running.services, running.simulator, console.log);
  }
  if (running.setupLink)
    console.log(`Create the first organiser with this one-time link:\n  ${running.setupLink}`);
}

export function stopOnSignal(stop: () => Promise<void>): void {
  let stopping = false;
  async function shutDown(): Promise<void> {
    // A terminal and npm can each pass the same signal on.
    if (stopping) return;
    stopping = true;
    setTimeout(() => process.exit(0), EXIT_WITHIN_MS);
    await stop();
    process.exit(0);
  }
  process.on("SIGTERM", shutDown).on("SIGINT", shutDown);
}
