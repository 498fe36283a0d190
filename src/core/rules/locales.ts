/** The locales that Vonage's SDKs list for Verify. Its specification lists none. */
export const VERIFY_LOCALES: readonly string[] = [
  "en-gb",
  "en-us",
  "fr-fr",
  "es-es",
  "es-mx",
  "es-us",
  "de-de",
  "hi-in",
  "id-id",
  "it-it",
  "ja-jp",
  "ko-kr",
  "pt-br",
  "pt-pt",
  "ru-ru",
];

/** Where Verify has several of a language, the nearest for a region that it lacks. The first match wins. */
const NEAREST: readonly [tags: RegExp, locale: string][] = [
  [/^en(-ca|-ph|-pr)?$/, "en-us"],
  [/^es-(?!gq|ic|ea)/, "es-mx"],
  [/^pt-/, "pt-pt"],
];

/** The first of these language tags that Verify can speak, in its own form. Null leaves the choice to Vonage. */
export function verifyLocale(...tags: readonly (string | null | undefined)[]): string | null {
  return tags.map((tag) => (tag ? nearestLocale(tag) : undefined)).find(Boolean) ?? null;
}

function nearestLocale(typed: string): string | undefined {
  const [language = "", ...subtags] = typed.toLowerCase().split(/[-_]/);
  const region = subtags.find((subtag) => /^([a-z]{2}|\d{3})$/.test(subtag));
  const tag = region ? `${language}-${region}` : language;
  if (VERIFY_LOCALES.includes(tag)) return tag;
  const nearest = NEAREST.find(([tags]) => tags.test(tag))?.[1];
  return nearest ?? VERIFY_LOCALES.find((locale) => locale.startsWith(`${language}-`));
}
