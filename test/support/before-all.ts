import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { initialise } from "./postgres-server.ts";
import { findChromium, findPostgres } from "./programs.ts";

export default function beforeAll({ vite, provide }) {
  // Browser scripts and the command are tested as they ship: compiled.
  execSync("npm run --silent build", { stdio: "inherit" });
  if (vite.config.mode === "quick") return undefined;
  const postgres = findPostgres();
  console.log(`Browser: ${findChromium() ?? "Chrome"}\nPostgreSQL: ${postgres ?? "none found"}`);
  // Then each test that needs it fails, and says so.
  if (!postgres) return undefined;
  const original = initialise();
  provide("postgresOriginal", original);
  return () => rmSync(original, { recursive: true, force: true });
}
