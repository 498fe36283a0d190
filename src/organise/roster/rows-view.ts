import type { Route } from "../../core/records/games.ts";
import { formatPhone } from "../../core/rules/phones.ts";
import type { PlayerDetails } from "../../core/rules/players.ts";
import { tidy } from "../../core/rules/text.ts";
import { dayAndTime, MINUTE } from "../../core/rules/time.ts";
import { explain } from "../../core/wording/reasons.ts";
import { DETAILS, ENTERED, type Entered, type Step } from "./plan.ts";
import type { Column } from "./read-roster.ts";

const ROWS_ON_A_PAGE = 500;
const SHOWN = [...DETAILS, ...ENTERED];
type Shown = (typeof SHOWN)[number];

/** Each is in the table only if the file gives it. */
const DETAIL_COLUMNS: readonly [Shown, string][] = [
  ["bib", "Bib"],
  ["team", "Team"],
  ["locale", "Language"],
  ["class", "Class"],
  ["routeId", "Route"],
  ["club", "Club"],
  ["startsAt", "Start"],
];

export interface Setting {
  columns: readonly Column[];
  /** The game's, and those to be created. */
  routes: ReadonlyMap<string, Route>;
  timeZone: string;
}

/** What `organise/roster/rows` shows. The pages of its two lists count from 1. */
export function rowsOf(
  steps: readonly Step[],
  pages: { leftOut: number; players: number },
  setting: Setting,
): object {
  const taken = steps.filter(({ fate }) => fate !== "leftOut");
  const leftOut = steps.filter(({ fate }) => fate === "leftOut");
  const isGiven = (key: Shown): boolean =>
    taken.some(
      ({ details, entered }) =>
        key in entered || DETAILS.some((each) => each === key && details[each] !== null),
    );
  return {
    detailColumns: DETAIL_COLUMNS.filter(([key]) => isGiven(key)),
    hasContacts: isGiven("emergencyName") || isGiven("emergencyPhone"),
    hasNotes: isGiven("notes"),
    leftOut: pageOf(leftOut, pages.leftOut, setting),
    // Over several pages, what needs a look must not hide on the last.
    players: pageOf(
      taken.length > ROWS_ON_A_PAGE ? taken.toSorted((a, b) => urgency(b) - urgency(a)) : taken,
      pages.players,
      setting,
    ),
  };
}

function urgency({ fate, repairedFrom, warnings }: Step): number {
  return 2 * Number(fate === "updated") + Number(repairedFrom !== null || warnings.length > 0);
}

function pageOf(steps: readonly Step[], asked: number, setting: Setting): object {
  const last = Math.max(1, Math.ceil(steps.length / ROWS_ON_A_PAGE));
  const page = Math.min(Math.max(Math.trunc(asked) || 1, 1), last);
  return {
    page,
    last,
    rows: steps.slice((page - 1) * ROWS_ON_A_PAGE, page * ROWS_ON_A_PAGE).map((step) => rowOf(step, setting)),
  };
}

function rowOf(step: Step, setting: Setting): object {
  const { row, fate, cells, details, entered, before, repairedFrom, problems, warnings } = step;
  const used = cells.filter((cell, n) => cell !== "" && setting.columns[n]?.use);
  const after = { ...before, ...details, ...entered };
  const changed = before ? SHOWN.filter((key) => before[key] !== after[key]) : [];
  const was = before && displayed(before, setting);
  return {
    row,
    fate,
    written: shortened((used.length > 0 ? used : cells.filter(Boolean)).join(" · "), 120),
    now: displayed(after, setting),
    was: Object.fromEntries(changed.map((key) => [key, was?.[key] ?? "empty"])),
    repairedFrom,
    problems: problems.map(explain),
    warnings: warnings.map(explain),
  };
}

function displayed(
  player: PlayerDetails & Entered,
  { routes, timeZone }: Setting,
): Partial<Record<Shown, string | null>> {
  const { phone, emergencyPhone, routeId, startsAt = null, notes } = player;
  return {
    ...player,
    phone: phone && formatPhone(phone),
    emergencyPhone: emergencyPhone && formatPhone(emergencyPhone),
    routeId: routeId && routes.get(routeId)?.name,
    startsAt: startsAt === null ? null : dayAndTime(startsAt, timeZone, startsAt % MINUTE !== 0),
    notes: notes && shortened(notes, 80),
  };
}

export function shortened(text: string, most: number): string {
  const characters = [...tidy(text)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : characters.join("");
}
