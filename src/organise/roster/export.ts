import type { Route } from "../../core/records/games.ts";
import { toCsv } from "../../core/rules/csv.ts";
import { byId } from "../../core/rules/groups.ts";
import type { PlayerDetails } from "../../core/rules/players.ts";
import { isoTime } from "../../core/rules/time.ts";
import { explain } from "../../core/wording/reasons.ts";
import { columnLetter, describeUse, LABELS, playersAcross } from "./columns/column.ts";
import { meaningOf } from "./columns/heading.ts";
import { EXPORT_HEADINGS, EXPORTED, ORDINARY_COLUMNS } from "./columns/own-export.ts";
import type { Entered, Step } from "./plan.ts";
import type { Column } from "./read-roster.ts";

/** A start has its date and offset, so that it means the same in any game. */
export function rosterCsv(
  players: readonly (PlayerDetails & Entered)[],
  routes: readonly Route[] = [],
  timeZone = "UTC",
  { withEmergency = false } = {},
): string {
  const width = withEmergency ? EXPORTED.length : ORDINARY_COLUMNS;
  const routesById = byId(routes);
  const rows = players.map((player) => {
    const { routeId, startsAt = null } = player;
    const route = routesById.get(routeId ?? "")?.name;
    const cells = { ...player, route, start: startsAt === null ? null : isoTime(startsAt, timeZone) };
    return EXPORTED.map((role) => cells[role] ?? null);
  });
  return toCsv([EXPORT_HEADINGS, ...rows].map((row) => row.slice(0, width)));
}

/** The rows as they were written, with what is wrong beside them, ready to mend and import. */
export function leftOutCsv(columns: readonly Column[], steps: readonly Step[]): string {
  const several = playersAcross(columns.map(({ use }) => use)) > 1;
  const headings = columns.map(({ heading, use, doubt }, n) => {
    // A few rows cannot show whether a bare "No." counts rows or gives bibs.
    if (doubt === "countsRows") return "Row";
    if (use?.role === "bib" && !several && meaningOf(heading).role === "number") return LABELS.bib;
    return heading || (use ? describeUse(use, several) : `Column ${columnLetter(n)}`);
  });
  const groups: { step: Step; notes: string[] }[] = [];
  for (const step of steps.filter(({ fate }) => fate === "leftOut")) {
    const last = groups.at(-1);
    const notes = step.problems.map(explain);
    if (several && last?.step.row === step.row) last.notes.push(...notes);
    else groups.push({ step, notes });
  }
  const rows = groups.map(({ step, notes }) => [
    ...columns.map((_, n) => step.cells[n] ?? ""),
    `Row ${step.row}: ${notes.join(" ")}`,
  ]);
  return toCsv([[...headings, "Import note"], ...rows]);
}
