import { anyStaff } from "../../web/access.ts";
import { paged } from "../../web/paging.ts";
import { seeOther } from "../../web/redirect.ts";
import type { Routes } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { dismissText, readInbox } from "./inbox.ts";

export function inboxRoutes(routes: Routes, { store, views }: Web): void {
  routes.get("/inbox", anyStaff, async (ctx, { staff }) => {
    await views.page(ctx, "messaging/texts/inbox", {
      list: await paged(ctx, (slice) => readInbox(store, staff, slice)),
    });
  });

  routes.post("/inbox/:text/dismiss", anyStaff, async (ctx, { staff }) =>
    (await dismissText(store, staff, ctx.params.text ?? "")).map(() => seeOther(ctx, "/inbox")),
  );
}
