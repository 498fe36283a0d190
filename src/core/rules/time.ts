import { DateTime } from "luxon";

/** Milliseconds since 1970. Passed in, so that tests can move it. */
export type Clock = () => number;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Whole seconds, so that times which read the same rank the same. Someone seen before the start has used none. */
export function secondsBetween(start: number, end: number): number {
  return Math.max(0, Math.floor((end - start) / SECOND));
}

const clockFormats = new Map<string, Intl.DateTimeFormat>();

/** The time of day in a game's zone: 14:05, or with seconds 14:05:09. */
export function clockTime(instant: number, timeZone: string, withSeconds = false): string {
  // Making a formatter costs far more than using one, and a desk shows fifty times at once.
  const format =
    clockFormats.get(timeZone) ?? new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "medium" });
  clockFormats.set(timeZone, format);
  return format.format(instant).slice(0, withSeconds ? 8 : 5);
}

export function dayOf(instant: number, timeZone: string): string {
  return DateTime.fromMillis(instant, { zone: timeZone, locale: "en-GB" }).toFormat("ccc d LLL");
}

export function dayAndTime(instant: number, timeZone: string, withSeconds = false): string {
  const local = DateTime.fromMillis(instant, { zone: timeZone, locale: "en-GB" });
  return local.toFormat(withSeconds ? "ccc d LLL, HH:mm:ss" : "ccc d LLL, HH:mm");
}

/** The time of day alone, unless it is so far from now that the day could be mistaken. */
export function clockOrDay(instant: number, timeZone: string, now: number, withSeconds = false): string {
  return (Math.abs(now - instant) < DAY / 2 ? clockTime : dayAndTime)(instant, timeZone, withSeconds);
}

/** ISO 8601 with the zone's offset. */
export function isoTime(instant: number, timeZone: string): string {
  return DateTime.fromMillis(instant, { zone: timeZone }).toISO({ suppressMilliseconds: true }) ?? "";
}

/** As `isoTime`, to the second, for people to read. */
export function isoSecond(instant: number, timeZone: string): string {
  return isoTime(instant - (instant % SECOND), timeZone);
}

/** A length of time as a stopwatch shows it: 0:04:09, or 26:00:00. */
export function stopwatch(seconds: number): string {
  const twoDigits = (n: number): string => String(Math.floor(n) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** A length of time as people say it: 5 min, or 2 h 5 min. */
export function roughly(ms: number): string {
  if (ms < MINUTE) return "under a minute";
  if (ms >= 2 * DAY) return `${Math.floor(ms / DAY)} days`;
  const minutes = `${Math.floor((ms % HOUR) / MINUTE)} min`;
  return ms < HOUR ? minutes : `${Math.floor(ms / HOUR)} h ${minutes}`;
}
