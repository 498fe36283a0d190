import { organiser } from "../../web/access.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { backupFileName, backupStream } from "./download.ts";

export function backupPages(router: Router, { store, clock, views }: Web): void {
  router.get("/backup", organiser, (ctx) => views.page(ctx, "app/backup/backup"));

  router.get("/backup/download", organiser, async (ctx) => {
    ctx.body = await backupStream(store, clock());
    ctx.attachment(backupFileName(clock()));
  });
}
