import { byId } from "../../core/rules/groups.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { MOST_ROUTES } from "../../core/rules/routes.ts";
import { explain } from "../../core/wording/reasons.ts";
import { CODE_PAGES } from "../files/decode.ts";
import { share } from "../files/sheet.ts";
import { answerFor, markOfChoices, routeField, useOptions, valueOfUse } from "./choices-form.ts";
import { columnLetter, type Doubt, playersAcross, type Role } from "./columns/column.ts";
import { countFates } from "./counts.ts";
import type { Plan } from "./enrol.ts";
import type { Roster } from "./read-roster.ts";
import { CREATE, type NamedRoute, NO_ROUTE, namedRoutes } from "./route-plan.ts";
import { rowsOf, shortened } from "./rows-view.ts";

/** What `organise/roster/preview` shows. */
export function previewOf(
  roster: Roster,
  { steps, routes, newRoutes, starts }: Plan,
  contest: Contest,
  pages: { leftOut: number; players: number },
): object {
  const columns = roster.columns
    .map(({ heading, examples, use, doubt }, n) => ({
      field: `column${n}`,
      label: [columnLetter(n), shortened(heading, 70)].filter(Boolean).join(": "),
      examples: examples.map((example) => shortened(example, 24)).join(" · "),
      value: valueOfUse(use),
      isBlank: heading === "" && examples.length === 0,
      doubt,
      answer: (role: Role): string => answerFor(n, { role, player: 1 }),
    }))
    .filter(({ isBlank, value }) => !isBlank || value !== "");
  const doubted = (kind: Doubt): object | undefined => columns.find(({ doubt }) => doubt === kind);
  const named = namedRoutes(routes);
  const missing = named.filter(({ outcome }) => outcome !== "matched");
  const menus = missing.slice(0, MOST_ROUTES).map((each) => menuFor(each, contest));
  const routeColumn = roster.columns.findIndex(({ use }) => use?.role === "route");
  return {
    form: {
      sheet: roster.sheet,
      codePage: roster.codePage,
      day: starts.spareDay,
      ...Object.fromEntries([...columns, ...menus].map(({ field, value }) => [field, value])),
    },
    shown: markOfChoices(roster),
    sheets: roster.sheets.map((name) => [name, name]),
    codePages: CODE_PAGES.map(({ id, label }) => [id, label]),
    uses: useOptions(playersAcross(roster.columns.map(({ use }) => use))),
    usedColumns: columns.filter(({ value }) => value !== ""),
    otherColumns: columns.filter(({ value }) => value === ""),
    // This one is put as a question instead.
    gaps: roster.problems.filter(({ reason }) => reason !== "phone_ambiguous").map(explain),
    hasUnread: columns.some(({ value, examples }) => value === "" && examples !== ""),
    mayBeElsewhere:
      share(steps, ({ problems }) => problems.some(({ reason }) => reason === "phone_invalid")) > 0.5,
    whosePhone: doubted("whosePhone"),
    rowCounter: doubted("countsRows"),
    namedRoutes: named.length > 0 && {
      matched: named.filter(({ outcome }) => outcome === "matched"),
      menus,
      missing: missing.length,
      created: newRoutes.length,
      isFull: routes.isFull,
      most: MOST_ROUTES,
      hasCourse: contest.course.length > 0,
      without: contest.routes.length === 0 && answerFor(routeColumn, null),
    },
    startsFrom: [...starts.reliesOn],
    headerRow: roster.headerRow,
    rowCount: roster.rowCount,
    entryCount: steps.length,
    counts: countFates(steps),
    ...rowsOf(steps, pages, {
      columns: roster.columns,
      routes: byId([...contest.routes, ...newRoutes]),
      timeZone: contest.game.timeZone,
    }),
  };
}

interface Menu extends Pick<NamedRoute, "name" | "players"> {
  field: string;
  value: string;
  options: string[][];
}

function menuFor({ key, name, players, outcome, route }: NamedRoute, { routes }: Contest): Menu {
  return {
    name,
    players,
    field: routeField(key),
    value: outcome === "created" ? CREATE : (route?.id ?? NO_ROUTE),
    options: [
      [CREATE, "Create this route"],
      ...routes.map((each) => [each.id, `Use ${each.name}`]),
      [NO_ROUTE, "Do not import"],
    ],
  };
}
