import { isoTime, MINUTE } from "../../core/rules/time.ts";

export type TimeWriter = (instant: number | null | undefined) => string | null;

/** ISO 8601 to the second, in a zone and with its offset, which tells a repeated hour from the first. */
export function timeWriter(timeZone: string): TimeWriter {
  // Looking an offset up is slow, and a large game has a thousand times in each minute.
  const minutes = new Map<number, string>();
  return (instant) => {
    if (instant === null || instant === undefined) return null;
    const minute = Math.floor(instant / MINUTE) * MINUTE;
    const written = minutes.get(minute) ?? isoTime(minute, timeZone);
    minutes.set(minute, written);
    const seconds = String(Math.floor((instant - minute) / 1000)).padStart(2, "0");
    return written.slice(0, 17) + seconds + written.slice(19);
  };
}
