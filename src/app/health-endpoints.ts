import { anyone } from "../web/access.ts";
import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";

export function healthEndpoints(router: Router, { store, clock }: Web): void {
  // Callers share a write that is under way, so that a flood of them cannot crowd out the desks.
  let probe: Promise<void> | undefined;

  router.get("/healthz", anyone, async (ctx) => {
    probe ??= store
      .transact(async (tx) => tx.put("settings", { id: "health", value: String(clock()) }))
      .finally(() => {
        probe = undefined;
      });
    await probe;
    ctx.body = { status: "ok" };
  });
}
