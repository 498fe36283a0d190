import type { Route } from "../../core/records/games.ts";
import { groupKey } from "../../core/rules/players.ts";
import { statusWord } from "../../core/wording/results.ts";
import { FILTER_STATUSES, LACKS } from "./filter.ts";
import type { ListFilter } from "./list-form.ts";
import type { Summary } from "./summaries.ts";

/** With more names than this, typing one is quicker than finding it. */
const MOST_CHOICES = 300;

type Choice = [value: string, label: string];

export interface FilterField {
  name: keyof ListFilter;
  label: string;
  value: string;
  /** Null where it is typed. */
  choices: Choice[] | null;
}

/** Those that this roster calls for, and any that is in use, even if it now matches nobody. */
export function filterFields(summary: Summary, routes: readonly Route[], filter: ListFilter): FilterField[] {
  const { route = "", status = "", without = "" } = filter;
  const byRoute = routes.map(({ id, name }): Choice => [id, name]);
  if (route && !routes.some(({ id }) => id === route)) byRoute.push([route, "A route that was removed"]);
  const byStatus = FILTER_STATUSES.filter((each) => each === status || summary.statuses.includes(each)).map(
    (each): Choice => [each, each === "withdrawn" ? "Withdrawn" : statusWord(each)],
  );
  // What everyone lacks sets nobody apart.
  const byLack = LACKS.filter(
    (each) => each === without || (summary.without[each] > 0 && summary.without[each] < summary.total),
  ).map((each): Choice => [each, `No ${each}`]);
  const all: FilterField[] = [
    { name: "route", label: "Route", value: route, choices: byRoute },
    { name: "class", label: "Class", ...amongNames(summary.names.class, filter.class) },
    { name: "team", label: "Team", ...amongNames(summary.names.team, filter.team) },
    { name: "club", label: "Club", ...amongNames(summary.names.club, filter.club) },
    { name: "status", label: "Status", value: status, choices: byStatus },
    { name: "without", label: "Missing", value: without, choices: byLack },
  ];
  return all.filter(({ choices }) => choices?.length !== 0);
}

function amongNames(names: readonly string[], asked = ""): Pick<FilterField, "value" | "choices"> {
  if (names.length > MOST_CHOICES) return { value: asked, choices: null };
  const known = names.find((name) => groupKey(name) === groupKey(asked));
  const offered = known || asked === "" ? names : [...names, asked];
  return { value: known ?? asked, choices: offered.map((name) => [name, name]) };
}
