import { DateTime } from "luxon";
import { ok } from "neverthrow";
import { type Outcome, refuse } from "./refusal.ts";
import { plainDigits, tidy } from "./text.ts";
import { SECOND } from "./time.ts";

const LOCAL_TIME = /^((?:19|2\d)\d\d-\d\d-\d\d)[T ]((?:[01]\d|2[0-3]):\d\d)(:\d\d)?(?:\.\d{1,3})?$/;
const TO_THE_SECOND = "yyyy-MM-dd'T'HH:mm:ss";

/** The value of a `datetime-local` field. Seconds are left out when there are none. */
export function toLocalInput(instant: number | null, timeZone: string): string {
  if (instant === null) return "";
  const local = DateTime.fromMillis(instant, { zone: timeZone, locale: "en-GB" });
  return local.toFormat(TO_THE_SECOND).replace(/:00$/, "");
}

export interface LocalTimeField {
  field: string;
  /** What the field held when the form was shown. */
  current?: number | null;
}

/**
 * The instant that a `datetime-local` field means in a zone, or null if it is empty.
 * When the clocks go back, a time comes twice: it means the one nearer to `current`, else the first.
 * So a form that is saved unchanged gives `current` back, to the millisecond.
 */
export function readLocalTime(
  typed: string,
  timeZone: string,
  { field, current = null }: LocalTimeField,
): Outcome<number | null> {
  const text = plainDigits(tidy(typed));
  if (text === "") return ok(null);
  const [, day, time, seconds = ":00"] = LOCAL_TIME.exec(text) ?? [];
  const wallClock = `${day}T${time}${seconds}`;
  const local = DateTime.fromISO(wallClock, { zone: timeZone, locale: "en-GB" });
  if (!local.isValid) return refuse("time_invalid", { field, values: { typed: text.slice(0, 40) } });
  // Luxon moves a time that the clocks skip to one that exists.
  if (local.toFormat(TO_THE_SECOND) !== wallClock)
    return refuse("time_skipped", { field, values: { typed: `${day} ${time}`, timeZone } });

  const candidates = local.getPossibleOffsets().map((each) => each.toMillis());
  if (current === null) return ok(Math.min(...candidates));
  const nearest = candidates.reduce((a, b) => (Math.abs(b - current) < Math.abs(a - current) ? b : a));
  return ok(current >= nearest && current - nearest < SECOND ? current : nearest);
}
