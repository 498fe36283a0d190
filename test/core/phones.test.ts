import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  digitsOf,
  formatPhone,
  isLandline,
  parsePhone,
  phoneFromDigits,
} from "../../src/core/rules/phones.ts";
import { explain } from "../../src/core/wording/reasons.ts";
import { runs } from "../support/quick.ts";

const UK = "+447700900101";
const US = "+12025550101";
const FR = "+33639980101";
const AU = "+61491570156";
const DE = "+491713920001";

describe("a number as people type it", () => {
  test.each([
    ["GB", "07700 900101", UK],
    ["GB", "07700900101", UK],
    ["GB", "(07700) 900-101", UK],
    ["GB", "07700.900.101", UK],
    ["GB", "07700–900‑101", UK],
    ["GB", " 07700\u00a0900\u202f101\t", UK],
    ["GB", "+44 7700 900101", UK],
    ["GB", "+ 44 7700 900101", UK],
    ["GB", "(+44) 7700 900101", UK],
    ["GB", "+44 (0)7700 900101", UK],
    ["GB", "+44(0) 7700 900101", UK],
    ["GB", "+44 07700 900101", UK],
    ["GB", "0044 7700 900101", UK],
    ["GB", "00 44 (0) 7700 900101", UK],
    ["GB", "(0)7700 900101", UK],
    ["GB", "\u202a+44 7700 900101\u202c", UK],
    ["GB", "\u200e07700\u200b900101\ufeff", UK],
    ["GB", "＋４４ ７７００ ９００１０１", UK],
    ["GB", "٠٧٧٠٠٩٠٠١٠١", UK],
    ["GB", "०७७०० ९००१०१", UK],
    ["GB", "020 7946 0001", "+442079460001"],
    ["GB", "+1 (202) 555-0101", US],
    ["GB", "001 202 555 0101", US],
    ["US", "(202) 555-0101", US],
    ["US", "202.555.0101", US],
    ["US", "2025550101", US],
    ["US", "1-202-555-0101", US],
    ["US", "011 44 7700 900101", UK],
    ["US", "0044 7700 900101", UK],
    ["CA", "202 555 0101", US],
    ["FR", "06 39 98 01 01", FR],
    ["FR", "06.39.98.01.01", FR],
    ["FR", "+33 (0)6 39 98 01 01", FR],
    ["AU", "0491 570 156", AU],
    ["AU", "0011 44 7700 900101", UK],
    ["AU", "0044 7700 900101", UK],
    ["DE", "0171/3920001", DE],
    ["DE", "+49 (0)171 3920001", DE],
    ["ZZ", "+44 7700 900101", UK],
  ])("in %s, %j is %s", (country, typed, phone) => {
    expect(parsePhone(typed, country)._unsafeUnwrap()).toMatchObject({ phone, repaired: false });
  });

  test.each([
    ["GB", "7700900101", UK],
    ["GB", "7700 900101", UK],
    ["GB", "447700900101", UK],
    ["GB", "44 (0)7700 900101", UK],
    ["GB", "12025550101", US],
    ["GB", "1 202 555 0101", US],
    ["GB", "33639980101", FR],
    ["GB", "61491570156", AU],
    ["GB", "447700900101.0", UK],
    ["GB", "7700900101,00", UK],
    ["GB", "'07700900101", UK],
    ["GB", "’+447700900101", UK],
    ["GB", '="07700900101"', UK],
    ["GB", "=+447700900101", UK],
    ["GB", "tel:+44-7700-900101", UK],
    ["GB", "++44 7700 900101", UK],
    ["GB", "+0044 7700 900101", UK],
    ["US", "447700900101", UK],
    ["US", "442079460001", "+442079460001"],
    ["US", "33639980101", FR],
    ["FR", "639980101", FR],
    ["FR", "33639980101", FR],
    ["FR", "447700900101", UK],
    ["AU", "491570156", AU],
    ["DE", "1713920001", DE],
    ["DE", "491713920001", DE],
    ["DE", "12025550101", US],
    ["DE", "447700900101", UK],
  ])("in %s, %j is repaired to %s", (country, typed, phone) => {
    expect(parsePhone(typed, country)._unsafeUnwrap()).toMatchObject({ phone, repaired: true });
  });

  test.each([
    [UK, true],
    [US, false],
    ["+442079460001", false],
  ])("%s is unlisted: %s", (phone, unlisted) => {
    expect(parsePhone(phone, "GB")._unsafeUnwrap().unlisted).toBe(unlisted);
  });
});

