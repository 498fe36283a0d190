import {
  type CountryCode,
  getCountryCallingCode,
  getExampleNumber,
  isSupportedCountry,
  type PhoneNumber,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
} from "libphonenumber-js/max";
import examples from "libphonenumber-js/mobile/examples";
import { err, ok, type Result } from "neverthrow";
import type { Refusal } from "./refusal.ts";
import { plainDigits, tidy } from "./text.ts";

export interface ParsedPhone {
  /** E.164, with the plus. */
  phone: string;
  /** It has a possible length, but is in no range known to be in use. */
  unlisted: boolean;
  /** Something that had been lost or added on the way was put right. */
  repaired: boolean;
}

const SPREADSHEET_EXPONENT = /^(\+?)(\d+)(?:[.,](\d+))?e\+?(\d+)$/i;
/** What 4.47701E+11 turns into once the file is saved again: six digits, padded with zeros. */
export const ROUNDED = /^[1-9]\d{5}0{5,9}(\.0+)?$/;
const PUNCTUATION = /[\s.()[\]/\p{Pd}\u2212·]/gu;
const LONGEST_TYPED = 60;
const LONGEST_E164 = 16;

/** Reads a number as people type it and as spreadsheets mangle it. `country` is for national forms. */
export function parsePhone(typed: string, country: string): Result<ParsedPhone, Refusal> {
  const shown = tidy(typed).slice(0, LONGEST_TYPED);
  const invalid = (cause: string): Result<never, Refusal> =>
    err({ reason: "phone_invalid", field: "phone", values: { typed: shown, cause } });

  const plain = tidy(plainDigits(typed));
  if (plain.length > LONGEST_TYPED) return invalid("it is too long");
  const unwrapped = plain
    .replace(/^="(.*)"$/, "$1")
    .replace(/^(?:['’‘`=]|tel:)\s*/i, "")
    .replace(/^\+\s*(?:\+|00)/, "+")
    .replace(/^(\+?\d{7,})[.,]0{1,2}$/, "$1")
    .replace(SPREADSHEET_EXPONENT, writtenOut);
  if (SPREADSHEET_EXPONENT.test(unwrapped))
    return err({ reason: "phone_digits_lost", field: "phone", values: { typed: shown } });

  const compact = unwrapped.replace(/(\d[\s.)-]*)\(0\)/, "$1").replace(PUNCTUATION, "");
  if (!/\d/.test(compact)) return invalid("it has no digits");
  if (!/^\+?\d+$/.test(compact)) return invalid("use only digits, with + before a country code");

  const home = isSupportedCountry(country) ? country : undefined;
  const number = bestReading(compact, unwrapped, home);
  if (!number) return invalid(whyImpossible(compact, home));
  return ok({
    phone: number.number,
    unlisted: !number.isValid(),
    repaired: unwrapped !== plain || lostItsPrefix(compact, number, home),
  });
}

/** Only if every digit is there. A zero that was dropped from the end looks the same as a digit that was lost. */
function writtenOut(typed: string, plus: string, whole: string, decimals = "", exponent = ""): string {
  const places = Number(exponent);
  const digits = whole + decimals.slice(0, places);
  const isWhole = decimals.length >= places && !/[1-9]/.test(decimals.slice(places));
  return isWhole && !ROUNDED.test(digits) ? plus + digits : typed;
}

function bestReading(compact: string, typed: string, home?: CountryCode): PhoneNumber | undefined {
  if (compact.startsWith("+")) return possible(compact);
  const national = possible(compact, home);
  // Some countries dial abroad with 00 and a carrier's digits, which the national reading has handled.
  if (compact.startsWith("00"))
    return national?.isValid() ? national : (possible(`+${compact.slice(2)}`) ?? national);
  if (compact.startsWith("0")) return national;

  // With neither plus nor zero it is a national number, or an international one that lost its plus.
  if (national && (compact.length <= 10 || isMobile(national))) return national;
  const international = withPlusRestored(compact, typed, home);
  if (!national || !international) return national ?? international;
  return international.isValid() || compact.length > 11 ? international : national;
}

/** Wary, because a home number with a digit too many often spells a number on another continent. */
function withPlusRestored(compact: string, typed: string, home?: CountryCode): PhoneNumber | undefined {
  const number = compact.length >= 10 ? possible(`+${compact}`) : undefined;
  if (!number || (compact.length === 10 && !number.isValid())) return undefined;
  const firstGroup = /\d+/.exec(typed)?.[0] ?? "";
  if (firstGroup === number.countryCallingCode) return number;
  if (firstGroup.length <= 4) return undefined;
  if (isMobile(number) || (!number.isValid() && exampleMobile(number)[0] === number.nationalNumber[0]))
    return number;
  const shortened = possible(compact.slice(0, -1), home);
  return shortened && isMobile(shortened) ? undefined : number;
}

function lostItsPrefix(compact: string, number: PhoneNumber, home?: CountryCode): boolean {
  if (/^[+0]/.test(compact)) return false;
  if (!home || number.countryCallingCode !== getCountryCallingCode(home)) return true;
  // North Americans write their number with or without its 1.
  return number.countryCallingCode !== "1" && number.formatNational().replace(/\D/g, "") !== compact;
}

function possible(text: string, home?: CountryCode): PhoneNumber | undefined {
  const number = parsePhoneNumberFromString(text, { defaultCountry: home, extract: false });
  if (!number?.isPossible() || number.number.length > LONGEST_E164) return undefined;
  if (number.isValid()) return number;
  if (number.nationalNumber.startsWith("0")) return undefined;
  // The library counts the lengths of short service numbers as possible, which would let half a mobile through.
  return number.nationalNumber.length >= Math.min(exampleMobile(number).length, 10) ? number : undefined;
}

/** The national digits of a typical mobile in the same country. */
function exampleMobile(number: PhoneNumber): string {
  const country = likeliestCountry(number);
  return (country && getExampleNumber(country, examples)?.nationalNumber) ?? "";
}

function isMobile(number: PhoneNumber): boolean {
  const type = number.getType();
  return type === "MOBILE" || type === "FIXED_LINE_OR_MOBILE";
}

function whyImpossible(compact: string, home: CountryCode | undefined): string {
  const number = compact.replace(/^00/, "+");
  if (!home && !number.startsWith("+")) return "it needs + and its country code";
  const hint = number.startsWith("+")
    ? ""
    : ` for ${home}. A number from abroad needs + and its country code`;
  if (/^0+$/.test(compact)) return "it is only zeros";
  switch (compact.length > LONGEST_E164 ? "TOO_LONG" : validatePhoneNumberLength(number, home)) {
    case "INVALID_COUNTRY":
      return "it does not start with a known country code";
    case "TOO_LONG":
      return `it has too many digits${hint}`;
    case "INVALID_LENGTH":
      return `it has the wrong number of digits${hint}`;
    default:
      return `it has too few digits${hint}`;
  }
}

/** Known to be a fixed line, which takes no texts. In some countries the number does not tell. */
export function isLandline(phone: string): boolean {
  return parsePhoneNumberFromString(phone)?.getType() === "FIXED_LINE";
}

export function countryOf(phone: string): string | undefined {
  const number = parsePhoneNumberFromString(phone);
  return number && likeliestCountry(number);
}

/** For a number in no known range, the main country of its calling code. */
function likeliestCountry(number: PhoneNumber): CountryCode | undefined {
  return number.country ?? number.getPossibleCountries()[0];
}

/** A number in no known range goes by its calling code. Others do not: +1 alone covers some twenty countries. */
export function isFromAnyOf(phone: string, countries: readonly string[]): boolean {
  const number = parsePhoneNumberFromString(phone);
  if (number?.country) return countries.includes(number.country);
  return countries.some(
    (each) => isSupportedCountry(each) && getCountryCallingCode(each) === number?.countryCallingCode,
  );
}

/** Not if its range is known to be for anything else, some of which cost far more to text. */
export function mayBeMobile(phone: string): boolean {
  const number = parsePhoneNumberFromString(phone);
  return number !== undefined && (number.getType() === undefined || isMobile(number));
}

/** On some channels, a message comes from an id instead. */
export function isPhone(sender: string): boolean {
  return sender.startsWith("+");
}

/** As Vonage and our addresses write a number. */
export function digitsOf(phone: string): string {
  return phone.slice(1);
}

export function phoneFromDigits(digits: string): string | undefined {
  const bare = digits.replace(/^\+|\s/g, "");
  return /^[1-9]\d{4,14}$/.test(bare) ? `+${bare}` : undefined;
}

export function formatPhone(phone: string): string {
  return parsePhoneNumberFromString(phone)?.formatInternational() ?? phone;
}
