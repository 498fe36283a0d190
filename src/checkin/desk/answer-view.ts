import type { Player } from "../../core/records/games.ts";
import type { AtDesk } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { type Notice, seeOther } from "../../web/redirect.ts";
import { field, ownPath, withQuery } from "../../web/request.ts";
import { renderUpdate } from "./live-view.ts";
import type { DeskWeb } from "./row-view.ts";

/** The desk's script gets the changed rows; a plain form goes back to where it was. */
export async function answer(
  ctx: Context,
  web: DeskWeb,
  { game, checkpoint }: AtDesk,
  players: readonly Player[],
  notice: Notice,
): Promise<void> {
  if (ctx.get("X-Requested-With") === "") {
    return seeOther(
      ctx,
      ownPath(field(ctx, "next")) ?? withQuery("/", { checkpoint: checkpoint.id }),
      notice,
    );
  }
  ctx.body = await renderUpdate(
    web,
    { game, checkpoint },
    players.map(({ id }) => id),
    { notice, withKept: true },
  );
  ctx.type = "html";
}
