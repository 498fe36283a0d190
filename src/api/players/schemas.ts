import { z } from "zod";
import type { Player } from "../../core/records/games.ts";
import { flag, text, textOrNumber } from "../fields.ts";
import { listOf } from "../paging.ts";

export const newPlayer = z.strictObject({
  name: text,
  phone: textOrNumber
    .nullish()
    .describe(
      "In any usual form; without a country code it is read in the game's country. Absent for no phone.",
    ),
  bib: textOrNumber.nullish().describe("Unique in the game, whatever its leading zeros or case."),
  team: textOrNumber.nullish(),
  locale: text.nullish().describe("A language tag such as `fr` or `fr-FR`, in any case."),
});

export const playerChanges = newPlayer
  .extend({ withdrawn: flag.describe("They keep their points, and are no longer waited for.") })
  .partial();

export const playerAnswer = z
  .object({
    id: z.string(),
    name: z.string(),
    phone: z.string().nullable().describe("E.164, with the plus."),
    bib: z.string().nullable(),
    team: z.string().nullable(),
    locale: z.string().nullable().describe("In lower case."),
    withdrawn: z.boolean(),
  })
  .meta({ title: "Player" });

/** Never the link key: with it, staff could read a player's clues and pass for them. */
export function showPlayer({
  id,
  name,
  phone,
  bib,
  team,
  locale,
  withdrawn,
}: Player): z.output<typeof playerAnswer> {
  return { id, name, phone, bib, team, locale, withdrawn };
}

export const playerList = listOf(playerAnswer);
