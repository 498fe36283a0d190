import { DateTime } from "luxon";
import { err, ok, type Result } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { timeProblems } from "../../core/rules/settings.ts";
import type { Written } from "../../core/rules/sheet-lines.ts";
import { Calendar, windowNear } from "../../core/rules/sheet-times.ts";
import { DAY, HOUR } from "../../core/rules/time.ts";
import type { Start } from "./cells/start.ts";

/** A time this long before its route's start is more likely meant for later. */
const TOO_EARLY = 6 * HOUR;
const SMALL_HOURS = 6 * HOUR;
const MORNING_UNLESS_SAID = 10 * HOUR;
const ANY_TIME = windowNear(null, undefined);

/** Turns a file's starts into instants in the game's time zone. */
export class StartPlan {
  /** Where neither the game nor a route has a start, the day of times that have no date. */
  readonly spareDay: string;
  /** What the starts so far were found from, for the preview to say. */
  readonly reliesOn = new Set<"gameDay" | "spareDay" | "zero">();
  readonly #timeZone: string;
  readonly #calendar: Calendar;
  readonly #days = new Map<number, number>();

  /** Starts that are already in the game keep their day, so that importing again tomorrow moves nobody. */
  constructor({ game, routes }: Contest, players: readonly Player[], chosenDay: string, now: number) {
    this.#timeZone = game.timeZone;
    this.#calendar = new Calendar(game.timeZone);
    const earliest = [...routes, ...players].reduce(
      (first, { startsAt }) => Math.min(first, startsAt ?? first),
      Infinity,
    );
    const isDay = /^2\d{3}-\d\d-\d\d$/.test(chosenDay) && DateTime.fromISO(chosenDay).isValid;
    this.spareDay = isDay ? chosenDay : this.#dateOf(earliest === Infinity ? now : earliest);
  }

  /** `zero` is the start of the player's route, or else the game's. */
  instantOf(start: Start, zero: number | null): Result<number, "start_needs_zero" | "start_skipped"> {
    if ("msAfterZero" in start) {
      this.reliesOn.add("zero");
      return zero === null ? err("start_needs_zero") : ok(zero + start.msAfterZero);
    }
    const { written, weekday } = start;
    if (written.day === undefined) this.reliesOn.add(zero === null ? "spareDay" : "gameDay");
    const usualDay = zero === null ? Date.parse(this.spareDay) / DAY : this.#dayOf(zero);
    const day = written.day ?? nearestWeekday(weekday, usualDay);
    const at =
      written.day === undefined && day === usualDay && zero !== null
        ? this.#near(zero, written)
        : this.#on(day, written);
    return at === undefined || timeProblems("start", at).length > 0 ? err("start_skipped") : ok(at);
  }

  /** In an afternoon's game 2:05 is 14:05, and in a night's 00:10 is after midnight. */
  #near(zero: number, written: Written): number | undefined {
    const day = this.#dayOf(zero);
    const asWritten = this.#on(day, written);
    if (asWritten !== undefined && asWritten >= zero - TOO_EARLY) return asWritten;
    const later = [
      written.mayBeAfternoon &&
        written.msIntoDay < MORNING_UNLESS_SAID &&
        this.#on(day, { ...written, msIntoDay: written.msIntoDay + DAY / 2 }),
      written.msIntoDay < SMALL_HOURS && this.#on(day + 1, written),
    ];
    const fits = (at: number | false | undefined): at is number =>
      typeof at === "number" && at >= zero - HOUR && at < zero + DAY / 2;
    return later.find(fits) ?? asWritten;
  }

  #on(day: number, written: Written): number | undefined {
    return this.#calendar.instantOf({ ...written, day }, ANY_TIME, Infinity);
  }

  #dayOf(instant: number): number {
    const day = this.#days.get(instant) ?? Date.parse(this.#dateOf(instant)) / DAY;
    this.#days.set(instant, day);
    return day;
  }

  #dateOf(instant: number): string {
    return DateTime.fromMillis(instant, { zone: this.#timeZone }).toISODate() ?? "";
  }
}

/** Weekdays count from Monday, and days from a Thursday in 1970. */
function nearestWeekday(weekday: number | undefined, day: number): number {
  if (weekday === undefined) return day;
  const ahead = (weekday - ((day + 3) % 7) + 7) % 7;
  return day + (ahead > 3 ? ahead - 7 : ahead);
}
