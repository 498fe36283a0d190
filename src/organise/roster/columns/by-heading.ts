import { MOST_PLAYERS_ACROSS } from "../../files/limits.ts";
import { type SheetRow, sampleOf, share, valuesIn } from "../../files/sheet.ts";
import { countsRows, isYesOrNo, looksLikeBib, looksLikePhone } from "../cells/looks.ts";
import { answersAmong, isOnlyDay } from "./answers.ts";
import { candidates } from "./candidates.ts";
import { type Doubt, isShared, type Role, type Use } from "./column.ts";
import { type Candidate, type Meaning, whoIn } from "./heading.ts";
import { FIRST, FULL, LAST, MOBILE, NOT_MOBILE, NUMBER, PERSON, SOMEONE, TEAM, YOU } from "./vocabulary.ts";

export interface Chosen {
  mapping: (Use | null)[];
  /** By column. */
  doubts: Map<number, Doubt>;
}

const IN_SEVERAL_COLUMNS: readonly Role[] = ["phone", "status", "last", "notes"];

/** Chooses columns by what their headings say, as long as their cells bear it out. */
export function mapByHeading(headings: readonly string[], rows: readonly SheetRow[]): Chosen {
  const columns = candidates(headings, sampleOf(rows));
  const doubts = new Map<number, Doubt>();
  const having = (...roles: Meaning["role"][]): Candidate[] =>
    columns.filter(({ role }) => roles.includes(role));
  const names = withoutNicknames(preferPlain(having("name", "first", "last").filter(holdsNames)));
  const people = peopleAmong(names);
  const mapping: (Use | null)[] = headings.map(() => null);
  const use = (column: Candidate, role: Role): void => {
    const named = people.indexOf(`${column.who}/${column.repeat}`) + 1;
    if (!named && role !== "last" && isAboutAnother(column, people.length)) return;
    const player = named || Math.min(column.repeat + 1, Math.max(people.length, 1));
    const taken = columns.filter(
      ({ index }) => mapping[index]?.role === role && mapping[index].player === player,
    );
    if (IN_SEVERAL_COLUMNS.includes(role) || taken.every((other) => completes(column, other, role)))
      mapping[column.index] = { role, player };
  };

  for (const column of names) use(column, partOfName(column, names));
  const phones = withoutDoubtful(having("phone").filter(holdsPhones));
  const numbers = having("number").filter(isOwnNumber);
  const unlabelled = numbers.filter(({ values }) => share(values, looksLikePhone) > 0.5);
  for (const column of phones.some(({ values }) => values.length > 0) ? phones : [...phones, ...unlabelled])
    use(column, "phone");
  const bibs = preferPlain(
    having("bib").filter(({ plain, values }) => plain || share(values, looksLikeBib) > 0.5),
  );
  for (const column of bibs.length > 0 ? bibs : numbers.filter(holdsBibs)) {
    if (bibs.length === 0 && countsRows(valuesIn(rows, column.index))) doubts.set(column.index, "countsRows");
    else if (bibs.length > 0 || column.repeat <= doubts.size) use(column, "bib");
  }
  for (const column of preferPlain(having("locale"))) use(column, "locale");
  for (const { index, plain, words } of having("status"))
    if (plain || words.split(" ").length <= 4) mapping[index] = { role: "status", player: 1 };
  const team = chooseTeam(having("team"));
  if (team) mapping[team.index] = { role: "team", player: 1 };
  const hasPhones = columns.some(({ index }) => mapping[index]?.role === "phone");
  for (const { column, answer } of answersAmong(columns, headings)) {
    if (mapping[column.index]) continue;
    if (column.ofContact === "perhaps" && !hasPhones) doubts.set(column.index, "whosePhone");
    else if (isShared(answer)) use({ ...column, who: people[0]?.split("/")[0] ?? "", repeat: 0 }, answer);
    else use({ ...column, who: whoIn(column.words, column.words) }, answer);
  }
  return { mapping, doubts };
}

/** A day and a time make one start, and a contact's first and last names one name. */
function completes(column: Candidate, other: Candidate, role: Role): boolean {
  if (role === "start") return isOnlyDay(column) !== isOnlyDay(other);
  const partOf = ({ words }: Candidate): number => [FIRST, LAST].findIndex((part) => part.test(words));
  return (
    role === "emergencyName" &&
    partOf(column) !== partOf(other) &&
    column.repeat === 0 &&
    !/\d/.test(column.words)
  );
}

