import { execSync } from "node:child_process";

// The server runs from source, but a browser needs its scripts compiled.
execSync("npx tsc -p src/browser && npx tsc -p src/browser/service-worker", { stdio: "inherit" });
await import("../../src/cli.ts");
