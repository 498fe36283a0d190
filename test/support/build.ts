import { execSync } from "node:child_process";
import { findChromium, findPostgres } from "./programs.ts";

/** Browser scripts and the command are tested as they ship: compiled. */
export default function build() {
  execSync("npm run --silent build", { stdio: "inherit" });
  console.log(`Browser: ${findChromium() ?? "Chrome"}\nPostgreSQL: ${findPostgres() ?? "none found"}`);
}
