import { readdirSync, readFileSync } from "node:fs";
import type { Contact } from "../../core/desk-formats.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { courseOf, routesOf } from "../../platform/look-ups/course.ts";
import { packagePath } from "../../platform/package-files.ts";
import { anyone, anyStaff, deskStaff } from "../../web/access.ts";
import type { Assets } from "../../web/assets.ts";
import { withQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import { rosterAt } from "../desk/roster-view.ts";
import type { DeskWeb } from "../desk/row-view.ts";

const WORKER = "service-worker.js";

/** What a device needs in order to install the desk and work it with no connection. */
export function offlinePages(router: Router, web: DeskWeb, assets: Assets): void {
  const { store, views, clock } = web;
  const worker = workerScript(assets);

  router.get("/device", anyStaff, async (ctx, { session }) => {
    ctx.body = { now: clock(), csrf: session.csrf } satisfies Contact;
  });

  router.get("/desk/:checkpoint/roster", deskStaff, async (ctx, { game, checkpoint }) => {
    ctx.body = await rosterAt(web, { game, checkpoint });
  });

  // The desk with no players and no token in it, which the script fills from the device's own roster.
  router.get("/desk/:checkpoint/stored", deskStaff, async (ctx, { staff, game, checkpoint }) => {
    const choices = (await courseOf(store, game.id)).filter(({ id }) => mayWork(staff, id));
    const here = withQuery("/", { checkpoint: checkpoint.id });
    const page = {
      me: staff,
      game,
      checkpoint,
      choices,
      routes: await routesOf(store, game.id),
      here,
      stored: true,
      list: { items: [] },
    };
    ctx.set("X-Release", assets.prefix);
    ctx.body = views.fragment("checkin/desk/desk", page);
    ctx.type = "html";
  });

  router.get("/offline", anyone, async (ctx) => {
    ctx.body = views.fragment("checkin/offline/no-connection", {});
    ctx.type = "html";
  });

  // A worker controls only what lies under its own address, so it cannot live among the assets.
  router.get(`/${WORKER}`, anyone, async (ctx) => {
    ctx.body = worker;
    ctx.type = "js";
  });

  router.get("/manifest.webmanifest", anyone, async (ctx) => {
    ctx.body = manifest(assets);
    ctx.type = "application/manifest+json";
  });
}

/** It names its release, so each release changes its text, which is what makes a browser replace it. */
function workerScript({ prefix, assembled }: Assets): string {
  const scripts = readdirSync(packagePath("dist/browser"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".js") && name !== WORKER)
    .map((name) => `/${name.replaceAll("\\", "/")}`);
  // Leaflet is larger than all the rest together, and no desk uses it.
  const needed = assembled.filter((path) => !path.startsWith("/leaflet"));
  const files = [...scripts, ...needed, "/icon.svg"].map((path) => prefix + path);
  const code = readFileSync(packagePath(`dist/browser/${WORKER}`), "utf8");
  return `const RELEASE = ${JSON.stringify({ prefix, files })};\n${code}`;
}

function manifest({ prefix }: Assets): object {
  const icons = ["any", "maskable"].flatMap((purpose) =>
    [192, 512].map((size) => ({
      src: `${prefix}/icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: "image/png",
      purpose,
    })),
  );
  return {
    id: "/",
    name: "Checkpoint",
    description: "Check players in, with or without a connection.",
    start_url: "/",
    scope: "/",
    display: "standalone",
    background_color: "#f4f5f9",
    theme_color: "#3a32b8",
    icons,
  };
}
