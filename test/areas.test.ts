import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

/** From the top. */
const LAYERS = "app api organise results safety checkin staff messaging web platform core".split(" ");
const AREAS = [...LAYERS, "browser", "simulator"];

function mayImport(area: string, target: string) {
  if (area === target || target === "core") return true;
  if (target === "simulator") return area === "app";
  return LAYERS.includes(area) && LAYERS.indexOf(area) < LAYERS.indexOf(target);
}

/** Lints these files of `src`, each holding one line, with the project's own set-up. Gives those refused. */
function refusedAmong(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), "checkpoint-areas-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ["biome.json", "imports.grit"]) copyFileSync(name, join(root, name));
  for (const [path, line] of Object.entries(files)) {
    mkdirSync(join(root, "src", dirname(path)), { recursive: true });
    writeFileSync(join(root, "src", path), line);
  }
  const biome = resolve("node_modules/@biomejs/biome/bin/biome");
  const flags = ["--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const { stdout } = spawnSync(process.execPath, [biome, "lint", ...flags, "src"], {
    cwd: root,
    encoding: "utf8",
  });
  return [...stdout.matchAll(/title=plugin,file=[^,]*?src.([^,]+)/g)].map(([, path]) => path).sort();
}

test("src holds the areas and cli.ts, and views and tests keep to the same areas", () => {
  const others = (folder: string) =>
    readdirSync(folder).filter((name) => !AREAS.includes(name) && !name.endsWith(".test.ts"));
  expect(readdirSync("src").sort()).toEqual([...AREAS, "cli.ts"].sort());
  expect(others("views")).toEqual([]);
  expect(others("test")).toEqual(["bench", "samples", "support"]);
});

test("the linter refuses every import that runs against the order, and no other", () => {
  const pairs = AREAS.flatMap((area) => AREAS.map((target) => [area, target]));
  const pathOf = ([area, target]) => `${area}/some/${target}-pages.ts`;
  const files = pairs.map((pair) => [pathOf(pair), `export type { A } from "../../${pair[1]}/a.ts";`]);
  const against = pairs.filter(([area, target]) => !mayImport(area, target));
  expect(refusedAmong(Object.fromEntries(files))).toEqual(against.map(pathOf).sort());
});

test("it also keeps HTTP from use cases, I/O from the core, and the SDK and the drivers in their place", () => {
  const refused = {
    "checkin/koa.ts": 'import "koa";',
    "checkin/preview.ts": 'import "../web/request.ts";',
    "checkin/tap.ts": 'import "./desk/row-view.ts";',
    "core/files.ts": 'import "node:fs";',
    "core/later.ts": 'await import("../platform/ids.ts");',
    "messaging/send.ts": 'import "@vonage/verify2";',
    "platform/store/send.ts": 'import "@vonage/verify2";',
    "platform/vonage/pool.ts": 'import "pg";',
    "app/open.ts": 'import "../platform/store/postgres/pool.ts";',
  };
  const allowed = {
    "checkin/pages.ts": 'import "../web/request.ts";',
    "platform/vonage/client.ts": 'import "@vonage/verify2";',
    "platform/store/postgres/pool.ts": 'import "pg";',
  };
  expect(refusedAmong({ ...refused, ...allowed })).toEqual(Object.keys(refused).sort());
});
