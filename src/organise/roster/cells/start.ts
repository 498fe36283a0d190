import { MONTH_FIRST, readMoment, type Written } from "../../../core/rules/sheet-lines.ts";
import { fold } from "../../../core/rules/text.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../../core/rules/time.ts";
import { anyOf } from "../columns/vocabulary.ts";

/** A start as the file gives it, before the game says which day and zone are meant. */
export type Start = { written: Written; weekday?: number } | { msAfterZero: number };

/** Other spellings, each with the one that a paper sheet would have. */
const SPELLINGS: readonly [RegExp, string][] = [
  // A spreadsheet's day zero, under a time that has no date.
  [/\b(1899-12-3[01]|1900-01-0[01]|1904-01-01|3[01][./]12[./]1899|12\/3[01]\/1899)[T ]/, ""],
  [/(?<![\d.])(\d\d?\.\d\d?\.)(\d\d)(?=,? +\d\d?[:.h]\d)/, "$0120$2"],
  [/^(wave|block|slot|vague|welle|oleada|tanda) ?\w{1,2}\b(?![:.]\d)/i, ""],
  [/(\d) ?h ?(\d\d)(?: ?(?:min|mn|m)\b)?/i, "$1h$2"],
  [/(?<![\d:.h])(\d\d?) ?(h|uhr)$/i, "$1:00"],
  [/(:\d\d(?:\.\d+)?) ?(?:utc|gmt)?([+-]\d\d):?(\d\d)?$/i, "$1$2:$3"],
  [/([+-]\d\d):$/, "$1:00"],
  [/(\d) ?(?:utc|z)$/i, "$1Z"],
  [/(:\d\d:\d\d)[.,](\d{1,3})\d*/, "$1.$2"],
];
/** From Monday. */
const WEEKDAYS = [
  "mon monday lun lundi lunes mo montag",
  "tues? tuesday mar mardi martes di dienstag",
  "weds? wednesday mer mercredi mie miercoles mi mittwoch",
  "thu thurs? thursday jeu jeudi jue jueves do donnerstag",
  "fri friday ven vendredi vie viernes fr freitag",
  "sat saturday sam samedi sab sabado sa samstag",
  "sun sunday dim dimanche dom domingo so sonntag",
].map((names) => anyOf(names));
const PART_OF_A_DAY = /^0[.,]\d{3,}$/;
const STOPWATCH = /^(?:(\d\d?):(?=\d\d:))?(\d{1,3})[:.,](\d\d)$/;
/** No start list is longer than this, and few events start earlier in the day. */
const LATEST_AFTER_ZERO = 6 * HOUR;

export function readStart(cell: string, country: string): Start | undefined {
  if (PART_OF_A_DAY.test(cell)) {
    const msIntoDay = Math.round((Number(cell.replace(",", ".")) * DAY) / SECOND) * SECOND;
    return { written: { msIntoDay, precision: SECOND, mayBeAfternoon: false } };
  }
  const text = SPELLINGS.reduce((spelt, [other, usual]) => spelt.replace(other, usual), cell);
  const written = readMoment(text, MONTH_FIRST.includes(country)).unwrapOr(undefined);
  // "10:00-10:30" is a span, not a time with an offset.
  if (!written || (written.day === undefined && /^\D*\d\d?:\d\d-/.test(text))) return undefined;
  const fraction = Math.round(Number(/:\d\d:\d\d(\.\d+)/.exec(text)?.[1] ?? 0) * SECOND);
  const weekday = WEEKDAYS.findIndex((names) => names.test(fold(text).split(/\P{L}/u)[0] ?? ""));
  return {
    written: { ...written, msIntoDay: written.msIntoDay + fraction },
    ...(weekday >= 0 && { weekday }),
  };
}

/** Bare digits are not enough to tell a column by. */
export function looksLikeStart(cell: string): boolean {
  return !/^\d+$/.test(cell) && readStart(cell, "") !== undefined;
}

/** OE may count starts from the event's zero time: 00:46:00, or in minutes and seconds 46:00. */
export function countFromZero(cells: readonly string[]): boolean {
  const times = cells.filter((cell) => STOPWATCH.test(cell));
  const hasHours = (cell: string): boolean => STOPWATCH.exec(cell)?.[1] !== undefined;
  if (times.some(hasHours)) return times.every((cell) => msOnStopwatch(cell) < LATEST_AFTER_ZERO);
  const minutes = times.map((cell) => msOnStopwatch(cell) / MINUTE);
  // By the clock these would be past 24:00, or all on the hour from before dawn.
  return (
    minutes.some((each) => each >= 25) ||
    (minutes.every(Number.isInteger) && minutes.some((each) => each < 6))
  );
}

export function readStartAfterZero(cell: string): Start | undefined {
  return STOPWATCH.test(cell) ? { msAfterZero: msOnStopwatch(cell) } : undefined;
}

function msOnStopwatch(cell: string): number {
  const [, hours = 0, minutes, seconds] = STOPWATCH.exec(cell) ?? [];
  return Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
}
