import { ok } from "neverthrow";
import { adjust, editAdjustment, undoAdjustment } from "../../checkin/adjustments/adjust.ts";
import { readAdjustment } from "../../core/rules/adjustments.ts";
import { problemsIn } from "../../core/rules/refusal.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import { withAdjustment } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { pageById, pageQuery } from "../paging.ts";
import {
  adjustmentAnswer,
  adjustmentChanges,
  adjustmentList,
  newAdjustment,
  showAdjustment,
} from "./schemas.ts";

const ALL = "/api/games/:game/adjustments";
const ONE = `${ALL}/:adjustment`;
const OF_DETAILS = ["reason_missing", "too_long", "number_out_of_range"] as const;
const OF_A_MARSHAL = ["not_your_checkpoint", "only_judged_scores"] as const;
const JUDGED = "A marshal may do this only for points at their own checkpoints.";

export function adjustmentEndpoints(api: Endpoints, web: Web): void {
  api.get(
    ALL,
    {
      id: "listAdjustments",
      summary: "List adjustments, in order of entry",
      access: gameStaff,
      input: pageQuery,
      answer: adjustmentList,
    },
    async ({ game }, query) => {
      const { items, next } = await pageById(query, (page) =>
        web.store.find("adjustments", { gameId: game.id, undone: false }, page),
      );
      return ok({ items: items.map((each) => showAdjustment(each, game)), next });
    },
  );

  api.create(
    ALL,
    {
      id: "createAdjustment",
      summary: "Add or take points or time",
      description: JUDGED,
      access: gameStaff,
      input: newAdjustment,
      answer: adjustmentAnswer,
      refusals: [...OF_DETAILS, ...OF_A_MARSHAL, "adjustment_empty", "player_unknown", "checkpoint_unknown"],
      problemsWith: (fields) => problemsIn(readAdjustment({ points: 0, ...fields })),
    },
    async ({ staff, game }, { player, checkpoint, ...details }) =>
      (await adjust(web, staff, game.id, { ...details, playerId: player, checkpointId: checkpoint })).map(
        ({ adjustment }) => showAdjustment(adjustment, game),
      ),
  );

  api.get(
    ONE,
    {
      id: "readAdjustment",
      summary: "Read an adjustment",
      access: withAdjustment(gameStaff),
      input: nothing,
      answer: adjustmentAnswer,
    },
    async ({ game, adjustment }) => ok(showAdjustment(adjustment, game)),
  );

  api.patch(
    ONE,
    {
      id: "updateAdjustment",
      summary: "Change an adjustment's amount or reason",
      access: withAdjustment(gameOrganiser),
      input: adjustmentChanges,
      answer: adjustmentAnswer,
      refusals: OF_DETAILS,
    },
    async ({ staff, game, adjustment: { id } }, changes) =>
      (await editAdjustment(web, staff, id, changes)).map(({ adjustment }) =>
        showAdjustment(adjustment, game),
      ),
  );

  api.delete(
    ONE,
    {
      id: "undoAdjustment",
      summary: "Undo an adjustment",
      description: JUDGED,
      access: withAdjustment(gameStaff),
      refusals: [...OF_A_MARSHAL, "forbidden"],
    },
    ({ staff, adjustment }) => undoAdjustment(web, staff, adjustment.id),
  );
}
