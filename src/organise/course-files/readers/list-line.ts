import type { Cells } from "./list-columns.ts";

const BULLET = /^(?:[-*•–]\s+|\d{1,3}[.)]\s+(?=\S*\p{L}))/u;
const DECIMAL = String.raw`[-−]?\d{1,3}(?:\.\d+|,\d{2,})°?`;
const SEPARATOR = String.raw`\s{0,3}[,;|\t ]\s{0,3}`;
/** A link, degrees with decimals, degrees with minutes, or two numbers too large to be degrees. */
const POSITION = new RegExp(
  [
    String.raw`(?:https?://|geo:)\S+`,
    String.raw`(?<![\w.°'′])(?:[NS] ?)?${DECIMAL}(?: ?[NS])?${SEPARATOR}(?:[EW] ?)?${DECIMAL}(?: ?[EW]\b)?`,
    String.raw`(?<![\w.])(?:[NS] ?)?-?\d{1,3} ?°[\d\s.,;°'"′″’”NSEW-]{5,60}(?!\p{L})`,
    String.raw`(?<![\w.])\d{5,8}(?:\.\d+)?${SEPARATOR}\d{5,8}(?:\.\d+)?`,
  ].join("|"),
  "u",
);
const POINTS = /(?:[\t;|,(]|\s[-–]\s)\s*(\d{1,7})\s*(?:points?|pts?|punkte|puntos)?\)?$/i;
const ENDS = /^[\s,;|:(–-]+|(?<![\s,;|:(–-])[\s,;|:(–-]+$/g;

/** A line with no header over it: a name, and perhaps a position and points. */
export function cellsOfLine(line: string): Cells {
  const position = POSITION.exec(line)?.[0];
  const rest = (position ? line.replace(position, "\t") : line).replace(/\(\s*\)/, "").replace(ENDS, "");
  const points = POINTS.exec(rest);
  const parts = rest
    .slice(0, points?.index)
    .replace(BULLET, "")
    .split(/[\t;|]|(?<=^\d{1,3}),/)
    .map((part) => part.replace(ENDS, ""))
    .filter(Boolean);
  const [first = "", second] = parts;
  // A number before a name only counts the lines.
  return { name: second && /^\d+\.?$/.test(first) ? second : first, position, points: points?.[1] };
}
