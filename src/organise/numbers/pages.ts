import { callOffNumberCheck, latestCheck, startNumberCheck } from "../../messaging/numbers/check.ts";
import { gameOrganiser } from "../../web/access.ts";
import type { Topic } from "../../web/live-channel.ts";
import { pageAmong } from "../../web/paging.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, pageNumber } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { reportOnNumbers } from "./report.ts";

export function numberPages(router: Router, web: Web): void {
  const { views } = web;

  router.get("/games/:game/numbers", gameOrganiser, async (ctx, { game }) =>
    views.page(ctx, "organise/numbers/numbers", await describe(web, game.id, pageNumber(ctx))),
  );

  router.get("/games/:game/numbers/live", gameOrganiser, async (ctx, { game }) =>
    web.live.stream(ctx, checkTopic(web, game.id)),
  );

  router.post("/games/:game/numbers", gameOrganiser, async (ctx, { staff, game }) => {
    const started = await startNumberCheck(web, staff, game.id, Number(field(ctx, "agreed")) || 0);
    if (started.isOk()) return seeOther(ctx, ctx.path);
    return views.page(
      ctx,
      "organise/numbers/numbers",
      await describe(web, game.id, pageNumber(ctx)),
      started.error,
    );
  });

  router.post("/games/:game/numbers/call-off", gameOrganiser, async (ctx, { staff, game }) =>
    (await callOffNumberCheck(web, staff, game.id)).map(() => seeOther(ctx, `/games/${game.id}/numbers`)),
  );
}

/** The report reads the whole roster, so it waits until the check has ended. */
async function describe(web: Web, gameId: string, page = 1): Promise<object> {
  const path = `/games/${gameId}/numbers`;
  const check = await latestCheck(web, gameId);
  const report = check?.running ? undefined : await reportOnNumbers(web, gameId);
  return { path, check, report, list: pageAmong(report?.findings ?? [], path, page) };
}

function checkTopic(web: Web, gameId: string): Topic {
  return {
    key: `numbers:${gameId}`,
    concerns: (change) => change.gameId === gameId && ["numberChecks", "lookUps"].includes(change.table),
    render: async () =>
      web.views.fragment("organise/numbers/check", {
        ...(await describe(web, gameId)),
        game: { id: gameId },
      }),
  };
}
