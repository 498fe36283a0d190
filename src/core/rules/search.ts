// The offline desk runs this file and text.ts in the browser, so they import nothing else.
import { fold, plainDigits, tidy } from "./text.ts";

/** Bibs match whatever their leading zeros or case: 007 is 7, and a-01 is A-1. */
export function bibKey(bib: string): string {
  return fold(plainDigits(bib))
    .replace(/[#\s]/g, "")
    .replace(/(?<!\d)0+(?=\d)/g, "");
}

/** What a player's `searchText` must contain to match a search. */
export function searchTerms(search: string): string[] {
  const typed = fold(plainDigits(tidy(search)));
  if (!/^[#+(]?\d[\d ().-]*$/.test(typed)) return typed.split(" ").filter((word) => word !== "");
  const digits = typed.replace(/\D/g, "");
  if (typed.startsWith("#") || digits.length < 3) return [`#${bibKey(digits)}`];
  // The end of a phone number. Nine digits leave out any trunk zero or country code.
  return [`${digits.slice(-9)}$`];
}
