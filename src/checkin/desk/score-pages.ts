import { isOffRoute } from "../../core/rules/itinerary.ts";
import { tidy, wholeNumberIn } from "../../core/rules/text.ts";
import { amountOf } from "../../core/wording/results.ts";
import { routeOf } from "../../platform/look-ups/course.ts";
import { deskStaff } from "../../web/access.ts";
import { withAdjustment, withPlayer } from "../../web/record-access.ts";
import { good, type Notice, seeOther } from "../../web/redirect.ts";
import { fields, withQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import { adjust, undoAdjustment } from "../adjustments/adjust.ts";
import { showPlayerAtDesk } from "./player-view.ts";
import type { DeskWeb } from "./row-view.ts";

const JUDGED_REASON = "Judged score";

/** The judged scores that a marshal gives at their checkpoint. */
export function scorePages(router: Router, web: DeskWeb): void {
  router.post("/desk/:checkpoint/players/:player/score", withPlayer(deskStaff), async (ctx, desk) => {
    const { staff, game, checkpoint, player } = desk;
    const form = fields(ctx, "points", "note", "key");
    const score = {
      points: wholeNumberIn(form.points) ?? Number.NaN,
      reason: tidy(form.note ?? "") || JUDGED_REASON,
    };
    const given = await adjust(web, staff, game.id, {
      ...score,
      playerId: player.id,
      checkpointId: checkpoint.id,
      key: form.key || null,
    });
    if (given.isErr()) {
      const refusals = given.error.map((each) =>
        each.field === "reason" ? { ...each, field: "note" } : each,
      );
      return showPlayerAtDesk(ctx, web, desk, { form, refusals });
    }
    const said = `${player.name} is given ${amountOf(given.value.adjustment)}.`;
    const strayed = isOffRoute(await routeOf(web.store, player), checkpoint.id);
    const notice: Notice = strayed
      ? { text: `${said} They are off their route, so it does not count.`, tone: "warning" }
      : good(said);
    seeOther(ctx, withQuery("/", { checkpoint: checkpoint.id }), notice);
  });

  router.post("/desk/:checkpoint/scores/:adjustment/undo", withAdjustment(deskStaff), async (ctx, desk) =>
    (await undoAdjustment(web, desk.staff, desk.adjustment.id)).map(({ player, adjustment }) =>
      seeOther(ctx, `/desk/${desk.checkpoint.id}/players/${player.id}`, `Took back ${amountOf(adjustment)}.`),
    ),
  );
}
