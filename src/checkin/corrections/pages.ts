import { ok } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import { beside, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { staffNames } from "../../platform/look-ups/staff.ts";
import { gameOrganiser, gameStaff, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { paged } from "../../web/paging.ts";
import { withCorrection, withPlayer } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { readOtherPlayer } from "./other-player-form.ts";
import { partnerFor, swapBibs } from "./swap.ts";
import { correctionsFor, undoCorrection } from "./undo-correction.ts";

const ALL = "/games/:game/corrections";
const SWAP = "/games/:game/players/:player/swap";

export function correctionPages(router: Router, web: Web): void {
  router.get(ALL, gameStaff, (ctx, visitor) => showList(ctx, web, visitor));

  router.post(`${ALL}/:correction/undo`, withCorrection(gameStaff), async (ctx, visitor) => {
    const undone = await undoCorrection(web, visitor.staff, visitor.correction.id);
    if (undone.isErr()) return showList(ctx, web, visitor, undone.error);
    seeOther(ctx, `/games/${visitor.game.id}/corrections`, "It is undone.");
  });

  router.get(SWAP, withPlayer(gameOrganiser), (ctx, visitor) => showSwap(ctx, web, visitor));

  router.post(SWAP, withPlayer(gameOrganiser), async (ctx, visitor) => {
    const { staff, game, player } = visitor;
    const swapped = await swapBibs(web, staff, player.id, field(ctx, "player"), field(ctx, "reason"));
    if (swapped.isErr()) return showSwap(ctx, web, visitor, swapped.error);
    seeOther(ctx, `/games/${game.id}/corrections`, "The bibs are swapped.");
  });
}

async function showList(
  ctx: Context,
  web: Web,
  { staff, game, course }: InGame,
  refusals?: Refusal[],
): Promise<void> {
  const list = await paged(ctx, (slice) =>
    correctionsFor(web.store, staff, game.id, { ...slice, descending: true }),
  );
  const page = { list, course, nameOf: await staffNames(web.store) };
  await web.views.page(ctx, "checkin/corrections/list", page, refusals);
}

async function showSwap(
  ctx: Context,
  web: Web,
  { game, player }: InGame & { player: Player },
  refusals?: Refusal[],
): Promise<void> {
  const named = await readOtherPlayer(ctx, web.store, game.id);
  const other = named.player.andThen((found) => {
    if (found) return partnerFor(player, found).mapErr(beside("who"));
    return "who" in ctx.query ? refuse("player_missing", { field: "who" }) : ok(undefined);
  });
  const form = { who: named.who, reason: field(ctx, "reason") };
  const page = { player, other: other.unwrapOr(undefined), choices: named.choices, form };
  await web.views.page(ctx, "checkin/corrections/swap", page, other.isErr() ? other.error : refusals);
}
