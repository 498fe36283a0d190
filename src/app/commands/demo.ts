import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { newSecret } from "../../platform/ids.ts";
import { startDemo } from "../demo/start-demo.ts";
import { printStaffTexts } from "../practice/terminal.ts";
import { readConfig } from "../settings/config.ts";
import type { Environment } from "../settings/env-file.ts";
import { createLog } from "../startup/log.ts";
import { stopOnSignal } from "./serve.ts";

/** Takes only these settings, so that it can never reach a real account or store. */
export async function demo(env: Environment): Promise<void> {
  const { PORT, HOST, ADMIN_PASSWORD, LOG_LEVEL = "warn", MAP_TILES, MAP_ATTRIBUTION } = env;
  const folder = mkdtempSync(join(tmpdir(), "checkpoint-demo-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  const password = ADMIN_PASSWORD ?? newSecret(12);
  const config = readConfig({
    PORT,
    HOST,
    LOG_LEVEL,
    MAP_TILES,
    MAP_ATTRIBUTION,
    ADMIN_PASSWORD: password,
    DATA_DIR: folder,
    DEFAULT_COUNTRY: "GB",
    VONAGE_RATE: "1000",
  });

  console.log("Playing the first part of a sample race…");
  const starting = startDemo(config, createLog(config.logLevel));
  stopOnSignal(async () => (await starting).stop());
  // Closing the terminal would otherwise end the process without its exit handler.
  process.once("SIGHUP", () => process.exit(0));
  const { url, services, simulator } = await starting;
  if (simulator) printStaffTexts(services, simulator, console.log);
  console.log(
    [
      `Checkpoint is listening on ${url}`,
      `Sign in as admin with ${ADMIN_PASSWORD ? "your ADMIN_PASSWORD." : `the password ${password}`}`,
      "Bibs 1 to 6 are waiting at your desk. Tap one, then find its code under Phones.",
      "Practice mode: no real texts are sent. Ctrl+C ends the demo and removes its data.",
    ].join("\n"),
  );
}
