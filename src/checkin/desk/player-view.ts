import type { Player } from "../../core/records/games.ts";
import type { Refusal } from "../../core/rules/refusal.ts";
import { newId } from "../../platform/ids.ts";
import type { AtDesk } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import type { Web } from "../../web/web.ts";
import { rowsFor } from "./row-view.ts";

/** A form that was turned down, to show again. */
interface Refused {
  form: object;
  refusals: readonly Refusal[];
}

/** One player's page at a desk. */
export async function showPlayerAtDesk(
  ctx: Context,
  web: Web,
  desk: AtDesk & { player: Player },
  refused?: Refused,
): Promise<void> {
  const { checkpoint, player } = desk;
  const where = { checkpointId: checkpoint.id, playerId: player.id };
  const [row] = await rowsFor(web, desk, [player]);
  const page = {
    row,
    checkpoint,
    earlier: await web.store.find("arrivals", { ...where, superseded: true }, { orderBy: "arrivedAt" }),
    scores: await web.store.find("adjustments", { ...where, undone: false }),
    form: { key: newId(), ...refused?.form },
  };
  await web.views.page(ctx, "checkin/desk/player", page, refused?.refusals);
}
