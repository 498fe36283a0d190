import { z } from "zod";
import { type Game, game } from "../../core/records/games.ts";
import { flag, instant, oneOf, text, time, timeOrNull } from "../fields.ts";
import { listOf } from "../paging.ts";

export const gameAnswer = game
  .pick({ id: true, name: true, timeZone: true, country: true, order: true, teamRule: true })
  .extend({ startsAt: time.nullable(), finishedAt: time.nullable(), locale: z.string().nullable() })
  .meta({ title: "Game" });

export function showGame(game: Game): z.output<typeof gameAnswer> {
  const { id, name, timeZone, country, order, teamRule, locale } = game;
  const startsAt = timeOrNull(game.startsAt, timeZone);
  const finishedAt = timeOrNull(game.finishedAt, timeZone);
  return { id, name, timeZone, country, order, teamRule, startsAt, finishedAt, locale };
}

export const gameList = listOf(gameAnswer);

export const newGame = z.strictObject({
  name: text,
  timeZone: text.optional().describe("An IANA name such as `Europe/London`. By default, the server's."),
  country: text
    .optional()
    .describe("Two letters, for numbers sent without a country code. By default, `DEFAULT_COUNTRY`."),
  startsAt: instant.nullish().describe("Without it, each player's clock starts at their first arrival."),
  order: oneOf(game.shape.order.options).optional().describe("By default, `fixed`."),
  teamRule: oneOf(game.shape.teamRule.options)
    .optional()
    .describe("Whether a team needs `all` of its members at a checkpoint (the default) or `any`."),
  locale: text
    .nullish()
    .describe("The language of players who have none of their own, such as `fr` or `fr-FR`."),
});

export const gameChanges = newGame
  .extend({ finished: flag.describe("True ends the game, and false reopens it.") })
  .partial();