describe("an impossible number", () => {
  test.each([
    ["GB", "", "no digits"],
    ["GB", "+", "no digits"],
    ["GB", "ask Ben", "no digits"],
    ["GB", "07700 9001O1", "only digits"],
    ["GB", "07700 900101 x12", "only digits"],
    ["GB", "44+7700900101", "only digits"],
    ["GB", "999", "too few digits for GB"],
    ["GB", "07700 900", "too few digits for GB"],
    ["GB", "07700 90010", "too few digits for GB"],
    ["GB", "+44 7700 90010", "too few digits"],
    ["GB", "07700 9001011", "too many digits for GB"],
    ["GB", "7700 9001011", "too many digits for GB"],
    ["GB", "07700900101 07700900102", "too many digits"],
    ["GB", "+999 7700 900101", "known country code"],
    ["GB", "0".repeat(100_000), "too long"],
    ["US", "555-0101", "too few digits for US"],
    ["US", "(202) 555-01011", "too many digits for US"],
    ["US", "20255501011", "too many digits for US"],
    ["US", "07700 900101", "from abroad needs +"],
    ["FR", "06 39 98 01", "too few digits for FR"],
    ["DE", "+49 171 3920001 12345", "too many digits"],
    ["AU", "0000000000", "only zeros"],
    ["ZZ", "07700 900101", "needs + and its country code"],
  ])("in %s, case %# is refused with its cause", (country, typed, cause) => {
    const refusal = parsePhone(typed, country)._unsafeUnwrapErr();
    expect(refusal).toMatchObject({ reason: "phone_invalid", field: "phone" });
    expect(explain(refusal)).toContain(cause);
  });

  test.each(["4.47701E+11", "4,47701E+11", "4.47701e11", "+4.47701E+11", "'4.47701E+11", "4E+11"])(
    "%s is never expanded",
    (typed) => expect(parsePhone(typed, "GB")._unsafeUnwrapErr().reason).toBe("phone_digits_lost"),
  );
});

describe("properties", () => {
  const seeded = { seed: 2, numRuns: runs(1000) };
  const fictional = fc
    .tuple(
      fc.constantFrom(
        { country: "GB", code: "44", trunk: "0", start: "77009001" },
        { country: "US", code: "1", trunk: "", start: "20255501" },
        { country: "FR", code: "33", trunk: "0", start: "6399801" },
        { country: "AU", code: "61", trunk: "0", start: "4915701" },
      ),
      fc.nat(99),
    )
    .map(([plan, end]) => ({ ...plan, national: plan.start + String(end).padStart(2, "0") }));
  const anyCountry = fc.constantFrom("GB", "US", "FR", "AU", "DE", "ES", "IT", "BR", "IN");

  test("every way of writing a home number gives the same number", () => {
    const gaps = fc.array(fc.constantFrom("", "", " ", "-", "\u00a0", "\u200e", "/"), { minLength: 10 });
    fc.assert(
      fc.property(fictional, gaps, ({ country, code, trunk, national }, between) => {
        const spaced = [...national].map((digit, n) => digit + between[n]).join("");
        for (const prefix of [trunk, "", `+${code} `, `00${code}`, `${code} `, `+${code} (0)`])
          expect(parsePhone(prefix + spaced, country)._unsafeUnwrap().phone).toBe(`+${code}${national}`);
      }),
      seeded,
    );
  });

  test("an international number means the same in every country", () => {
    fc.assert(
      fc.property(fictional, anyCountry, ({ code, national }, country) => {
        const phone = `+${code}${national}`;
        for (const typed of [phone, formatPhone(phone)])
          expect(parsePhone(typed, country)._unsafeUnwrap().phone).toBe(phone);
      }),
      seeded,
    );
  });

  test("whatever is taken reads back as itself, and whatever is not has a worded cause", () => {
    const typed = fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^(\+|00?)?[0-9]{6,16}$/));
    fc.assert(
      fc.property(typed, anyCountry, (text, country) => {
        parsePhone(text, country).match(
          ({ phone }) => {
            expect(phoneFromDigits(digitsOf(phone))).toBe(phone);
            expect(parsePhone(phone, "GB")._unsafeUnwrap().phone).toBe(phone);
          },
          (refusal) => expect(explain(refusal)).toMatch(/cannot be a phone number: \w|digits are lost/),
        );
      }),
      { ...seeded, numRuns: runs(10_000) },
    );
  });
});

test("only a number known to be fixed is a landline", () => {
  expect(["+442079460001", UK, US, FR].map(isLandline)).toEqual([true, false, false, false]);
});

test.each([
  ["447700900101", UK],
  [" 447700900101", UK],
  [UK, UK],
  ["07700900101", undefined],
  ["Checkpoint", undefined],
])("the digits %j stand for %s", (digits, phone) => expect(phoneFromDigits(digits)).toBe(phone));
