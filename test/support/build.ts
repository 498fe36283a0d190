import { execSync } from "node:child_process";
import { findChromium, findPostgres } from "./programs.ts";

/** Browser scripts and the command are tested as they ship: compiled. */
export default async function build() {
  execSync("npm run --silent build", { stdio: "inherit" });
  // This also unpacks npm's Chromium once, or two test files could each run the other's half-written copy.
  console.log(`Browser: ${(await findChromium()) ?? "Chrome"}\nPostgreSQL: ${await findPostgres()}`);
}
