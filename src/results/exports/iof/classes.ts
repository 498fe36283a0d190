import { groupBy } from "../../../core/rules/groups.ts";
import { classesAmong } from "../../../core/rules/players.ts";
import type { Entrant } from "../../../core/rules/standings.ts";
import { fold } from "../../../core/rules/text.ts";
import { element, type XmlChild } from "../../../core/rules/xml.ts";
import { WHOLE_COURSE } from "../../../core/wording/results.ts";
import { extensions, words } from "./parts.ts";

/** Those who are ranked against each other, which is what the standard means by a class. */
export interface IofClass {
  /** Its `Class` and `Course`. */
  heading: XmlChild;
  /** In the order given. */
  entrants: Entrant[];
}

/** Each class on each route, then those on it who have none. The standard wants a name for each, and programs a different one. */
export function iofClasses(entrants: readonly Entrant[]): IofClass[] {
  const classes = [...classesAmong(entrants), [null, null] as const];
  const fields = [...groupBy(entrants, ({ routeId }) => routeId).values()].flatMap((onRoute) => {
    const byClass = groupBy(onRoute, ({ classKey }) => classKey);
    const route = onRoute[0]?.itinerary.route?.name;
    return classes.flatMap(([key, own]) => {
      const field = byClass.get(key);
      return field ? { field, own, route, plain: own ?? route ?? WHOLE_COURSE } : [];
    });
  });
  const namesakes = groupBy(fields, ({ plain }) => fold(plain));
  return fields.map(({ field, own, route, plain }) => {
    const detail = own === null ? "no class" : (route ?? WHOLE_COURSE);
    const name = namesakes.get(fold(plain))?.length === 1 ? plain : `${plain} (${detail})`;
    return {
      heading: [
        element("Class", {}, words("Name", name), name !== own && extensions({ Name: own ?? "" })),
        route !== undefined && element("Course", {}, words("Name", route)),
      ],
      entrants: field,
    };
  });
}
