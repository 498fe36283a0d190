import { toLocalInput } from "../../core/rules/local-time.ts";
import { refuse } from "../../core/rules/refusal.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import { withPlayer } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import { fields, withQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { stillOutTopic } from "./live-view.ts";
import { addressOf, pageData, readMoment, readView } from "./view.ts";
import { setWithdrawn, withdrawNonStarters } from "./withdraw.ts";

const PLAYER = "/games/:game/players/:player";
const playersOrganiser = withPlayer(gameOrganiser);

export function stillOutPages(router: Router, web: Web, boards: Scoreboards): void {
  const { views } = web;

  router.get("/games/:game/still-out", gameStaff, async (ctx, visitor) => {
    const at = readMoment(ctx, visitor.game);
    const view = readView(ctx, visitor, at.unwrapOr(null));
    const results = await boards.of(view.gameId).results();
    if (!results) return refuse("game_unknown");
    const { path, query } = addressOf(view);
    const liveUrl = view.at === null && withQuery(`${path}/live`, { ...query, page: view.page });
    const form = { at: toLocalInput(view.at, visitor.game.timeZone) };
    const page = { ...(await pageData(web, results, view)), liveUrl, form };
    return views.page(ctx, "safety/still-out/page", page, at.isErr() ? at.error : undefined);
  });

  router.get("/games/:game/still-out/live", gameStaff, async (ctx, visitor) => {
    web.live.stream(ctx, stillOutTopic(web, boards, readView(ctx, visitor)));
  });

  router.post("/games/:game/still-out/non-starters", gameOrganiser, async (ctx, { staff, game }) =>
    (await withdrawNonStarters(web, staff, game.id)).map((count) =>
      seeOther(ctx, `/games/${game.id}/still-out`, `Marked ${count} who never started as withdrawn.`),
    ),
  );

  // A page of its own, because the live list can move just as a finger comes down on it.
  router.get(`${PLAYER}/withdraw`, playersOrganiser, (ctx, { player }) =>
    views.page(ctx, "safety/still-out/withdraw", { player }),
  );

  router.post(`${PLAYER}/withdraw`, playersOrganiser, async (ctx, { staff, game, player }) => {
    const form = fields(ctx, "note");
    const done = await setWithdrawn(web, staff, player.id, { ...form, withdrawn: true });
    if (done.isErr()) return views.page(ctx, "safety/still-out/withdraw", { player, form }, done.error);
    seeOther(ctx, `/games/${game.id}/still-out`, `${player.name} is withdrawn.`);
  });

  router.post(`${PLAYER}/reinstate`, playersOrganiser, async (ctx, { staff, game, player }) =>
    (await setWithdrawn(web, staff, player.id, { withdrawn: false })).map(() =>
      seeOther(ctx, `/games/${game.id}/still-out`, `${player.name} is back in the game.`),
    ),
  );
}
