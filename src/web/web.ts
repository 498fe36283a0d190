import type { SignedIn } from "../core/records/staff.ts";
import type { Outcome } from "../core/rules/refusal.ts";
import type { Services } from "../platform/services.ts";
import type { AppContext } from "./context.ts";
import type { LiveHub } from "./live.ts";
import type { Views } from "./views.ts";

/** What a page or an endpoint may depend on. */
export interface Web extends Services {
  views: Views;
  live: LiveHub;
  whoIsSignedIn(ctx: AppContext): Promise<Outcome<SignedIn>>;
}
