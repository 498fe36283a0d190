import { z } from "zod";
import { joinUrl } from "../../checkin/links.ts";
import { type Game, game, JOIN_QUESTIONS } from "../../core/records/games.ts";
import { termsOf } from "../../core/rules/itinerary.ts";
import type { Site } from "../../platform/services.ts";
import { flag, instant, oneOf, text, time, timeOrNull, wholeNumber } from "../fields.ts";
import { listOf } from "../paging.ts";

/** A game sets these for all, and a route may set them for itself. */
export const limitFields = {
  timeLimitMinutes: wholeNumber.nullish().describe("From each player's start."),
  penaltyPerMinute: wholeNumber.nullish().describe("Points lost for each started minute over the limit."),
  overTimeMinutes: wholeNumber.nullish().describe("More than this over the limit is `over_time`."),
};

export const limitAnswers = {
  timeLimitMinutes: z.int().nullable(),
  penaltyPerMinute: z.int().nullable(),
  overTimeMinutes: z.int().nullable(),
};

export const gameAnswer = game
  .pick({ id: true, name: true, timeZone: true, country: true, order: true, teamRule: true })
  .extend({
    ...limitAnswers,
    laps: z.int(),
    revisitSeconds: z.int().nullable(),
    startsAt: time.nullable(),
    finishedAt: time.nullable(),
    locale: z.string().nullable(),
    graceMinutes: z.int(),
    publicMap: z.boolean(),
    trustPhones: z.boolean(),
    sharedPhones: z.boolean(),
    nameNext: z.boolean(),
    joinOpen: z.boolean(),
    joinUrl: z.string().nullable().describe("Null unless it is open for joining."),
    joinAsks: z.array(z.enum(JOIN_QUESTIONS)),
    joinCountries: z.array(z.string()),
    joinCap: z.int(),
  })
  .meta({ title: "Game" });

export function showGame(site: Site, game: Game): z.output<typeof gameAnswer> {
  const { id, name, timeZone, country, teamRule, locale, revisitSeconds, graceMinutes, publicMap } = game;
  const { trustPhones, sharedPhones, nameNext, joinOpen, joinAsks, joinCountries, joinCap } = game;
  const startsAt = timeOrNull(game.startsAt, timeZone);
  const finishedAt = timeOrNull(game.finishedAt, timeZone);
  return {
    id,
    name,
    timeZone,
    country,
    ...termsOf(game, undefined),
    startsAt,
    revisitSeconds,
    teamRule,
    finishedAt,
    locale,
    graceMinutes,
    publicMap,
    trustPhones,
    sharedPhones,
    nameNext,
    joinOpen,
    joinUrl: joinUrl(site, game),
    joinAsks,
    joinCountries,
    joinCap,
  };
}

export const gameList = listOf(gameAnswer);

export const newGame = z.strictObject({
  name: text,
  timeZone: text.optional().describe("An IANA name such as `Europe/London`. By default, the server's."),
  country: text
    .optional()
    .describe("Two letters, for numbers sent without a country code. By default, `DEFAULT_COUNTRY`."),
  startsAt: instant
    .nullish()
    .describe("Without it, each player's clock starts at the start, or else at their first arrival."),
  order: oneOf(game.shape.order.options).optional().describe("By default, `fixed`."),
  laps: wholeNumber.optional().describe("By default, 1. 0 is as many as possible."),
  ...limitFields,
  revisitSeconds: wholeNumber
    .nullish()
    .describe(
      "Null keeps one arrival for each player and checkpoint. With a number, a tap at least that far from the " +
        "player's other taps there, or with a sighting elsewhere in between, is a new arrival. Laps, or a " +
        "route that repeats a checkpoint, set it to 60 if it is null.",
    ),
  teamRule: oneOf(game.shape.teamRule.options)
    .optional()
    .describe("Whether a team needs `all` of its members at a checkpoint (the default) or `any`."),
  locale: text
    .nullish()
    .describe("The language of players who have none of their own, such as `fr` or `fr-FR`."),
  graceMinutes: wholeNumber
    .optional()
    .describe("How long after their latest predicted time a player is overdue. By default, 10."),
  publicMap: flag.optional().describe("Whether published standings come with the map. By default, false."),
  trustPhones: flag
    .optional()
    .describe(
      "Whether the browser that passes a code can confirm later taps with a press. By default, false.",
    ),
  sharedPhones: flag.optional().describe("Whether several players may have one number. By default, false."),
  nameNext: flag
    .optional()
    .describe("Whether a player's page names their next checkpoint. By default, false."),
  joinOpen: flag.optional().describe("Whether players can enter themselves at `joinUrl`. By default, false."),
  joinAsks: z
    .array(oneOf(JOIN_QUESTIONS), "a list")
    .optional()
    .describe("What else they are asked. By default, their `route`, if the game has any."),
  joinCountries: z
    .array(text, "a list")
    .optional()
    .describe("Countries, in two letters, whose numbers may join besides the game's own."),
  joinCap: wholeNumber.optional().describe("Nobody can join a roster of this many. By default, 500."),
});

export const gameChanges = newGame
  .extend({ finished: flag.describe("True ends the game, and false reopens it.") })
  .partial();
