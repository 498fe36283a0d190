import { z } from "zod";
import { CORRECTION_KINDS, type Correction } from "../../core/records/corrections.ts";
import type { Game } from "../../core/records/games.ts";
import { isoTime } from "../../core/rules/time.ts";
import { dryRun, instant, text, time, wholeNumber } from "../fields.ts";
import { listOf } from "../paging.ts";

const itsCorrection = z.string().nullable().describe("The id to undo it by. Null if nothing was changed.");

export const shift = z.strictObject({
  seconds: wholeNumber.describe("Added to each time. Negative for a clock that was fast."),
  from: instant.nullish().describe("The first recorded time to shift."),
  until: instant.nullish().describe("The last recorded time to shift."),
  reason: text,
  dryRun,
});

export const shiftAnswer = z
  .object({ shifted: z.int().describe("How many arrivals and unknown bibs."), correction: itsCorrection })
  .meta({ title: "Shift" });

export const sheet = z.strictObject({
  text: text.describe("Up to 5,000 lines, each with a bib and a time in the game's time zone."),
  dryRun,
});

export const sheetAnswer = z
  .object({
    recorded: z.int().describe("The lines that became arrivals."),
    already: z.int().describe("The lines that were on record before."),
    kept: z
      .int()
      .describe("The lines kept as unknown bibs. They are among the problems too, as `bib_unknown`."),
    problems: z.array(
      z.object({
        line: z.int().describe("From 1, blank ones included."),
        code: z.string(),
        message: z.string(),
      }),
    ),
    correction: itsCorrection,
  })
  .meta({ title: "Sheet" });

export const swap = z.strictObject({
  with: text.describe("The other player's id."),
  reason: text.nullish().describe("For the activity record. None is needed, since no result changes."),
});

export const correctionAnswer = z
  .object({
    id: z.string(),
    kind: z.enum(CORRECTION_KINDS),
    at: time,
    summary: z.string(),
    reason: z.string().nullable(),
    undone: z.boolean(),
  })
  .meta({ title: "Correction" });

export const correctionList = listOf(correctionAnswer);

export function showCorrection(
  correction: Correction,
  { timeZone }: Game,
): z.output<typeof correctionAnswer> {
  const { id, kind, at, summary, reason, undone } = correction;
  return { id, kind, at: isoTime(at, timeZone), summary, reason, undone };
}
