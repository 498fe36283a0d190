import type { Adjustment } from "../../core/records/arrivals.ts";
import type { Player } from "../../core/records/games.ts";
import { openVisit } from "../../core/rules/prior-visit.ts";
import type { Refusal } from "../../core/rules/refusal.ts";
import { newId } from "../../platform/ids.ts";
import type { AtDesk } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { query } from "../../web/request.ts";
import { mayUndo } from "../adjustments/adjust.ts";
import { dueAt } from "./due.ts";
import type { DeskWeb } from "./row-view.ts";
import { rowsFor } from "./row-view.ts";

/** A form that was turned down, to show again. */
interface Refused {
  form: object;
  refusals: readonly Refusal[];
}

/** One player's page at a desk. */
export async function showPlayerAtDesk(
  ctx: Context,
  web: DeskWeb,
  desk: AtDesk & { player: Player },
  refused?: Refused,
): Promise<void> {
  const { store } = web;
  const { game, checkpoint, player } = desk;
  const where = { checkpointId: checkpoint.id, playerId: player.id };
  const [row] = await rowsFor(web, await dueAt(store, desk), [player]);
  const scores: Adjustment[] = [];
  for (const score of await store.find("adjustments", { ...where, undone: false }))
    if ((await mayUndo(store, desk.staff, score)).isOk()) scores.push(score);
  const arrivals = await store.find("arrivals", { playerId: player.id }, { orderBy: "arrivedAt" });
  // The forms are about the visit on record while it is unconfirmed and they may still be here.
  const open = openVisit(arrivals, checkpoint.id, web.clock());
  const again =
    row?.arrival !== undefined && game.revisitSeconds !== null && (!open || query(ctx, "visit") === "new");
  const earlier = arrivals.filter(
    (each) =>
      each.checkpointId === checkpoint.id && (each.superseded || (again && each.status !== "confirmed")),
  );
  const page = { row, checkpoint, again, earlier, scores, form: { key: newId(), ...refused?.form } };
  await web.views.page(ctx, "checkin/desk/player", page, refused?.refusals);
}
