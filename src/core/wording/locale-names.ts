import { VERIFY_LOCALES } from "../rules/locales.ts";
import { CATALOGUES } from "./languages.ts";

const COUNTRIES = new Intl.DisplayNames("en", { type: "region" });
const NAMES = new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" });

/** Every desk's page has a menu of these, and naming one is slow. */
const USUAL_NAMES = new Map(VERIFY_LOCALES.map((tag) => [tag, NAMES.of(tag)]));

/** For staff: "French (France)". A tag that is not well formed is its own name. */
export function localeName(tag: string): string {
  try {
    return USUAL_NAMES.get(tag) ?? NAMES.of(tag) ?? tag;
  } catch {
    return tag;
  }
}

/** The options of a language menu. `current` is among them, so that saving a form never drops an imported tag. */
export function languageChoices(current?: string | null): [tag: string, label: string][] {
  const tags = new Set([...VERIFY_LOCALES, ...(current ? [current] : [])]);
  return [...tags].map((tag) => {
    const translated = CATALOGUES.has(tag.split("-")[0] ?? "");
    return [
      tag,
      translated || !VERIFY_LOCALES.includes(tag) ? localeName(tag) : `${localeName(tag)}, code text only`,
    ];
  });
}

export function countryName(code: string): string {
  return COUNTRIES.of(code) ?? code;
}
