import type { SignedIn } from "../../core/records/staff.ts";
import { signOut } from "../../staff/sessions/access.ts";
import { anyone, anyStaff } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Access, Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";

/** A device whose sign-in has run out still holds a roster, so it too may sign out. */
const staffOrLapsed: Access<SignedIn | undefined> = {
  name: "anyone",
  async admit(ctx, web, readBody) {
    const access = (await web.whoIsSignedIn(ctx)).isOk() ? anyStaff : anyone;
    return access.admit(ctx, web, readBody);
  },
};

export function signOutPages(router: Router, { views, store }: Web): void {
  router.post("/logout", staffOrLapsed, async (ctx, signedIn) => {
    // The desk's script keeps this count in a cookie, so the warning works from any page, with or without script.
    const waiting = Number(/^\d{1,6}$/.exec(ctx.cookies.get("taps_waiting") ?? "")?.[0] ?? 0);
    const choice = field(ctx, "taps");
    if (waiting > 0 && choice !== "keep" && choice !== "discard")
      return views.page(ctx, "checkin/offline/sign-out", { waiting });
    const keepsTaps = waiting > 0 && choice === "keep";
    if (signedIn) await signOut(ctx, store, signedIn.session);
    clearDevice(ctx, keepsTaps, choice === "discard");
    seeOther(
      ctx,
      "/login",
      `You are signed out.${keepsTaps ? " The taps will be sent after the next sign-in." : ""}`,
    );
  });
}

/** The header clears all or nothing, and only over HTTPS. The sign-in page's script reads the cookie. */
function clearDevice(ctx: Context, keepsTaps: boolean, discardsTaps: boolean): void {
  if (!keepsTaps) {
    ctx.set("Clear-Site-Data", '"storage"');
    ctx.cookies.set("taps_waiting", null, { signed: false });
  }
  ctx.cookies.set("forget", discardsTaps ? "all" : "roster", {
    httpOnly: false,
    signed: false,
    sameSite: "lax",
    maxAge: 60_000,
  });
}
