import { chmodSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { findPostgres } from "./programs.ts";

test.each([
  { version: "18.6", folderMode: 0o755, chosen: true },
  { version: "14.23", folderMode: 0o755, chosen: false },
  // Root runs the server as another user, to whom this folder is closed.
  { version: "18.6", folderMode: 0o700, chosen: process.getuid?.() !== 0 },
])("PostgreSQL $version on the PATH is chosen: $chosen (case %#)", ({ version, folderMode, chosen }) => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "checkpoint-programs-")));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  const program = join(folder, "postgres");
  writeFileSync(program, `#!/bin/sh\necho "postgres (PostgreSQL) ${version}"\n`);
  chmodSync(program, 0o755);
  chmodSync(folder, folderMode);
  vi.stubEnv("PATH", folder);
  expect(findPostgres() === folder).toBe(chosen);
});