/** A teammate's number must not stand in for the first player's. */
function isAboutAnother({ who, words }: Candidate, people: number): boolean {
  return who.startsWith("partner") || (Number(who) > 1 && (people > 1 || PERSON.test(words)));
}

/** A wordy heading counts only if no plain one is about the same person. */
function preferPlain(columns: Candidate[]): Candidate[] {
  const plainly = columns.filter(({ plain }) => plain).map(({ who }) => who);
  return columns.filter(
    ({ plain, who }) => plain || plainly.length === 0 || (who !== "" && !plainly.includes(who)),
  );
}

function withoutNicknames(names: Candidate[]): Candidate[] {
  const isPreferred = ({ words }: Candidate): boolean => words.includes("preferred");
  const properlyNamed = names
    .filter((name) => name.role === "first" && !isPreferred(name))
    .map(({ who }) => who);
  return names.filter((name) => !(isPreferred(name) && properlyNamed.includes(name.who)));
}

/** Beside a plain "Phone", a number that is wordily headed, and neither "yours" nor a kind of line, may be anybody's. */
function withoutDoubtful(phones: Candidate[]): Candidate[] {
  const plainly = phones.filter(({ plain, values }) => plain && values.length > 0).map(({ who }) => who);
  return phones.filter(
    ({ plain, who, words }) =>
      plain ||
      !plainly.includes(who) ||
      (!SOMEONE.test(words) && [MOBILE, NOT_MOBILE, YOU].some((kind) => kind.test(words))) ||
      words.split(" ").length <= 3,
  );
}

/** One key for each person that a row names, in order. Two surnames do not make two people. */
function peopleAmong(names: readonly Candidate[]): string[] {
  const leading = names.filter(({ role }) => role !== "last");
  return [...new Set(leading.map(({ who, repeat }) => `${who}/${repeat}`))].slice(0, MOST_PLAYERS_ACROSS);
}

/** "Name" beside "Vorname" is the surname, and "Nombre" beside "Apellidos" is the first name. */
function partOfName(column: Candidate, names: readonly Candidate[]): Role {
  if (column.role === "first" || column.role === "last") return column.role;
  const own = names.filter(({ who, role }) => who === column.who || (role === "last" && column.who === ""));
  const first = own.find(({ role }) => role === "first");
  const last = own.find(({ role }) => role === "last");
  const part = first ?? last;
  if (!part || (first && last) || FULL.test(column.words)) return "name";
  const holdsPart = share(
    column.values,
    (name) => name.includes(" ") && part.values.some((value) => name.includes(value)),
  );
  if (holdsPart > 0.8) return "name";
  return first ? "last" : "first";
}

function holdsNames({ values, words }: Candidate): boolean {
  return words === "name" || share(values, (cell) => isYesOrNo(cell) || !/\p{L}/u.test(cell)) <= 0.5;
}

/** "May we text your mobile?" is answered with yes or no. */
function holdsPhones({ values, plain }: Candidate): boolean {
  if (values.length === 0) return true;
  return values.some((cell) => /(\p{Nd}\P{Nd}{0,2}){5}/u.test(cell)) || (plain && !values.some(isYesOrNo));
}

/** A bare "Number" that is not somebody else's reference for the player. */
function isOwnNumber({ plain, words }: Candidate): boolean {
  return plain && !/\b(member|attendee) (number|no)$/.test(words);
}

function holdsBibs({ values }: Candidate): boolean {
  return share(values, looksLikeBib) > 0.8;
}

function chooseTeam(columns: Candidate[]): Candidate | undefined {
  const named = columns.filter(({ values }) => share(values, isYesOrNo) <= 0.5);
  const teams = named.filter(
    ({ words, plain }) =>
      TEAM.test(words) && (plain || /\b(name|nom|nombre|which|what|welche\w*|quelle|que)\b/.test(words)),
  );
  const [first, ...others] = preferPlain(teams);
  return (
    (first && NUMBER.test(first.words) ? (others[0] ?? first) : first) ??
    named.find(({ plain, words }) => plain && !/club|verein/.test(words))
  );
}
