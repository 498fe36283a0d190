import { z } from "zod";
import { type Game, order, type Route } from "../../core/records/games.ts";
import type { RouteSettings } from "../../core/rules/routes.ts";
import { instant, oneOf, text, time, timeOrNull, wholeNumber } from "../fields.ts";
import { limitAnswers, limitFields } from "../games/schemas.ts";
import { listOf } from "../paging.ts";

export const newRouteFields = z.strictObject({
  name: text.describe("Unique in the game."),
  checkpoints: z
    .array(text, "a list of checkpoint ids")
    .describe(
      "In order. One may come twice. The start is run first and the finish last, wherever they are listed.",
    ),
  classes: z
    .array(text, "a list of class names")
    .optional()
    .describe("Players of these classes who have no route are put on this one, now and as they enter."),
  order: oneOf(order.options).nullish(),
  startsAt: instant.nullish(),
  laps: wholeNumber.nullish().describe("0 is as many as possible."),
  ...limitFields,
});

export const routeChanges = newRouteFields.partial();

export function routeSettings({
  checkpoints,
  ...rest
}: z.output<typeof routeChanges>): Partial<RouteSettings> {
  return { ...rest, checkpointIds: checkpoints };
}

export const routeAnswer = z
  .object({
    id: z.string(),
    name: z.string(),
    checkpoints: z.array(z.string()),
    classes: z.array(z.string()),
    order: order.nullable(),
    startsAt: time.nullable(),
    laps: z.int().nullable(),
    ...limitAnswers,
  })
  .meta({ title: "Route", description: "A null setting means the game's." });

export function showRoute(route: Route, { timeZone }: Game): z.output<typeof routeAnswer> {
  const { gameId, checkpointIds, startsAt, ...settings } = route;
  return { ...settings, checkpoints: checkpointIds, startsAt: timeOrNull(startsAt, timeZone) };
}

export const routeList = listOf(routeAnswer);
