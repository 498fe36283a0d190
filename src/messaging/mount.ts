import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { inboxPages } from "./texts/inbox-pages.ts";
import { type Webhooks, webhookEndpoints } from "./webhook-endpoints.ts";

export function mountMessaging(router: Router, web: Web, webhooks: Webhooks): void {
  webhookEndpoints(router, web, webhooks);
  inboxPages(router, web);
}
