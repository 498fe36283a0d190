import { z } from "zod";
import { PLAYER_STATUSES, type Player } from "../../core/records/games.ts";
import { emergencyDetailsOf } from "../../core/rules/emergency.ts";
import { FILTER_STATUSES, LACKS } from "../../organise/players/filter.ts";
import type { InGame } from "../../web/access.ts";
import {
  flag,
  idempotencyKey,
  instant,
  oneOf,
  text,
  textOrNumber,
  time,
  timeOrNull,
  wholeNumber,
} from "../fields.ts";
import { listOf, pageQuery } from "../paging.ts";

const playerFields = z.strictObject({
  name: text,
  phone: textOrNumber
    .nullish()
    .describe(
      "In any usual form; without a country code it is read in the game's country. Absent for no phone.",
    ),
  bib: textOrNumber.nullish().describe("Unique in the game, whatever its leading zeros or case."),
  team: textOrNumber.nullish(),
  locale: text.nullish().describe("A language tag such as `fr` or `fr-FR`, in any case."),
  route: text.nullish().describe("A route's id. Without one, they follow the whole course."),
  class: textOrNumber.nullish().describe("Matched whatever its case, accents or spacing."),
  club: textOrNumber.nullish(),
  startsAt: instant
    .nullish()
    .describe("Their own start time, which comes before their route's and the game's."),
  status: oneOf(PLAYER_STATUSES)
    .nullish()
    .describe("For organisers. It overrides what their arrivals would say; `nc` is not competing."),
  emergencyName: text.nullish(),
  emergencyPhone: textOrNumber.nullish().describe("In any form that `phone` takes."),
  notes: text.nullish().describe("What a first-aider should know."),
});

export const newPlayer = playerFields.extend({
  key: idempotencyKey.describe("A repeated key gets that player as they now stand, and adds nobody."),
});

export const playerChanges = playerFields
  .extend({ withdrawn: flag.describe("They keep their points, and are no longer waited for.") })
  .partial();

const PRIVATE = "Left out for a marshal.";

const emergencyAnswers = {
  emergencyName: z.string().nullish().describe(PRIVATE),
  emergencyPhone: z.string().nullish().describe(PRIVATE),
  notes: z.string().nullish().describe(PRIVATE),
};

export const playerAnswer = z
  .object({
    id: z.string(),
    name: z.string(),
    phone: z.string().nullable().describe("E.164, with the plus."),
    bib: z.string().nullable(),
    team: z.string().nullable(),
    locale: z.string().nullable().describe("In lower case."),
    route: z.string().nullable(),
    class: z.string().nullable(),
    club: z.string().nullable(),
    startsAt: time.nullable(),
    status: z.enum(PLAYER_STATUSES).nullable(),
    withdrawn: z.boolean(),
    ...emergencyAnswers,
  })
  .meta({ title: "Player" });

/** Never the link key: with it, staff could read a player's clues and pass for them. */
export function showPlayer(player: Player, { staff, game }: InGame): z.output<typeof playerAnswer> {
  const { id, name, phone, bib, team, locale, club, status, withdrawn } = player;
  const entry = {
    route: player.routeId,
    class: player.class,
    club,
    startsAt: timeOrNull(player.startsAt, game.timeZone),
    status,
  };
  const emergency = staff.role === "organiser" && emergencyDetailsOf(player);
  return { id, name, phone, bib, team, locale, ...entry, withdrawn, ...emergency };
}

export const playerList = listOf(playerAnswer);

export const trustAnswer = z
  .object({ trusted: z.boolean(), since: time.nullable().describe("When its browser passed a code.") })
  .meta({ title: "Trust" });

export const newStarts = z.strictObject({
  route: text.nullish().describe("Only the players on this route."),
  class: textOrNumber.nullish().describe("Only the players in this class."),
  firstAt: instant.nullable().describe("The first start. Null takes their own start times away."),
  intervalSeconds: wholeNumber.nullish().describe("From one start to the next. Without it, all go together."),
  waveSize: wholeNumber.optional().describe("How many players or teams go at each start. By default, 1."),
});

const A_NAME = "Matched whatever its case, accents or spacing.";

export const playerQuery = pageQuery.extend({
  q: text.optional().describe("Part of a name or a team's, a bib, or the end of a phone number."),
  route: text.optional().describe("A route's id."),
  class: text.optional().describe(A_NAME),
  team: text.optional().describe(A_NAME),
  club: text.optional().describe(A_NAME),
  status: oneOf(FILTER_STATUSES).optional(),
  without: oneOf(LACKS).optional().describe("Only those who have none."),
});

export const manyPlayers = z.strictObject({
  players: z.array(text, "a list of players' ids").describe("Their ids, all from this game."),
});

export const changesToMany = manyPlayers.extend(
  playerFields.pick({ route: true, class: true, team: true, startsAt: true, status: true }).shape,
);

export const changedAnswer = z
  .object({ changed: z.int(), unchanged: z.int().describe("How many had it all already.") })
  .meta({ title: "PlayersChanged" });

export const removedAnswer = z
  .object({ players: z.int(), arrivals: z.int() })
  .describe("How many were removed.")
  .meta({ title: "PlayersRemoved" });

export const newBibs = z.strictObject({
  from: wholeNumber.nullish().describe("The lowest number to give. By default, 1."),
});
