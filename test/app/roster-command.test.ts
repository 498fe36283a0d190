// @module-tag process
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../src/platform/package-files.ts";
import { EXPECTED, samplePath } from "../organise/roster/support.ts";

/** Runs the built command in an empty folder, which must stay empty. */
function roster(args, env = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "checkpoint-roster-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const ran = spawnSync(process.execPath, [packagePath("dist/cli.js"), "roster", ...args], {
    cwd,
    env,
    encoding: "utf8",
  });
  expect(readdirSync(cwd)).toEqual([]);
  return ran;
}

test.each(Object.keys(EXPECTED))("%s gives what is expected of it", (name) => {
  const { country, ...result } = EXPECTED[name];
  const { status, stdout } = roster([samplePath(name), "--country", country, "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject(result);
});

test("without --json it lists columns, repairs and problems, in the default country", () => {
  const { stdout } = roster([samplePath("mangled-numbers.csv")], {
    DEFAULT_COUNTRY: "GB",
    VONAGE_NUMBER: "half set up",
  });
  expect(stdout).toContain("Column B (phone): Phone");
  expect(stdout).toMatch(/2 +Lost Zero +\+447700900161 +#1 +Read from “7700900161”/);
  expect(stdout).toContain("7 to import, 5 left out.");
});

test.each([
  [["missing.csv"], "file_unopened", "no such file"],
  [["."], "file_unopened", "a folder"],
  [[samplePath("expected.json")], "file_unsupported", "JSON"],
  [[samplePath("clean.csv"), "--country", "England"], "country_unknown", "such as GB"],
])("%j cannot be read", (args, code, words) => {
  const { status, stdout } = roster([...args, "--json"]);
  expect([status, JSON.parse(stdout)]).toEqual([
    1,
    { players: [], problems: [{ row: null, code, message: expect.stringContaining(words) }] },
  ]);
  expect(roster(args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(words) });
});
