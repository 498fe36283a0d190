import { ANSWERS, LABELS, type Mapping } from "./column.ts";

const FIRST_RELEASED = ["name", "phone", "bib", "team", "locale"] as const;
export const EXPORTED = [...FIRST_RELEASED, ...ANSWERS];

/** An ordinary export stops short of the emergency details, which come last. */
export const ORDINARY_COLUMNS = EXPORTED.indexOf("emergencyName");

/** The headings that a roster is exported with, by which it is known when it comes back. */
export const EXPORT_HEADINGS = EXPORTED.map((role) => LABELS[role]);

/** Nothing unless these are the headings of an export, of this release or an earlier one. */
export function mapExport(headings: readonly string[]): Mapping | undefined {
  const isExport =
    [FIRST_RELEASED.length, ORDINARY_COLUMNS, EXPORTED.length].includes(headings.length) &&
    headings.every((heading, n) => heading === EXPORT_HEADINGS[n]);
  return isExport ? EXPORTED.slice(0, headings.length).map((role) => ({ role, player: 1 })) : undefined;
}
