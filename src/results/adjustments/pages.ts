import { ok } from "neverthrow";
import { adjust, editAdjustment, undoAdjustment } from "../../checkin/adjustments/adjust.ts";
import type { Game } from "../../core/records/games.ts";
import { type AdjustmentDetails, readAdjustment } from "../../core/rules/adjustments.ts";
import { andThen, type Outcome, problemsIn, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { tidy, wholeNumberIn } from "../../core/rules/text.ts";
import { amountOf } from "../../core/wording/results.ts";
import { newId } from "../../platform/ids.ts";
import { playerByBib } from "../../platform/look-ups/find-players.ts";
import type { Reader } from "../../platform/store/store.ts";
import { gameOrganiser, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { paged } from "../../web/paging.ts";
import { withAdjustment } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fieldOrQuery, fields, ownPath, withQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { describeAdjustments } from "./describe.ts";

const ALL = "/games/:game/adjustments";
const ONE = `${ALL}/:adjustment`;
const adjustmentsOrganiser = withAdjustment(gameOrganiser);

export function adjustmentPages(router: Router, web: Web): void {
  const { store, views } = web;

  async function show(ctx: Context, visitor: InGame, form: object, refusals?: Refusal[]): Promise<void> {
    const named = await store.get("players", fieldOrQuery(ctx, "player"));
    const player = named?.gameId === visitor.game.id ? named : undefined;
    const where = { gameId: visitor.game.id, playerId: player?.id, undone: false };
    const list = await paged(ctx, async (slice) =>
      describeAdjustments(
        store,
        visitor,
        await store.find("adjustments", where, { ...slice, descending: true }),
      ),
    );
    await views.page(
      ctx,
      "results/adjustments/list",
      { course: visitor.course, player, list, form },
      refusals,
    );
  }

  router.get(ALL, gameOrganiser, (ctx, visitor) => show(ctx, visitor, { key: newId() }));

  router.post(ALL, gameOrganiser, async (ctx, visitor) => {
    const { staff, game } = visitor;
    const form = fields(ctx, "player", "bib", "checkpoint", "points", "seconds", "reason", "key");
    const details = { ...detailsIn(form), checkpointId: form.checkpoint || null, key: form.key || null };
    const who = form.player ? ok(form.player) : await ownerOf(store, game, form.bib ?? "");
    const made = await andThen(who, (playerId) => adjust(web, staff, game.id, { ...details, playerId }));
    if (made.isErr())
      return show(ctx, visitor, form, who.isOk() ? made.error : problemsIn(who, readAdjustment(details)));
    const { player, adjustment } = made.value;
    seeOther(ctx, withQuery(ctx.path, { player: form.player }), `${player.name}: ${amountOf(adjustment)}.`);
  });

  router.get(ONE, adjustmentsOrganiser, async (ctx, { adjustment }) => {
    const player = await store.get("players", adjustment.playerId);
    await views.page(ctx, "results/adjustments/edit", { player, form: adjustment });
  });

  router.post(ONE, adjustmentsOrganiser, async (ctx, { staff, game, adjustment }) => {
    const form = fields(ctx, "points", "seconds", "reason");
    const { points = 0, seconds = 0, reason } = detailsIn(form);
    const saved = await editAdjustment(web, staff, adjustment.id, { points, seconds, reason });
    if (saved.isOk()) return seeOther(ctx, `/games/${game.id}/adjustments`, "The adjustment is changed.");
    const player = await store.get("players", adjustment.playerId);
    return views.page(ctx, "results/adjustments/edit", { player, form }, saved.error);
  });

  router.post(`${ONE}/undo`, adjustmentsOrganiser, async (ctx, { staff, game, adjustment }) =>
    (await undoAdjustment(web, staff, adjustment.id)).map(({ player }) =>
      seeOther(
        ctx,
        ownPath(field(ctx, "next")) ?? `/games/${game.id}/adjustments`,
        `Undid ${amountOf(adjustment)} for ${player.name}.`,
      ),
    ),
  );
}

function detailsIn({
  points,
  seconds,
  reason,
}: Partial<Record<keyof AdjustmentDetails, string>>): Partial<AdjustmentDetails> {
  return { points: wholeNumberIn(points) ?? undefined, seconds: wholeNumberIn(seconds) ?? undefined, reason };
}

async function ownerOf(reader: Reader, game: Game, bib: string): Promise<Outcome<string>> {
  if (tidy(bib) === "") return refuse("bib_missing", { field: "bib" });
  const player = await playerByBib(reader, game.id, bib);
  return player ? ok(player.id) : refuse("bib_unknown", { field: "bib", values: { bib: bib.slice(0, 40) } });
}
