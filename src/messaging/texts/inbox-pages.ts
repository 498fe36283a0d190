import { anyStaff } from "../../web/access.ts";
import { paged } from "../../web/paging.ts";
import { seeOther } from "../../web/redirect.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { dismissText, readInbox } from "./inbox.ts";

export function inboxPages(router: Router, { store, views }: Web): void {
  router.get("/inbox", anyStaff, async (ctx, { staff }) => {
    await views.page(ctx, "messaging/texts/inbox", {
      list: await paged(ctx, (slice) => readInbox(store, staff, slice)),
    });
  });

  router.post("/inbox/:text/dismiss", anyStaff, async (ctx, { staff }) =>
    (await dismissText(store, staff, ctx.params.text ?? "")).map(() => seeOther(ctx, "/inbox")),
  );
}
