import { formatPhone } from "../../core/rules/phones.ts";
import type { PlayerDetails } from "../../core/rules/players.ts";
import { tidy } from "../../core/rules/text.ts";
import { explain } from "../../core/wording/reasons.ts";
import { CODE_PAGES } from "../files/decode.ts";
import { markOfChoices, useOptions, valueOfUse } from "./choices-form.ts";
import { columnLetter, playersAcross } from "./columns/column.ts";
import { countFates } from "./counts.ts";
import { DETAILS, type Step } from "./plan.ts";
import type { Roster } from "./read-roster.ts";

const ROWS_ON_A_PAGE = 500;

/** What `organise/roster/preview` shows. The pages of its two lists count from 1. */
export function previewOf(
  roster: Roster,
  steps: readonly Step[],
  pages: { leftOut: number; players: number },
): object {
  const columns = roster.columns
    .map(({ heading, examples, use }, n) => ({
      field: `column${n}`,
      label: [columnLetter(n), shortened(heading, 70)].filter(Boolean).join(": "),
      examples: examples.map((example) => shortened(example, 24)).join(" · "),
      value: valueOfUse(use),
      isBlank: heading === "" && examples.length === 0,
    }))
    .filter(({ isBlank, value }) => !isBlank || value !== "");
  const taken = steps.filter(({ fate }) => fate !== "leftOut");
  const leftOut = steps.filter(({ fate }) => fate === "leftOut");
  return {
    form: {
      sheet: roster.sheet,
      codePage: roster.codePage,
      ...Object.fromEntries(columns.map(({ field, value }) => [field, value])),
    },
    shown: markOfChoices(roster),
    sheets: roster.sheets.map((name) => [name, name]),
    codePages: CODE_PAGES.map(({ id, label }) => [id, label]),
    uses: useOptions(playersAcross(roster.columns.map(({ use }) => use))),
    usedColumns: columns.filter(({ value }) => value !== ""),
    otherColumns: columns.filter(({ value }) => value === ""),
    gaps: roster.problems.map(explain),
    headerRow: roster.headerRow,
    rowCount: roster.rowCount,
    entryCount: steps.length,
    counts: countFates(steps),
    hasLanguages: taken.some(({ details }) => details.locale !== null),
    leftOut: pageOf(leftOut, pages.leftOut, roster),
    // Over several pages, what needs a look must not hide on the last.
    players: pageOf(
      taken.length > ROWS_ON_A_PAGE ? taken.toSorted((a, b) => urgency(b) - urgency(a)) : taken,
      pages.players,
      roster,
    ),
  };
}

function urgency({ fate, repairedFrom, warnings }: Step): number {
  return 2 * Number(fate === "updated") + Number(repairedFrom !== null || warnings.length > 0);
}

function pageOf(steps: readonly Step[], asked: number, roster: Roster): object {
  const last = Math.max(1, Math.ceil(steps.length / ROWS_ON_A_PAGE));
  const page = Math.min(Math.max(Math.trunc(asked) || 1, 1), last);
  return {
    page,
    last,
    rows: steps.slice((page - 1) * ROWS_ON_A_PAGE, page * ROWS_ON_A_PAGE).map((step) => rowOf(step, roster)),
  };
}

function rowOf(step: Step, { columns }: Roster): object {
  const { row, fate, cells, details, before, repairedFrom, problems, warnings } = step;
  const used = cells.filter((cell, n) => cell !== "" && columns[n]?.use);
  const changed = before ? DETAILS.filter((detail) => before[detail] !== details[detail]) : [];
  return {
    row,
    fate,
    written: shortened((used.length > 0 ? used : cells.filter(Boolean)).join(" · "), 120),
    now: displayed(details),
    was: Object.fromEntries(
      changed.map((detail) => [detail, (before && displayed(before)[detail]) ?? "empty"]),
    ),
    repairedFrom,
    problems: problems.map(explain),
    warnings: warnings.map(explain),
  };
}

function displayed(details: PlayerDetails): PlayerDetails {
  return { ...details, phone: details.phone && formatPhone(details.phone) };
}

function shortened(text: string, most: number): string {
  const characters = [...tidy(text)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : characters.join("");
}
