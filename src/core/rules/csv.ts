import { stringify } from "csv-stringify/sync";

// Apostrophes in front count too, so that taking one off again always gives back the original.
const FORMULA = /^['\s]*[=+\-@＝＋－＠]|^'*[\t\r]/;

type Rows = readonly (readonly (string | number | null)[])[];

/** A file that Excel opens as UTF-8, and in which no text runs as a formula. */
export function toCsv(rows: Rows): string {
  return `\ufeff${csvLines(rows)}`;
}

/** More rows for a file that `toCsv` began. */
export function csvLines(rows: Rows): string {
  const guarded = rows.map((row) => row.map((cell) => (typeof cell === "string" ? guard(cell) : cell)));
  return stringify(guarded, { record_delimiter: "windows", quoted_match: /[;\t\r\n]/ });
}

function guard(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** The text that a cell written by `toCsv` stands for. */
export function unguard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
