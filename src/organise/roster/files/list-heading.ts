// Finds the heading of a single column that is neither of names nor of numbers.
import { looksLikeName } from "../cells/looks.ts";
import { isHeadingLine, isInHeadingWords } from "../columns/heading.ts";
import type { Line } from "./list-join.ts";

const MOST_TITLES = 3;
/** No name is written like these: `order_id`, `Submission ID`, `Seat #`, `Who is coming?`. */
const LIKE_A_FIELD = /^\p{L}+(_\p{L}+)+$|\p{Ll} ?(ID|Id|#|No\.)$|\?$/u;

/** Its place among the lines, or -1. In doubt it is a player, who is easier to notice than to miss. */
export function findStrangeHeading(lines: readonly Line[]): number {
  const top = lines.slice(0, MOST_TITLES + 1);
  if (top.some(({ text }) => isHeadingLine(text))) return -1;
  const place = top.findIndex(({ text, phone }, n) => {
    if (phone !== "" || /\d|:/.test(text)) return false;
    return isInHeadingWords(text) || LIKE_A_FIELD.test(text) || topsCodes(lines.slice(n + 1));
  });
  // Further down, it has to be set apart from the titles.
  const [above, heading] = [top[place - 1], top[place]];
  const isUnderTitles =
    above &&
    heading &&
    heading.number > above.number + 1 &&
    top.slice(0, place).every(({ phone }) => phone === "");
  return place === 0 || isUnderTitles ? place : -1;
}

/** One number under a name is that player's. */
function topsCodes(below: readonly Line[]): boolean {
  const isCode = ({ name, text }: Line): boolean =>
    /[\d@]/.test(text) && !name.includes(" ") && !looksLikeName(name);
  return below.length > (below[0]?.phone ? 1 : 0) && below.every(isCode);
}
