import { groupBy } from "../../core/rules/groups.ts";
import { classesAmong } from "../../core/rules/players.ts";
import { ranked, type Standing } from "../../core/rules/standings.ts";
import { WHOLE_COURSE } from "../../core/wording/results.ts";
import type { Ranking } from "../../platform/scoreboard/scoreboard.ts";

/** One set of prizes: a route's overall, or a class's on it. */
export interface Podium {
  route: string | undefined;
  /** Undefined for overall. */
  class: string | undefined;
  winners: { place: number; standing: Standing }[];
  /** How many could yet change it. */
  stillOut: number;
}

/** Everyone placed within the first `top`, so a tie for the last prize brings more than `top`. */
export function prizeList({ routes, entrants }: Ranking, top: number): Podium[] {
  return [...groupBy(ranked(entrants), ({ routeId }) => routeId).values()].flatMap((field) => {
    const route = routes.length > 0 ? (field[0]?.itinerary.route?.name ?? WHOLE_COURSE) : undefined;
    const byClass = groupBy(field, ({ classKey }) => classKey);
    return [
      { route, class: undefined, ...podium(field, "place", top) },
      ...classesAmong(field).map(([key, name]) => ({
        route,
        class: name,
        ...podium(byClass.get(key) ?? [], "classPlace", top),
      })),
    ];
  });
}

function podium(
  field: readonly Standing[],
  by: "place" | "classPlace",
  top: number,
): Pick<Podium, "winners" | "stillOut"> {
  const winners = field.flatMap((standing) => {
    const place = standing[by];
    return place !== null && place <= top ? { place, standing } : [];
  });
  return { winners, stillOut: field.filter(({ status }) => status === "out").length };
}
