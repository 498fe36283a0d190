import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { cardKeyIn, isMeantAsBib, looksLikeBib } from "../../core/rules/search.ts";
import { tidy } from "../../core/rules/text.ts";
import { bibOrTime } from "../../core/wording/unknown-bibs.ts";
import { playerByBib, searchPlayers } from "../../platform/look-ups/find-players.ts";
import { findOne } from "../../platform/store/store.ts";
import { asStaff } from "../../platform/work.ts";
import { type AtDesk, deskStaff } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { withUnknownBib } from "../../web/record-access.ts";
import { good, seeOther } from "../../web/redirect.ts";
import { field, withQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import { type Sighting, tapOrKeep } from "../unknown-bibs/keep.ts";
import { discardUnknownBib } from "../unknown-bibs/match.ts";
import { answer } from "./answer-view.ts";
import { noticeOfKept, noticeOfTap } from "./notice-view.ts";
import type { DeskWeb } from "./row-view.ts";

/** What a marshal types or scans, whether or not it is anybody's. */
export function bibPages(router: Router, web: DeskWeb): void {
  const { store } = web;

  // Enter in the search box taps the player with that card or exactly that bib, keeps an unknown bib, or else searches.
  router.post("/desk/:checkpoint/find", deskStaff, async (ctx, desk) => {
    const [q, gameId] = [field(ctx, "q"), desk.game.id];
    const linkKey = cardKeyIn(q);
    const player = await (linkKey
      ? findOne(store, "players", { gameId, linkKey })
      : playerByBib(store, gameId, q));
    const how =
      linkKey && player?.phone === null && ({ delivery: "witnessed", reason: "Has no phone" } as const);
    if (player) return sight(ctx, web, desk, { player, ...how });
    if (linkKey) return refuse("card_unknown");
    const finds =
      looksLikeBib(q) && (await searchPlayers(store, gameId, q, { offset: 0, limit: 1 })).length > 0;
    if (isMeantAsBib(q, finds)) return sight(ctx, web, desk, { bib: q });
    return seeOther(ctx, withQuery("/", { checkpoint: desk.checkpoint.id, q }));
  });

  // Notes a time, with a bib or without, or gives a noted time its bib.
  router.post("/desk/:checkpoint/times", deskStaff, async (ctx, desk) => {
    const bib = tidy(field(ctx, "bib"));
    const player = await playerByBib(store, desk.game.id, bib);
    return sight(ctx, web, desk, { player, bib, replaces: field(ctx, "replaces") });
  });

  router.post("/desk/:checkpoint/times/:unknownBib/discard", withUnknownBib(deskStaff), async (ctx, desk) =>
    (await discardUnknownBib(web, desk.staff, desk.unknown.id)).asyncMap((unknown) =>
      answer(ctx, web, desk, [], good(`Discarded ${bibOrTime(unknown)}. Corrections can undo it.`)),
    ),
  );
}

async function sight(ctx: Context, web: DeskWeb, desk: AtDesk, sighting: Sighting): Promise<Outcome<void>> {
  return (await asStaff(web, desk.staff, (work) => tapOrKeep(work, desk, sighting))).asyncMap(
    ({ tapped, kept }) =>
      tapped
        ? answer(ctx, web, desk, [tapped.player], noticeOfTap(tapped))
        : answer(ctx, web, desk, [], noticeOfKept(kept, desk.game)),
  );
}
