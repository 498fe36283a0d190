// Sorts out lines such as "Ada Quill - Foxes - 07700 900101", whatever the order of their fields.
import { share } from "../../files/sheet.ts";
import { countsRows, isPlaceholder, isYesOrNo, looksLikeBib, looksLikeName } from "../cells/looks.ts";
import { isMark } from "../cells/status.ts";
import { isHeadingLine, isInHeadingWords, wordsOf } from "../columns/heading.ts";
import { TEAM } from "../columns/vocabulary.ts";
import type { Line } from "./list-join.ts";
import { DIVIDER } from "./list-line.ts";

const LEADING_NUMBER = new RegExp(String.raw`^(\d{1,5})(?:${DIVIDER.source})(?=\p{L})`, "u");
const BARE_HYPHENS = /\p{L}-\p{L}[^-]*(?<! )-[+(\d]/u;
const TEAM_LABEL = /^(?:team|[eé]quipe|equipo|mannschaft) ?: ?/i;
const REMARK = /^(paid|unpaid|confirmed|maybe|captain|driver|vegan|vegetarian|veggie|mobile|phone|[mfw])$/i;
/** A team's name is public. */
const AILMENT = /\b(asthm|diab[eèé]t|all?ergi|allergy|[eé]pilep|epi.?pen|inhaler|insulin)/i;
/** Most people write the name first, so the other way round has to be plain. */
const CLEARLY_MORE = 0.8;

export function splitFields(lines: readonly Line[]): void {
  const withPhones = lines.filter(({ phone }) => phone !== "");
  // A bare hyphen may be a name's own, so it parts fields only where it does so on every line.
  if (withPhones.length > 1 && withPhones.every(({ text }) => BARE_HYPHENS.test(text)))
    for (const line of withPhones) line.name = line.name.replace(/-(?=[^-]*$)/, " - ");
  // The same goes for a colon, which may follow a label.
  if (withPhones.length > 1 && withPhones.every(({ name }) => hasColonBetweenFields(name)))
    for (const line of withPhones) line.name = line.name.replace(": ", " - ");
  const areDivided =
    share(withPhones.length > 0 ? withPhones : lines, (line) => fieldsOf(line).length > 1) > 0.5;
  // Without a number, a line with a dash in it may be talk.
  const players = lines.filter(
    (line) =>
      line.phone !== "" ||
      (areDivided && !isHeadingLine(line.text) && fieldsOf(line).every((field) => !/^\p{Ll}/u.test(field))),
  );
  const divided = players.flatMap((line) => {
    const fields = line.isRestApart && !areDivided ? partsOf(line.name) : fieldsOf(line);
    return fields.length > 1 ? { line, fields, words: wordsAmong(fields) } : [];
  });
  const isTeamFirst = teamComesFirst(divided.map(({ words }) => words).filter(({ length }) => length > 1));
  for (const { line, fields, words } of divided) {
    const [first = "", second] = words;
    const [name, team] = second && isTeamFirst ? [second, first] : [first, second];
    const bib = line.bib || (fields.find((field) => /^\d{1,5}$/.test(field)) ?? "");
    const others = [...new Set([...fields, ...partsOf(line.rest)])].filter(
      (field) => ![name, team, bib].includes(field),
    );
    line.name = name;
    line.team ??= team?.replace(TEAM_LABEL, "");
    line.bib = bib;
    line.rest = others.find(isMark) ?? others.join(" - ");
  }
  readLeadingNumbers(players);
}

function hasColonBetweenFields(name: string): boolean {
  const [label = "", ...others] = name.split(": ");
  return others.length === 1 && !DIVIDER.test(name) && !/\d/.test(label) && !isInHeadingWords(label);
}

function partsOf(text: string): string[] {
  return text
    .split(DIVIDER)
    .map((part) => part.trim())
    .filter(Boolean);
}

function fieldsOf({ name, rest, isRestApart }: Line): string[] {
  return [...partsOf(name), ...(isRestApart ? partsOf(rest) : [])];
}

/** Those that could be a name or a team. After a capitalised name, lower case is a remark. */
function wordsAmong(fields: readonly string[]): string[] {
  const words = fields.filter(
    (field, n) =>
      /\p{L}/u.test(field) &&
      !REMARK.test(field) &&
      (n === 0 || !AILMENT.test(field)) &&
      ![looksLikeBib, isMark, isPlaceholder, isYesOrNo].some((is) => is(field)),
  );
  const capitalised = words.filter((field) => !/^\p{Ll}+( |$)/u.test(field) || /\p{Lu}/u.test(field));
  return capitalised[0] === words[0] ? capitalised : words;
}

/** Teams repeat, and are often one word or a plural. */
function teamComesFirst(pairs: readonly string[][]): boolean {
  const [first = [], second = []] = [0, 1].map((n) => pairs.map((pair) => pair[n] ?? ""));
  const moreVaried = new Set(second).size - new Set(first).size;
  if (Math.abs(moreVaried) > pairs.length / 10) return moreVaried > 0;
  const likeNames = (fields: readonly string[]): number =>
    share(fields, (field) => field.includes(" ") && looksLikeName(field)) -
    0.75 * share(fields, (field) => field.endsWith("s")) -
    2 * share(fields, (field) => TEAM.test(wordsOf(field)) || /^(the|les|die|los|las) /i.test(field));
  return likeNames(second) - likeNames(first) > CLEARLY_MORE;
}

/** "41 - Ada" is a bib, unless the lines are merely numbered. */
function readLeadingNumbers(lines: readonly Line[]): void {
  const numbered = lines.flatMap((line) => {
    const number = LEADING_NUMBER.exec(line.text)?.[1];
    return number ? { line, number } : [];
  });
  const areBibs = numbered.length > lines.length / 2 && !countsRows(numbered.map(({ number }) => number));
  for (const { line, number } of numbered) {
    if (areBibs) line.bib ||= number;
    else if (line.bib === number) line.bib = "";
  }
}
