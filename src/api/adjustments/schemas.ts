import { z } from "zod";
import type { Adjustment } from "../../core/records/arrivals.ts";
import type { Game } from "../../core/records/games.ts";
import { isoTime } from "../../core/rules/time.ts";
import { idempotencyKey, text, time, wholeNumber } from "../fields.ts";
import { listOf } from "../paging.ts";

const details = {
  points: wholeNumber.optional().describe("Added to their points; below 0, taken away."),
  seconds: wholeNumber.optional().describe("Added to their time; below 0, given back."),
  reason: text,
};

export const newAdjustment = z.strictObject({
  player: text.describe("The player's id."),
  ...details,
  checkpoint: text.nullish().describe("Where it was earned. Off the player's route, it does not count."),
  key: idempotencyKey,
});

export const adjustmentChanges = z.strictObject(details).partial();

export const adjustmentAnswer = z
  .object({
    id: z.string(),
    player: z.string(),
    checkpoint: z.string().nullable(),
    points: z.int(),
    seconds: z.int(),
    reason: z.string(),
    createdAt: time,
  })
  .meta({ title: "Adjustment" });

export function showAdjustment(
  adjustment: Adjustment,
  { timeZone }: Game,
): z.output<typeof adjustmentAnswer> {
  const { id, playerId, checkpointId, points, seconds, reason, createdAt } = adjustment;
  return {
    id,
    player: playerId,
    checkpoint: checkpointId,
    points,
    seconds,
    reason,
    createdAt: isoTime(createdAt, timeZone),
  };
}

export const adjustmentList = listOf(adjustmentAnswer);
