import { MOST_COLUMNS, MOST_TITLE_ROWS } from "../../files/limits.ts";
import { type SheetRow, widthOf } from "../../files/sheet.ts";
import { looksLikePhone } from "../cells/looks.ts";
import { isName, ROLES } from "./column.ts";
import { meaningOf, wordsOf } from "./heading.ts";
import { questionIn } from "./questions.ts";

export interface Header {
  /** Its place among the sheet's rows. */
  index: number;
  headings: string[];
  /** A point for each different thing that its headings name, and another if they name it plainly. */
  score: number;
}

export const TWO_PLAIN_HEADINGS = 4;
const KIND_OF_ANSWER = /^(open-ended )?response$/i;

/** The row that reads most like headings, above the players. */
export function findHeader(rows: readonly SheetRow[]): Header | undefined {
  const top = rows.slice(0, MOST_TITLE_ROWS + 1);
  const isWide = widthOf(top) > 1;
  let best: Header | undefined;
  let rowsWithPhones = 0;
  for (const [index, { cells }] of top.entries()) {
    if (cells.slice(0, MOST_COLUMNS).some(givesPhone)) {
      // A title may give the organiser's number, but several such rows are players.
      if (++rowsWithPhones > 2) break;
      continue;
    }
    if (isWide && cells.filter((cell) => cell !== "").length < 2) continue;
    const score = scoreOf(cells);
    if (score <= (best?.score ?? 0)) continue;
    const isPlayer =
      !cells.slice(0, MOST_COLUMNS).some(isSurelyHeading) && recursBelow(cells, top.slice(index + 1));
    if (score >= TWO_PLAIN_HEADINGS || (rowsWithPhones === 0 && !isPlayer))
      best = { index, headings: withGroups(cells, rows[index - 1]), score };
  }
  return best && withSubheadings(best, rows[best.index + 1]?.cells ?? []);
}

function isSurelyHeading(cell: string): boolean {
  const { role, plain } = meaningOf(cell);
  return role === "phone" || (plain && role !== "unknown");
}

/** "Sam Walker, Team Red" reads like headings, until another player is in Team Red. */
function recursBelow(cells: readonly string[], below: readonly SheetRow[]): boolean {
  return below
    .map((row) => row.cells.slice(0, MOST_COLUMNS))
    .some((row) => row.some((cell, n) => cell !== "" && cell === cells[n]) && row.some(looksLikePhone));
}

/** Survey tools put each question on one row, and its parts or the kind of answer on the next. */
function withSubheadings(header: Header, below: readonly string[]): Header {
  const isPart = (cell: string): boolean => {
    const { role, plain } = meaningOf(cell);
    return plain && role === "phone";
  };
  const cells = below.slice(0, MOST_COLUMNS);
  const isSecondRow = cells.some(
    (cell, n) => KIND_OF_ANSWER.test(cell) || (!header.headings[n] && isPart(cell)),
  );
  if (cells[0] !== "" || !isSecondRow || cells.some(givesPhone)) return header;
  let question = "";
  const headings = Array.from({ length: Math.max(cells.length, header.headings.length) }, (_, n) => {
    question = header.headings[n] || question;
    const part = cells[n] ?? "";
    if (part === "" || KIND_OF_ANSWER.test(part)) return header.headings[n] ?? "";
    const { role, who } = meaningOf(question);
    return role === "outsider" || who !== "" ? `${question} ${part}` : part;
  });
  return { ...header, index: header.index + 1, headings };
}

/** A heading may show an example of a number, but does not simply end in one. */
function givesPhone(cell: string): boolean {
  return (
    looksLikePhone(cell) ||
    (/(\d[ .-]?){8}\d$/.test(cell) && !/[?,]|\b(e\.? ?g|ex|ej|z\. ?b|like|format)\b/i.test(cell))
  );
}

function scoreOf(cells: readonly string[]): number {
  const meanings = cells
    .slice(0, MOST_COLUMNS)
    .filter(Boolean)
    .map((cell) => {
      const question = questionIn(cell);
      return question?.plain && !/\d/.test(cell) ? { role: question.answer, plain: true } : meaningOf(cell);
    });
  const named = meanings.filter(({ role }) => role === "number" || ROLES.some((known) => known === role));
  const roles = new Set(named.map(({ role }) => role));
  const plainRoles = new Set(named.filter(({ plain }) => plain).map(({ role }) => role));
  const isTelling = [...(roles.size > 1 ? roles : plainRoles)].some(
    (role) => role === "phone" || isName(role),
  );
  return isTelling || plainRoles.size > 1 ? roles.size + plainRoles.size : 0;
}

/** Repeated headings are told apart by merged cells above them: "Player" over one, "Emergency contact" over the next. */
function withGroups(cells: string[], above: SheetRow | undefined): string[] {
  const filled = cells.filter((cell) => cell !== "").map(wordsOf);
  const groups = above?.cells ?? [];
  const namesOutsider = groups.slice(1).some((cell) => meaningOf(cell).role === "outsider");
  if (groups.length < 2 || (new Set(filled).size === filled.length && !namesOutsider)) return cells;
  let group = "";
  return cells.map((cell, n) => {
    group = groups[n] || group;
    return `${group} ${cell}`.trim();
  });
}
