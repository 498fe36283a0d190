import { z } from "zod";
import type { UnknownBib } from "../../core/records/corrections.ts";
import type { Game } from "../../core/records/games.ts";
import { isoTime } from "../../core/rules/time.ts";
import { text, time } from "../fields.ts";
import { listOf } from "../paging.ts";

export const unknownBibAnswer = z
  .object({
    id: z.string(),
    bib: z.string().nullable().describe("Null if only the time was noted."),
    checkpoint: z.string(),
    arrivedAt: time,
  })
  .meta({ title: "UnknownBib" });
export type UnknownBibAnswer = z.output<typeof unknownBibAnswer>;

export const unknownBibList = listOf(unknownBibAnswer);

export const match = z.strictObject({ player: text.describe("The id of the player who it was.") });

export const matchAnswer = unknownBibAnswer
  .extend({
    player: z.string(),
    arrival: z.string().describe("The arrival that it made, or became a sighting of."),
  })
  .meta({ title: "MatchedBib" });

export function showUnknownBib(
  { id, bib, checkpointId, arrivedAt }: UnknownBib,
  game: Game,
): UnknownBibAnswer {
  return { id, bib, checkpoint: checkpointId, arrivedAt: isoTime(arrivedAt, game.timeZone) };
}
