import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Middleware } from "koa";
import serve from "koa-static";
import { packagePath } from "../platform/package-files.ts";
import type { State } from "./context.ts";

export interface Assets {
  /** Changes whenever a page, style or script does, so that whatever is under it can be cached for good. */
  prefix: string;
  /** Small enough to go inside a player's page, which then takes a single request. */
  playerStyles: string;
  /** Goes inside those that watch for a tap or ask for a position. */
  playerScript: string;
  /** The files under the prefix that are put together at start, and so are in no folder. */
  assembled: string[];
  middleware: Middleware<State>;
}

const ASSET_PATH = /^\/assets\/\w+(\/[\w./-]+)$/;

export function loadAssets(): Assets {
  const playerStyles = stylesIn("public/styles/base");
  const playerScript = readFileSync(packagePath("dist/browser/player.js"), "utf8").replace(
    /^\s*(\/[/*].*\s*)*/gm,
    "",
  );
  const { resolve } = createRequire(import.meta.url);
  const library = (file: string): string => readFileSync(resolve(file), "utf8");
  const reader = resolve("zxing-wasm/reader/zxing_reader.wasm");
  const hashes = dirname(resolve("@noble/hashes/sha2.js"));
  const assembled = new Map<string, string | Buffer>([
    ["/app.css", playerStyles + stylesIn("public/styles")],
    ["/idiomorph.js", library("idiomorph/dist/idiomorph.esm.js")],
    ["/leaflet.js", library("leaflet/dist/leaflet-src.esm.js")],
    ["/leaflet.css", library("leaflet/dist/leaflet.css")],
    ["/zxing/reader.wasm", readFileSync(reader)],
    ...["reader/index.js", "share.js"].map(
      (file) => [`/zxing/${file}`, library(join(reader, "../../es", file))] as const,
    ),
    ...["sha2.js", "_md.js", "_u64.js", "utils.js"].map(
      (file) => [`/hashes/${file}`, library(join(hashes, file))] as const,
    ),
    ["/search.js", readFileSync(packagePath("dist/core/rules/search.js"), "utf8")],
    ["/text.js", readFileSync(packagePath("dist/core/rules/text.js"), "utf8")],
  ]);
  const prefix = `/assets/${hashOf(["views", "public", "dist/browser"], assembled.values())}`;
  const scripts = serve(packagePath("dist/browser"));
  const files = serve(packagePath("public"));

  const middleware: Middleware<State> = async (ctx, next) => {
    // koa-static looks on disk for every request that it sees, so it sees only these.
    const path = ASSET_PATH.exec(ctx.path)?.[1];
    if (path === undefined) return next();
    const current = ctx.path.startsWith(prefix);
    if (assembled.has(path)) {
      ctx.type = path.slice(path.lastIndexOf("."));
      ctx.body = assembled.get(path);
    } else {
      ctx.path = path;
      await (path.endsWith(".js") ? scripts : files)(ctx, async () => undefined);
    }
    if (current && ctx.status === 200) ctx.set("Cache-Control", "public, max-age=31536000, immutable");
  };
  return { prefix, playerStyles, playerScript, assembled: [...assembled.keys()], middleware };
}

/** The stylesheet is written in parts, one for each feature, and served as one. */
function stylesIn(folder: string): string {
  return readdirSync(packagePath(folder))
    .filter((name) => name.endsWith(".css"))
    .sort()
    .map((name) => readFileSync(packagePath(`${folder}/${name}`), "utf8"))
    .join("")
    .replace(/\/\*[\s\S]*?\*\//g, "")
    .replace(/\s+/g, " ");
}

function hashOf(folders: readonly string[], texts: Iterable<string | Buffer>): string {
  const hash = createHash("sha256");
  for (const text of texts) hash.update(text);
  for (const folder of folders.map(packagePath)) {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
      /\.\w+$/.test(name),
    );
    for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest("hex").slice(0, 12);
}
