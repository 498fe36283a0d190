import { DAY, SECOND, stopwatch } from "../../core/rules/time.ts";

/** The day from which spreadsheets count. */
export const DAY_ZERO = Date.UTC(1899, 11, 30);
const LAST_DAY = (Date.UTC(9999, 11, 31) - DAY_ZERO) / DAY;
const DIGITS_KEPT = 15;
const SHORTEST_PHONE = 6;

/** What a cell's format shows of a number of days. `elapsed` counts its hours on past 24. */
export interface Shows {
  date: boolean;
  time: boolean;
  elapsed: boolean;
}

/**
 * Every digit, however the cell rounds or groups it.
 * A phone's format may add a zero or a country code, though, and then the number is what the cell shows.
 */
export function numberText(value: number, shown: string): string {
  const digits = String(Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS_KEPT)));
  const shownDigits = /^[\d\s()+./-]+$/.test(shown) ? shown.replace(/\D/g, "") : "";
  const adds = shownDigits.length > digits.length || /^\s*[+(]|\d-\d/.test(shown);
  // Where a whole sheet was given that format, it does not make bib 12 into (000) 000-0012.
  const fits = digits.length >= SHORTEST_PHONE || /^\d+$/.test(shown);
  return value > 0 && adds && fits && shownDigits.endsWith(digits) ? shown : digits;
}

/** A date, a time or both, in one spelling. A cell has no time zone, so UTC stands for none. */
export function momentText(days: number, shows: Shows): string {
  if (!(days >= 0 && days <= LAST_DAY)) return numberText(days, "");
  const seconds = Math.round((days * DAY) / SECOND);
  if (shows.elapsed) return stopwatch(seconds).padStart(8, "0");
  const moment = new Date(DAY_ZERO + seconds * SECOND).toISOString();
  const [date, time] = [moment.slice(0, 10), moment.slice(11, 19)];
  // A time that was added up past midnight has a day or two in it, which are no date.
  if (days < (shows.date ? 1 : 366)) return time;
  return shows.time || time !== "00:00:00" ? `${date} ${time}` : date;
}
