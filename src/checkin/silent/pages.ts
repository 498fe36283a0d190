import { ok } from "neverthrow";
import { digitsOf, phoneFromDigits } from "../../core/rules/phones.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { anyone, narrow } from "../../web/access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import { browserOf, holderOf } from "../player/access.ts";
import type { PlayerWeb } from "../player/game-view.ts";
import { showPlayerPage } from "../player/view.ts";
import { keepTrusts } from "../trust/access.ts";
import { finishSilentCheck, skipSilentCheck, startSilentCheck } from "./silent-check.ts";

/** Everyone else gets the same refusal, whether or not the number is playing. */
const linkHolder = narrow(anyone, "holder of a link", async (ctx, web) => {
  const phone = phoneFromDigits(ctx.params.phone ?? "");
  const linked = phone ? (await holderOf(ctx, web, phone)).linked : [];
  if (!phone || linked.length === 0) return refuse("silent_other_browser");
  return ok({ phone, linked, browser: browserOf(ctx, web), codePage: `/verify/${digitsOf(phone)}` });
});

export function silentPages(router: Router, web: PlayerWeb): void {
  // The script is told the address and goes there itself: `form-action` forbids a form to be redirected off-site.
  router.post("/silent/:phone/start", linkHolder, async (ctx, holder) => {
    if (ctx.get("X-Requested-With") !== "") {
      ctx.body = { url: (await startSilentCheck(web, holder)) ?? holder.codePage };
      return;
    }
    await skipSilentCheck(web, holder, "no_script");
    seeOther(ctx, holder.codePage);
  });

  router.post("/silent/:phone/skip", linkHolder, async (ctx, holder) => {
    await skipSilentCheck(web, holder, "declined");
    seeOther(ctx, holder.codePage);
  });

  // The network's answer is in the address's fragment, so the page's script has to post it.
  router.get("/silent/:phone/return", linkHolder, (ctx, { phone, linked }) =>
    showPlayerPage(ctx, web, "checkin/silent/return", { phone, linked: linked.at(-1) }),
  );

  router.post("/silent/:phone/return", linkHolder, async (ctx, holder) => {
    const answer = { requestId: field(ctx, "request_id"), code: field(ctx, "code") };
    return (await finishSilentCheck(web, holder, answer)).map((trustIds) => {
      keepTrusts(ctx, trustIds);
      return seeOther(ctx, `/result/${digitsOf(holder.phone)}`);
    });
  });
}
