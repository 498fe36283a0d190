import { ok } from "neverthrow";
import { isInDoubt } from "../../core/rules/flags.ts";
import { toLocalInput } from "../../core/rules/local-time.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { remarksOn } from "../../core/wording/flags.ts";
import { staffNames } from "../../platform/look-ups/staff.ts";
import { scorecardsOf } from "../../platform/scoreboard/load.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { gameOrganiser, type InGame, narrow } from "../../web/access.ts";
import { paged } from "../../web/paging.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, ownPath, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { correctTime, ruleOn } from "./decide.ts";
import {
  type Case,
  findingsIn,
  inReviewOrder,
  type Riddle,
  type Sign,
  withLikelyPlayers,
} from "./findings.ts";

const TABS = ["open", "unknown", "extra", "later", "unplaced", "signs", "decided"] as const;
const RULINGS = [
  ["accept", "accepted", "Accepted"],
  ["reject", "rejected", "Rejected"],
] as const;

const reviewer = narrow(gameOrganiser, "organiser", async (ctx, { store }, visitor) => {
  const arrival = await store.get("arrivals", ctx.params.arrival ?? "");
  const player = arrival?.gameId === visitor.game.id && (await store.get("players", arrival.playerId));
  const [card] = player ? await scorecardsOf(store, visitor, [player]) : [];
  const stop = card?.visits.find((each) => each.arrival.id === arrival?.id);
  return card && stop ? ok({ ...visitor, card, player: card.player, stop }) : refuse("arrival_unknown");
});

export function reviewPages(router: Router, web: Web, boards: Scoreboards): void {
  const { store, views } = web;
  const helpers = async (): Promise<object> => ({ remarksOn, isInDoubt, nameOf: await staffNames(store) });
  const pageOf = ({ game, stop }: InGame & Case): string => `/games/${game.id}/review/${stop.arrival.id}`;

  router.get("/games/:game/review", gameOrganiser, async (ctx, { game }) => {
    const results = await boards.of(game.id).results();
    if (!results) return refuse("game_unknown");
    const findings = await findingsIn(results);
    const unknown = await store.find(
      "unknownBibs",
      { gameId: game.id, open: true },
      { orderBy: "arrivedAt" },
    );
    const first = findings.open.length === 0 && unknown.length > 0 ? "unknown" : "open";
    const show = TABS.find((tab) => tab === query(ctx, "show")) ?? first;
    const list = await paged<Case | Sign | Riddle>(ctx, async ({ offset, limit }) => {
      if (show === "unknown") return withLikelyPlayers(results, unknown.slice(offset, offset + limit));
      return (show === "signs" ? findings.signs : inReviewOrder(findings[show])).slice(
        offset,
        offset + limit,
      );
    });
    const page = { findings: { ...findings, unknown }, show, list };
    return views.page(ctx, "results/review/page", { ...(await helpers()), ...page });
  });

  router.get("/games/:game/review/:arrival", reviewer, async (ctx, { game, card, stop }) => {
    const form = { arrivedAt: toLocalInput(stop.arrival.arrivedAt, game.timeZone) };
    await views.page(ctx, "results/review/arrival", { ...(await helpers()), card, stop, form });
  });

  router.post("/games/:game/review/:arrival/time", reviewer, async (ctx, visitor) => {
    const { staff, card, stop } = visitor;
    const form = { arrivedAt: field(ctx, "arrivedAt"), reason: field(ctx, "reason") };
    const corrected = await correctTime(web, staff, { game: visitor.game, arrival: stop.arrival }, form);
    if (corrected.isOk()) return seeOther(ctx, pageOf(visitor), "The time is corrected.");
    return views.page(
      ctx,
      "results/review/arrival",
      { ...(await helpers()), card, stop, form },
      corrected.error,
    );
  });

  for (const [verb, ruling, done] of RULINGS) {
    router.post(`/games/:game/review/:arrival/${verb}`, reviewer, async (ctx, visitor) =>
      (await ruleOn(web, visitor.staff, visitor.stop.arrival.id, ruling)).map(({ player, checkpoint }) =>
        seeOther(
          ctx,
          ownPath(field(ctx, "next")) ?? pageOf(visitor),
          `${done} ${player.name} at ${checkpoint.name}.`,
        ),
      ),
    );
  }
}
