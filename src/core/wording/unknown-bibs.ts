import type { UnknownBib } from "../records/corrections.ts";
import { isoSecond } from "../rules/time.ts";

/** The reason on an arrival that began as an unknown bib, or as a time alone. */
export const MATCHED_REASON = "Bib matched later";

export function bibOrTime({ bib }: Pick<UnknownBib, "bib">): string {
  return bib === null ? "a time with no bib" : `bib ${bib}`;
}

/** For the activity record. */
export function bibAndTime({ bib, arrivedAt }: UnknownBib, timeZone: string): string {
  return `${bib ?? "No bib"}, at ${isoSecond(arrivedAt, timeZone)}`;
}
