import type { Services } from "../platform/services.ts";
import type { LiveHub } from "./live.ts";
import type { Views } from "./views.ts";

/** What a route may depend on. */
export interface Web extends Services {
  views: Views;
  live: LiveHub;
}
