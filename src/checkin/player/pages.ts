import { ok } from "neverthrow";
import { isWaiting } from "../../core/rules/arrivals.ts";
import { phoneFromDigits } from "../../core/rules/phones.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { findOne } from "../../platform/store/store.ts";
import { anyone, narrow, ownPages } from "../../web/access.ts";
import { field, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import { latestArrival, visitOf } from "../arrivals/visit.ts";
import { trustsHeld } from "../trust/access.ts";
import { confirmByPress } from "../trust/press.ts";
import { browserOf, holderOf } from "./access.ts";
import { checkByWeb } from "./check-by-web.ts";
import type { PlayerWeb } from "./game-view.ts";
import { whyNoCode } from "./problems.ts";
import { lastTryOf, seeResult } from "./result-view.ts";
import { newsOf, showCodePage, showConfirmed, showPlayerPage } from "./view.ts";

const phoneInAddress = narrow(anyone, anyone.name, async (ctx, web) => {
  const phone = phoneFromDigits(ctx.params.phone ?? "");
  return phone ? ok(await holderOf(ctx, web, phone)) : refuse("not_found");
});

/** Everyone else gets the same refusal, whether or not the number is playing. */
const trustedPhone = narrow(ownPages, "trusted phone", async (ctx, web) => {
  const phone = phoneFromDigits(field(ctx, "phone"));
  const trusts = phone ? await trustsHeld(ctx, web, { phone }) : [];
  return phone && trusts.length > 0 ? ok({ phone, trusts }) : refuse("not_trusted");
});

/** The player's own pages. Their addresses can be guessed, so they name nobody without proof. */
export function playersOwnPages(router: Router, web: PlayerWeb): void {
  const { store } = web;

  router.get("/verify/:phone", phoneInAddress, async (ctx, holder) => {
    const { linked } = holder;
    const latest = await latestArrival(store, linked);
    const chosen = linked.find(
      ({ id, linkKey }) => id === query(ctx, "player") || linkKey === query(ctx, "k"),
    );
    const visit = !chosen || (latest && isWaiting(latest)) ? await visitOf(store, latest) : undefined;
    return showCodePage(ctx, web, holder, {
      latest,
      visit,
      linked: visit?.player ?? chosen ?? linked.at(-1),
    });
  });

  // An open page asks, to learn that its player has been tapped.
  router.get("/verify/:phone/news", phoneInAddress, async (ctx, { linked }) => {
    ctx.body = newsOf(await latestArrival(store, linked));
  });

  router.post("/check", anyone, async (ctx) => {
    const phone = phoneFromDigits(field(ctx, "phone"));
    if (!phone) return refuse("bad_request");
    const { linked } = await holderOf(ctx, web, phone);
    const guess = { phone, typed: field(ctx, "pin"), linked, browser: browserOf(ctx, web), address: ctx.ip };
    return (await checkByWeb(web, guess)).map((check) => seeResult(ctx, web, phone, check));
  });

  router.post("/confirm", trustedPhone, async (ctx, { phone, trusts }) => {
    const outcome = (await confirmByPress(web, trusts, field(ctx, "checkpoint") || undefined)).match(
      ({ player, arrival }) => ({ playerId: player.id, arrivalId: arrival.id }),
      () => ({ problem: "not_tapped" }) as const,
    );
    seeResult(ctx, web, phone, { outcome });
  });

  router.get("/result/:phone", phoneInAddress, async (ctx, holder) => {
    const { phone, linked } = holder;
    const latest = await latestArrival(store, linked);
    const tried = lastTryOf(ctx, web, phone);
    // What has happened since the last try, such as a reply by text, matters more than the try.
    const outdated = tried && latest && Math.max(latest.confirmedAt ?? 0, latest.sentAt ?? 0) > tried.at;
    const outcome = outdated ? undefined : tried?.outcome;
    const passed = outcome && "playerId" in outcome ? outcome : undefined;
    if (passed && !passed.arrivalId)
      return showCodePage(ctx, web, holder, {
        linked: linked.find(({ id }) => id === passed.playerId),
        joined: true,
        latest,
      });

    const visit = await visitOf(
      store,
      passed?.arrivalId ? await store.get("arrivals", passed.arrivalId) : latest,
    );
    const page = {
      latest,
      visit,
      linked: visit ? linked.find(({ id }) => id === visit.player.id) : linked.at(-1),
    };
    if (outcome && "problem" in outcome) return showCodePage(ctx, web, holder, { ...page, ...outcome });
    if (visit?.arrival.status === "confirmed") return showConfirmed(ctx, web, holder, { ...page, visit });
    const problem = page.linked && !(visit && isWaiting(visit.arrival)) ? whyNoCode(latest) : undefined;
    return showCodePage(ctx, web, holder, { ...page, problem });
  });

  router.get("/card/:key", anyone, async (ctx) => {
    const player = await findOne(store, "players", { linkKey: ctx.params.key ?? "" });
    return player ? showPlayerPage(ctx, web, "checkin/player/card", { linked: player }) : refuse("not_found");
  });
}
