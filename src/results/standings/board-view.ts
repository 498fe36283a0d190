import { groupBy } from "../../core/rules/groups.ts";
import { classesAmong } from "../../core/rules/players.ts";
import { withoutPhones } from "../../core/rules/public-names.ts";
import { type Entrant, ranked, within } from "../../core/rules/standings.ts";
import { routeName } from "../../core/wording/results.ts";
import type { Ranking } from "../../platform/scoreboard/scoreboard.ts";
import { type Address, PAGE_SIZE, type PageOfMany, pageOf } from "../../web/paging.ts";
import { MARKS, type Row, rowOf } from "./row-view.ts";
import { addressOf, disclosureFor, type View } from "./view.ts";

const PROJECTED_ROWS = 10;

/** The part of a page that is about one route. */
interface Section {
  /** Empty in a game with no routes. */
  name: string;
  hasLaps: boolean;
  rows: Row[];
}

/** What the templates get. */
export interface Board {
  view: View;
  address: Address;
  gameName: string;
  /** The class that is shown, if only one is. */
  className: string;
  over: boolean;
  total: number;
  finishers: number;
  list: PageOfMany;
  sections: Section[];
  /** The meaning of each mark that appears on this page. */
  legend: [mark: string, meaning: string][];
}

export function boardOf(ranking: Ranking, view: View): Board {
  const { game, routes, entrants } = ranking;
  const field = within(entrants, view);
  const { list, shown } = pageIn(field, view);
  const disclosure = disclosureFor(ranking, view);
  const sections = [...groupBy(ranked(entrants, shown), ({ routeId }) => routeId).values()].flatMap(
    (standings) => {
      const itinerary = standings[0]?.itinerary;
      if (!itinerary) return [];
      const rows = standings.map((standing) => rowOf(standing, disclosure, view.classKey !== undefined));
      return { name: routes.length > 0 ? routeName(itinerary) : "", hasLaps: itinerary.laps !== 1, rows };
    },
  );
  const counted = view.mode === "page" ? field : within(field, { routeId: shown[0]?.routeId });
  const used = new Set<string>(
    sections.flatMap(({ rows }) => rows.flatMap(({ marks }) => marks.map(({ mark }) => mark))),
  );
  return {
    view,
    address: addressOf(view),
    gameName: withoutPhones(game.name),
    className: withoutPhones((view.classKey && classesAmong(field)[0]?.[1]) ?? ""),
    over: game.finishedAt !== null,
    total: counted.length,
    finishers: counted.filter(({ status }) => status === "finished").length,
    list,
    sections,
    legend: Object.entries(MARKS).filter(([mark]) => used.has(mark)),
  };
}

/** A projector has room for one table, so there each route begins a page. */
function pageIn(field: readonly Entrant[], view: View): { list: PageOfMany; shown: readonly Entrant[] } {
  if (view.mode === "page") {
    const list = pageOf(field.length, view.page, PAGE_SIZE, addressOf(view));
    return { list, shown: field.slice(list.offset, list.offset + list.limit) };
  }
  const starts: number[] = [];
  for (const [n, { routeId }] of field.entries())
    if (routeId !== field[n - 1]?.routeId || n - (starts.at(-1) ?? 0) === PROJECTED_ROWS) starts.push(n);
  const list = pageOf(starts.length, view.page, 1, addressOf(view));
  return { list, shown: field.slice(starts[list.offset], starts[list.offset + 1]) };
}
