import { isLandline } from "../../../core/rules/phones.ts";
import { MOST_PLAYERS_ACROSS } from "../../files/limits.ts";
import { share } from "../../files/sheet.ts";
import { isYesOrNo, looksLikeBib, looksLikeName, looksLikePhone } from "../cells/looks.ts";
import { choosePhone } from "../cells/phone-cell.ts";
import { isCancelled } from "../cells/status.ts";
import type { Mapping, Role, Use } from "./column.ts";

/** A column's place, and a sample of its cells that are not empty. */
export interface Cells {
  index: number;
  values: string[];
}

const NEITHER_NAME_NOR_TEAM =
  /^([mfwdx]|x*[sl]|male|female|mrs?|ms|dr|paid|confirmed|registered|active|attending)\.?$/i;

/** Chooses columns where there are no headings to go by. */
export function mapByContent(columns: readonly Cells[], country: string): Mapping {
  return mapTeamRows(columns) ?? mapPlayerRows(columns, country);
}

/** A team, then pairs of name and number. Where teams repeat, a row is one player and someone to call. */
function mapTeamRows([team, ...others]: readonly Cells[]): Mapping | undefined {
  const isPaired =
    others.length >= 4 &&
    others.length % 2 === 0 &&
    others.length <= 2 * MOST_PLAYERS_ACROSS &&
    others.every(({ values }, n) => (n % 2 ? share(values, looksLikePhone) > 0.5 : holdsWholeNames(values)));
  if (!(team && isPaired && holdsWords(team.values) && variety(team.values) === 1)) return undefined;
  const players = others.map(
    (_, n): Use => ({ role: n % 2 ? "phone" : "name", player: 1 + Math.floor(n / 2) }),
  );
  return [{ role: "team", player: 1 }, ...players];
}

function mapPlayerRows(columns: readonly Cells[], country: string): Mapping {
  const roles = new Map<number, Role>();
  const free = (): Cells[] => columns.filter(({ index, values }) => !roles.has(index) && values.length > 0);
  const use = (column: Cells | undefined, role: Role): void => {
    if (column) roles.set(column.index, role);
  };
  use(findPhones(free(), country), "phone");
  use(
    free().find(({ values }) => values.some((cell) => cell.length < 20 && isCancelled("", cell))),
    "status",
  );
  for (const [index, role] of findNames(free())) roles.set(index, role);
  use(
    free().find(({ values }) => share(values, looksLikeBib) > 0.8 && variety(values) > 0.6),
    "bib",
  );
  // Beside a second number, a second name is more likely someone to call than a team.
  const hasOtherPeople = free().some(({ values }) => share(values, looksLikePhone) > 0.5);
  const texts = free().filter(
    ({ values }) => holdsWords(values) && share(values, (cell) => /^\p{Ll}/u.test(cell)) < 0.5,
  );
  use(
    texts.find(({ values }) => variety(values) < 1) ??
      (texts.length === 1 && !hasOtherPeople ? texts[0] : undefined),
    "team",
  );
  return columns.map(({ index }) => roles.get(index)).map((role) => (role ? { role, player: 1 } : null));
}

/** One column only: a second one may be anybody's. */
export function findPhones(columns: readonly Cells[], country: string): Cells | undefined {
  const worth = (cell: string): number => {
    const found = choosePhone([cell], country).unwrapOr(undefined);
    if (!found) return 0.1;
    // An order number can pass for a phone number, but is not written like one.
    return (
      1 +
      Number(!isLandline(found.phone)) +
      Number(/^[+0(]|\d[ .-]\d/.test(cell)) +
      Number(!found.repaired) / 2
    );
  };
  return best(
    columns.filter(({ values }) => share(values, looksLikePhone) >= 0.5),
    ({ values }) => values.reduce((total, cell) => total + worth(cell), 0),
  );
}

export function findNames(columns: readonly Cells[]): [number, Role][] {
  const texts = columns.filter(({ values }) => holdsWords(values));
  const fullest = Math.max(...texts.map(({ values }) => values.length));
  const spaced = ({ values }: Cells): number => share(values, (cell) => cell.includes(" "));
  const next = (column: Cells): Cells | undefined => {
    const after = texts.find(({ index }) => index === column.index + 1);
    const isPair = after && spaced(column) < 0.5 && spaced(after) <= 0.5 && after.values.length > fullest / 2;
    return isPair && variety(after.values) > variety(column.values) / 2 ? after : undefined;
  };
  const name = best(texts, (column) => {
    const { values } = column;
    const isWhole = next(column) ? 1 : spaced(column);
    return (values.length / fullest) * (2 * variety(values) + share(values, looksLikeName) + isWhole);
  });
  if (!name) return [];
  const surname = next(name);
  return surname
    ? [
        [name.index, "first"],
        [surname.index, "last"],
      ]
    : [[name.index, "name"]];
}

export function holdsWholeNames(values: readonly string[]): boolean {
  const isWholeName = (cell: string): boolean => /^\p{Lu}\S* /u.test(cell) && looksLikeName(cell);
  return share(values, isWholeName) > 0.7 && variety(values) > 0.7;
}

function holdsWords(values: readonly string[]): boolean {
  const isWords = (cell: string): boolean =>
    /\p{L}/u.test(cell) &&
    !/@|:\/\/|\d{3}|\d:\d/.test(cell) &&
    !looksLikeBib(cell) &&
    !isYesOrNo(cell) &&
    !NEITHER_NAME_NOR_TEAM.test(cell);
  return share(values, isWords) > 0.6;
}

function variety(values: readonly string[]): number {
  return new Set(values).size / values.length;
}

/** The leftmost, unless a later one is clearly better. */
function best(columns: readonly Cells[], score: (column: Cells) => number): Cells | undefined {
  const scores = columns.map(score);
  const top = Math.max(...scores);
  return columns[scores.findIndex((own) => own >= top * 0.8)];
}
