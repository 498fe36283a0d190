import { err, ok, type Result } from "neverthrow";
import { isLandline, type ParsedPhone, parsePhone, ROUNDED } from "../../../core/rules/phones.ts";
import type { Refusal } from "../../../core/rules/refusal.ts";
import { plainDigits } from "../../../core/rules/text.ts";
import { phoneRank } from "../columns/heading.ts";
import { isPlaceholder } from "./looks.ts";

export interface FoundPhone extends ParsedPhone {
  /** The cell that it came from. */
  typed: string;
}

const IN_THOUSANDS = /^[1-9]\d{0,2}([,.'’])\d{3}(?:\1\d{3}){2,3}(?=[.,]00$|$)/;
/** What a spreadsheet leaves after taking +44 … for a formula. Unlike #N/A, it stands where a number was. */
const FAILED_FORMULA = /^#(?!n\/a$)/i;
const MOST_IN_A_CELL = 3;
/** Each try at reading a number is slow, so digits that cannot be one are not tried. */
const DIGITS = { fewest: 7, most: 17, mostInACell: 60 };
const BETWEEN_NUMBERS = /[,;|&\n]|:::| \/ |\s(?:or|ou|oder|o|and|et|und|y)\s/i;
const DIGIT_RUN = /(?<![\p{L}\d])\(?\+?\(?\d[\d ()./\p{Pd}]{4,}\d(?![\d]|[a-wyz]\d)/giu;

/** The player's number from their phone cells, best column first. Nothing if all are empty. */
export function choosePhone(
  cells: readonly string[],
  country: string,
): Result<FoundPhone | undefined, Refusal> {
  const [first, ...others] = cells.filter(
    (cell) => cell !== "" && cell !== "0" && (!isPlaceholder(cell) || FAILED_FORMULA.test(cell)),
  );
  if (first === undefined) return ok(undefined);
  // A mistyped mobile is reported, not quietly replaced by the number at home.
  return readCell(first, country).map((found) => {
    if (others.length === 0 || !isLandline(found.phone)) return found;
    const rest = others.flatMap((cell) => readCell(cell, country).unwrapOr([]));
    return rest.find(({ phone }) => !isLandline(phone)) ?? found;
  });
}

function readCell(typed: string, country: string): Result<FoundPhone, Refusal> {
  const ungrouped = typed.replace(IN_THOUSANDS, (number) => number.replace(/\D/g, ""));
  if (ROUNDED.test(ungrouped)) return err({ reason: "phone_digits_lost", field: "phone", values: { typed } });
  // Dots also part the groups of a phone number, where they show which digits are the country code.
  const whole = parsePhone(/^\d+\./.test(typed) && !typed.includes(",") ? typed : ungrouped, country);
  if (whole.isOk() || whole.error.reason === "phone_digits_lost")
    return whole.map((one) => ({ ...one, typed }));
  const several = numbersIn(plainDigits(typed).slice(0, 200), country);
  const best = several.find(({ phone }) => !isLandline(phone)) ?? several[0];
  return best ? ok({ ...best, typed, repaired: true }) : err(whole.error);
}

/** Those labelled as a mobile come first, and those labelled as someone else's not at all. */
function numbersIn(cell: string, country: string): ParsedPhone[] {
  if (digitsIn(cell) > DIGITS.mostInACell) return [];
  return cell
    .split(BETWEEN_NUMBERS)
    .flatMap(labelledRuns)
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank)
    .slice(0, MOST_IN_A_CELL)
    .flatMap(({ run }) => parseRun(run, country));
}

function labelledRuns(part: string): { run: string; rank: number }[] {
  const labels = part.split(DIGIT_RUN);
  const offset = /\p{L}/u.test(labels[0] ?? "") ? 0 : 1;
  return (part.match(DIGIT_RUN) ?? []).map((run, n) => ({ run, rank: phoneRank(labels[n + offset] ?? "") }));
}

/** One number, or two with only a space or a slash between them. */
function parseRun(run: string, country: string): ParsedPhone[] {
  const digits = digitsIn(run);
  if (digits < DIGITS.fewest || digits > 2 * DIGITS.most) return [];
  const one = digits <= DIGITS.most ? parsePhone(run, country) : undefined;
  if (one?.isOk()) return [one.value];
  for (const { index } of run.matchAll(/[ /](?=[+(\d])/g)) {
    const halves = [run.slice(0, index), run.slice(index + 1)] as const;
    if (halves.some((half) => digitsIn(half) < 8 || digitsIn(half) > 15)) continue;
    const left = parsePhone(halves[0], country);
    const right = left.isOk() ? parsePhone(halves[1], country) : left;
    if (left.isOk() && right.isOk() && left.value.repaired === right.value.repaired)
      return [left.value, right.value];
  }
  return [];
}

function digitsIn(text: string): number {
  return text.replace(/\D/g, "").length;
}
