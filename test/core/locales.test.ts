import { expect, test } from "vitest";
import { verifyLocale } from "../../src/core/rules/locales.ts";

test.each([
  ["fr", "fr-fr"],
  ["fr-CA", "fr-fr"],
  ["FR_fr", "fr-fr"],
  ["de-AT", "de-de"],
  ["en", "en-us"],
  ["en-GB", "en-gb"],
  ["en-AU", "en-gb"],
  ["en-CA", "en-us"],
  ["es", "es-es"],
  ["es-US", "es-us"],
  ["es-AR", "es-mx"],
  ["es-419", "es-mx"],
  ["es-Latn-ES", "es-es"],
  ["pt", "pt-br"],
  ["pt-AO", "pt-pt"],
  ["ja", "ja-jp"],
  ["cy", null],
  ["zh-Hant-TW", null],
  ["fry", null],
  ["", null],
])("%j is sent to Verify as %s", (tag, locale) => {
  expect(verifyLocale(tag)).toBe(locale);
});

test("a language that Verify lacks gives way to the next", () => {
  expect(verifyLocale("cy", "en-gb")).toBe("en-gb");
  expect(verifyLocale("de", "en-gb")).toBe("de-de");
});
