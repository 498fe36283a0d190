import type { Adjustment } from "../records/arrivals.ts";
import type { Itinerary } from "../rules/itinerary.ts";
import { withoutPhones } from "../rules/public-names.ts";
import type { Status } from "../rules/scoring.ts";
import { stopwatch } from "../rules/time.ts";
import { en } from "./catalogues/en.ts";

/** What a player who has no route follows. */
export const WHOLE_COURSE = "Whole course";

export function routeName({ route }: Itinerary): string {
  return withoutPhones(route?.name ?? WHOLE_COURSE);
}

/** Staff read the same words as a player who reads English. */
export function statusWord(status: Status): string {
  return en[`status_${status}`];
}

/** Such as "+10 points, −0:02:00". */
export function amountOf({ points, seconds }: Pick<Adjustment, "points" | "seconds">): string {
  const inPoints = `${signed(points, String) || 0} ${Math.abs(points) === 1 ? "point" : "points"}`;
  if (seconds === 0) return inPoints;
  return points === 0 ? signed(seconds, stopwatch) : `${inPoints}, ${signed(seconds, stopwatch)}`;
}

/** Empty for nothing. */
export function signed(amount: number, write: (size: number) => string): string {
  return amount === 0 ? "" : (amount < 0 ? "−" : "+") + write(Math.abs(amount));
}

const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const ENDINGS: Readonly<Record<string, string>> = { one: "st", two: "nd", few: "rd" };

export function ordinal(place: number): string {
  return `${place}${ENDINGS[ORDINALS.select(place)] ?? "th"}`;
}
