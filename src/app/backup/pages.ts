import { organiser } from "../../web/access.ts";
import type { Routes } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { backupFileName, backupStream } from "./download.ts";

export function backupRoutes(routes: Routes, { store, clock, views }: Web): void {
  routes.get("/backup", organiser, (ctx) => views.page(ctx, "app/backup/backup"));

  routes.get("/backup/download", organiser, async (ctx) => {
    ctx.body = await backupStream(store, clock());
    ctx.attachment(backupFileName(clock()));
  });
}
