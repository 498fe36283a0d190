import { getCountries } from "libphonenumber-js/max";
import { countryName } from "../../core/wording/locale-names.ts";

type Choice = [value: string, label: string];

/** Intl lists zones under their oldest names. */
const RENAMED: Readonly<Record<string, string>> = {
  "America/Godthab": "America/Nuuk",
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Katmandu": "Asia/Kathmandu",
  "Asia/Rangoon": "Asia/Yangon",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Europe/Kiev": "Europe/Kyiv",
};

/** The game's own zone is always among them, so that saving a form cannot change it by accident. */
export function zoneChoices(current: string): Choice[] {
  const known = Intl.supportedValuesOf("timeZone").map((zone) => RENAMED[zone] ?? zone);
  return [...new Set([...known, "UTC", current])].sort().map((zone) => [zone, zone.replaceAll("_", " ")]);
}

export function countryChoices(): Choice[] {
  return getCountries()
    .map((code): Choice => [code, countryName(code)])
    .sort(([, a], [, b]) => a.localeCompare(b, "en"));
}
