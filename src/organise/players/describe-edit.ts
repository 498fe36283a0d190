import type { Player } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { dayAndTime } from "../../core/rules/time.ts";
import { describeChanges } from "../games/describe-changes.ts";

// For the activity record.

type Setting = Pick<Contest, "game" | "routes">;

/** Only what bears on results, so that a number that was typed wrongly is not kept. */
export function describeEdit({ game, routes }: Setting, before: Player, after: Player): string | null {
  const route = ({ routeId }: Player): string | undefined => routes.find(({ id }) => id === routeId)?.name;
  const { name, locale } = after;
  const was = { ...before, name, locale, route: route(before) };
  return describeChanges(was, { ...after, route: route(after) }, game.timeZone) || null;
}

/** What many were given, whatever each had before: "Route: Long; Class: none". */
export function describeGiven({ game, routes }: Setting, given: Partial<Player>): string {
  const { routeId, startsAt } = given;
  const values = {
    Route: routeId && routes.find(({ id }) => id === routeId)?.name,
    Class: given.class,
    Team: given.team,
    Start: typeof startsAt === "number" ? dayAndTime(startsAt, game.timeZone, true) : startsAt,
    Status: given.status,
  };
  return Object.entries(values)
    .flatMap(([label, value]) => (value === undefined ? [] : `${label}: ${value ?? "none"}`))
    .join("; ");
}
