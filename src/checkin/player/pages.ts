import { z } from "zod";
import type { Player } from "../../core/records/games.ts";
import { digitsOf, phoneFromDigits } from "../../core/rules/phones.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { findOne } from "../../platform/store/store.ts";
import { anyone } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { readCookie, writeCookie } from "../../web/cookies.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { latestArrival, visitOf } from "../arrivals/visit.ts";
import { browserOf, linkedAmong } from "./access.ts";
import { checkByWeb, webOutcome } from "./check-by-web.ts";
import { whyNoCode } from "./problems.ts";
import { showCodePage, showPlayerPage } from "./view.ts";

const lastTry = z.object({ phone: z.string(), at: z.number(), outcome: webOutcome });
const RESULT_SHOWN_MS = 30 * MINUTE;

/** The player's own pages. Their addresses can be guessed, so they name nobody without proof. */
export function playersOwnPages(router: Router, web: Web): void {
  const { store, clock } = web;
  const linkedFor = async (ctx: Context, phone: string): Promise<Player[]> =>
    linkedAmong(ctx, await store.find("players", { phone }));

  router.get("/verify/:phone", anyone, async (ctx) => {
    const phone = phoneFromDigits(ctx.params.phone ?? "");
    if (!phone) return refuse("not_found");
    // Named now, so that a button pressed twice is known to be the same browser.
    browserOf(ctx, web);
    const linked = await linkedFor(ctx, phone);
    const visit = await visitOf(store, await latestArrival(store, linked));
    return showCodePage(ctx, web, { phone, visit, linked: visit?.player ?? linked.at(-1) });
  });

  router.post("/check", anyone, async (ctx) => {
    const phone = phoneFromDigits(field(ctx, "phone"));
    if (!phone) return refuse("bad_request");
    const linked = await linkedFor(ctx, phone);
    const outcome = await checkByWeb(web, {
      phone,
      typed: field(ctx, "pin"),
      linked,
      browser: browserOf(ctx, web),
      address: ctx.ip,
    });
    if (outcome === "too_many_failures") return refuse(outcome);
    writeCookie(ctx, "last-try", { phone, at: clock(), outcome }, RESULT_SHOWN_MS);
    return seeOther(ctx, `/result/${digitsOf(phone)}`);
  });

  router.get("/result/:phone", anyone, async (ctx) => {
    const phone = phoneFromDigits(ctx.params.phone ?? "");
    if (!phone) return refuse("not_found");
    const linked = await linkedFor(ctx, phone);
    const latest = await latestArrival(store, linked);
    const cookie = readCookie(ctx, "last-try", lastTry);
    const tried = cookie?.phone === phone && clock() - cookie.at < RESULT_SHOWN_MS ? cookie : undefined;
    // What has happened since the last try, such as a reply by text, matters more than the try.
    const outdated = tried && latest && Math.max(latest.confirmedAt ?? 0, latest.sentAt ?? 0) > tried.at;
    const outcome = outdated ? undefined : tried?.outcome;
    const visit = await visitOf(
      store,
      outcome && "arrivalId" in outcome ? await store.get("arrivals", outcome.arrivalId) : latest,
    );
    const page = {
      phone,
      visit,
      linked: visit ? linked.find(({ id }) => id === visit.player.id) : linked.at(-1),
    };

    if (outcome && "problem" in outcome) return showCodePage(ctx, web, { ...page, ...outcome });
    if (visit?.arrival.status === "confirmed")
      return showPlayerPage(ctx, web, "checkin/player/confirmed", page);
    const waiting = visit?.arrival.status === "pending" || visit?.arrival.status === "sending";
    return showCodePage(ctx, web, {
      ...page,
      problem: page.linked && !waiting ? whyNoCode(latest) : undefined,
    });
  });

  router.get("/card/:key", anyone, async (ctx) => {
    const player = await findOne(store, "players", { linkKey: ctx.params.key ?? "" });
    return player ? showPlayerPage(ctx, web, "checkin/player/card", { linked: player }) : refuse("not_found");
  });
}
