import { fold } from "../../../core/rules/text.ts";
import type { Role } from "./column.ts";
import * as words from "./vocabulary.ts";

export interface Meaning {
  /** `number` could be a phone or a bib; `outsider` and `other` are never read. */
  role: Role | "number" | "outsider" | "other" | "unknown";
  /** Nothing in the heading suggests anything else. */
  plain: boolean;
  /** Whom it is about, where a row has several people: "2", "captain", or nothing. */
  who: string;
}

/** A heading's meaning, with its column. */
export interface Candidate extends Meaning {
  index: number;
  words: string;
  values: string[];
  /** How many earlier columns have the same heading. Contacts' numbers are counted apart. */
  repeat: number;
  /** It follows an emergency contact's name, and is their number or may be. */
  ofContact?: "surely" | "perhaps";
}

const { FIRST, LAST, FULL, NAME, PERSON, CAPTAIN, PARTNER, TEAM, GROUP, BIB, NUMBER, MOBILE, PHONE } = words;
const ABOUT_PEOPLE = [PERSON, CAPTAIN, PARTNER, ...words.ORDINALS, /\b\d+\b/, words.FILLER];
const KNOWN = [FULL, FIRST, LAST, NAME, BIB, TEAM, GROUP, MOBILE, PHONE, NUMBER, words.LANGUAGE];
const EVERY_KNOWN_WORD = new RegExp(
  [...KNOWN, words.STATUS, words.CANCELLED, ...ABOUT_PEOPLE].map(({ source }) => source).join("|"),
  "g",
);
const EVERY_HEADING_WORD = new RegExp(
  [EVERY_KNOWN_WORD, words.OTHER_THING, words.OUTSIDER, words.CUSTOMER, words.REMARKS, words.OF_A_LIST]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
/** "Player B" is player 2. */
const LETTERED = /(\p{L}{3})[ _]([A-F])(?![\p{L}-])/u;
/** Where a question stops asking and starts explaining. */
export const ASIDE = /[(?]|\. |\n| (?:so that|so we|as it|as you)\b/i;

/** `firstName`, `FIRST_NAME` and `First name:` are all "first name". */
export function wordsOf(text: string): string {
  return fold(text.slice(0, 300).replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(/#(?! ?\d)/g, " number ")
    .replace(/\d+/g, " $& ")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

export function meaningOf(heading: string): Meaning {
  const spelt = heading.replace(
    LETTERED,
    (_, who: string, letter: string) => `${who} ${letter.charCodeAt(0) - 64}`,
  );
  const read = (text: string): string => wordsOf(text).replace(words.TICKET_HOLDER, "attendee");
  const whole = read(spelt);
  const asked = read(spelt.split(ASIDE)[0] ?? "");
  if (isAboutOutsider(whole, asked)) return { role: "outsider", plain: true, who: "" };
  const text = roleOf(asked) === "unknown" || /\bname (first|last)$/.test(whole) ? whole : asked;
  return {
    role: roleOf(text),
    plain: text.replace(EVERY_KNOWN_WORD, "").trim() === "",
    who: whoIn(whole, text),
  };
}

/** "Mobile (not your emergency contact's)" and "Your mobile (we call only in an emergency)" are the player's own. */
function isAboutOutsider(whole: string, asked: string): boolean {
  const isExplained = whole.slice(asked.length).trim().split(" ").length > 3;
  const asksForOwn = isExplained && words.YOUR.test(asked) && !/[ck]onta[ck]t|person/.test(asked);
  return words.OUTSIDER.test((asksForOwn ? asked : whole).replace(/ (not|nicht|pas|no el) .*/, ""));
}

/** The first rule that fits decides, so the more particular come first. */
function roleOf(text: string): Meaning["role"] {
  const has = (...patterns: RegExp[]): boolean => patterns.some((pattern) => pattern.test(text));
  if (has(MOBILE, PHONE) || (has(NUMBER) && has(words.REACH)))
    return has(words.ABOUT_A_PHONE) && !has(words.INCLUDING) ? "other" : "phone";
  if (has(words.STATUS, words.CANCELLED)) return has(words.ABOUT_CANCELLING) ? "other" : "status";
  if (has(/^(your )?(full )?name (as|on) .*\b(id|licen[cs]e|passport)$/)) return "name";
  if (has(words.OTHER_THING, words.HOW_MANY)) return "other";
  if (has(words.LANGUAGE)) return "locale";
  if (has(BIB)) return has(NAME) ? "other" : "bib";
  if (has(FULL)) return "name";
  if (has(LAST)) return has(FIRST, /\bnombres?\b/) ? "name" : "last";
  if (has(FIRST)) return has(words.BOTH_NAMES) ? "name" : "first";
  if (text === "first" || text === "last") return text;
  if (
    has(TEAM, GROUP) &&
    (!has(PERSON, CAPTAIN, PARTNER) || (has(/\w team( name)?$/) && !has(/\b(of|on|in)\b/)))
  )
    return "team";
  if (has(NAME)) return "name";
  if (has(NUMBER)) return "number";
  return has(PERSON, CAPTAIN, PARTNER) ? "name" : "unknown";
}

export function whoIn(whole: string, asked: string): string {
  const text = PERSON.test(whole) && !PERSON.test(asked) ? whole : asked;
  const counted = text
    .replace(FULL, "")
    .replace(FIRST, "")
    .replace(/ if .* one$/, "");
  const ordinal = words.ORDINALS.findIndex((pattern) => pattern.test(counted)) + 1;
  const number = /\b\d{1,2}\b/.exec(text)?.[0] ?? /\b(\d{1,2})$/.exec(whole)?.[1];
  const place = number ?? (ordinal > 0 && (PERSON.test(text) || PARTNER.test(text)) ? String(ordinal) : "");
  if (PARTNER.test(text)) return `partner${place}`;
  return place || (CAPTAIN.test(text) ? "captain" : "");
}

/** How much a number with this heading or label is wanted: 3 for a mobile, down to 0 for never. */
export function phoneRank(label: string): number {
  const text = wordsOf(label);
  if (words.OUTSIDER.test(text) && meaningOf(label).role === "outsider") return 0;
  if (MOBILE.test(text) || /^[mc]$/.test(text)) return 3;
  return words.NOT_MOBILE.test(text) || /^[hw]$/.test(text) ? 1 : 2;
}

/** "Name and phone number", above a list. */
export function isHeadingLine(line: string): boolean {
  const { role, plain } = meaningOf(line);
  return plain && role !== "unknown" && role !== "outsider" && !/\d/.test(line);
}

/** "Order ID" is, though "Ben Price" is not. */
export function isInHeadingWords(text: string): boolean {
  const said = wordsOf(text);
  const isAName = said
    .split(" ")
    .every((word) => [words.FILLER, words.ALSO_A_NAME].some((kind) => kind.test(word)));
  return !isAName && said.replace(EVERY_HEADING_WORD, "").trim() === "";
}
