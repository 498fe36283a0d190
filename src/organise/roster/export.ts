import { toCsv } from "../../core/rules/csv.ts";
import type { PlayerDetails } from "../../core/rules/players.ts";
import { explain } from "../../core/wording/reasons.ts";
import { columnLetter, describeUse, EXPORT_HEADINGS, playersAcross } from "./columns/column.ts";
import type { Step } from "./plan.ts";
import type { Column } from "./read-roster.ts";

export function rosterCsv(players: readonly PlayerDetails[]): string {
  return toCsv([
    EXPORT_HEADINGS,
    ...players.map(({ name, phone, bib, team, locale }) => [name, phone, bib, team, locale]),
  ]);
}

/** The rows as they were written, with what is wrong beside them, ready to mend and import. */
export function leftOutCsv(columns: readonly Column[], steps: readonly Step[]): string {
  const several = playersAcross(columns.map(({ use }) => use)) > 1;
  const headings = columns.map(
    ({ heading, use }, n) => heading || (use ? describeUse(use, several) : `Column ${columnLetter(n)}`),
  );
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
