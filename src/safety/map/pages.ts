import { formatPosition, readPosition } from "../../core/rules/positions.ts";
import { andThen } from "../../core/rules/refusal.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { deskStaff, gameStaff } from "../../web/access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, withQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { placeCheckpoint } from "./place-checkpoint.ts";
import { showMap, streamMap } from "./view.ts";

export function mapPages(router: Router, web: Web, boards: Scoreboards): void {
  const { views } = web;

  router.get("/games/:game/map", gameStaff, (ctx, { game }) =>
    showMap(ctx, web, boards, { gameId: game.id, publicKey: null }),
  );

  router.get("/games/:game/map/live", gameStaff, (ctx, { game }) =>
    streamMap(ctx, web, boards, { gameId: game.id, publicKey: null }),
  );

  router.get("/desk/:checkpoint/position", deskStaff, (ctx, { checkpoint }) =>
    views.page(ctx, "safety/map/position", { checkpoint, form: { location: formatPosition(checkpoint) } }),
  );

  router.post("/desk/:checkpoint/position", deskStaff, async (ctx, { staff, checkpoint }) => {
    const location = field(ctx, "location");
    const placed = await andThen(readPosition(location, "location"), (position) =>
      placeCheckpoint(web, staff, checkpoint.id, position),
    );
    if (placed.isErr())
      return views.page(ctx, "safety/map/position", { checkpoint, form: { location } }, placed.error);
    seeOther(ctx, withQuery("/", { checkpoint: checkpoint.id }), "The position is saved.");
  });
}
