import { execSync } from "node:child_process";

// The server runs from source, but a browser's scripts and the roster's worker must be compiled.
execSync("npm run --silent build", { stdio: "inherit" });
await import("../../src/cli.ts");
