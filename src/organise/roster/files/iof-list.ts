import { err, ok } from "neverthrow";
import type { Outcome } from "../../../core/rules/refusal.ts";
import { type Sheet, sheetRow } from "../../files/sheet.ts";
import { elementsAt, textAt, type XmlElement } from "../../files/xml.ts";
import { whyNoList } from "./iof-kinds.ts";

const HEADINGS = ["Name", "Phone", "Bib", "Team", "Class", "Route", "Club", "Start time"] as const;
type Listed = Record<(typeof HEADINGS)[number], string>;

/** What timing programs call a start time that is kept free. */
const VACANT = /^(?:va[ck]an(?:t|te|cy|s|z)[\s\d]*)+$/i;

/** What those in one class have in common. */
interface Group {
  class: string;
  route: string;
  /** The number of the file's first race. */
  race: number;
}

/** An IOF 3.0 entry or start list. A row's number is the player's place in the file, which may be one long line. */
export function readIofList(root: XmlElement): Outcome<Sheet> {
  const refusal = whyNoList(root);
  if (refusal) return err([refusal]);
  const listed = root.name === "EntryList" ? entriesIn(root) : startersIn(root);
  const rows = listed.map((player, n) => {
    const cells = HEADINGS.map((heading) => player[heading]);
    return sheetRow(n + 1, cells) ?? { number: n + 1, cells: [] };
  });
  return ok({ name: "", headings: [...HEADINGS], rows });
}

function entriesIn(list: XmlElement): Listed[] {
  return list.children.flatMap((entry) => playersIn(entry, { class: classOf(entry), route: "", race: 1 }));
}

function startersIn(list: XmlElement): Listed[] {
  const race = [
    ...elementsAt(list, "ClassStart", "PersonStart", "Start"),
    ...elementsAt(list, "ClassStart", "TeamStart", "TeamMemberStart", "Start"),
  ].reduce((first, start) => Math.min(first, raceOf(start) ?? Infinity), Infinity);
  return elementsAt(list, "ClassStart").flatMap((starts) => {
    const [course, ...others] = elementsAt(starts, "Course").filter((each) => isIn(race, each));
    // Of a class's several courses, nothing says which is whose.
    const group = { class: classOf(starts), route: others.length > 0 ? "" : textAt(course, "Name"), race };
    return starts.children.flatMap((start) => playersIn(start, group));
  });
}

function playersIn(entry: XmlElement, group: Group): Listed[] {
  if (/^Team(Entry|Start)$/.test(entry.name)) return membersOf(entry, group);
  return /^Person(Entry|Start)$/.test(entry.name) && !isVacant(entry) ? [playerOf(entry, group)] : [];
}

function playerOf(entry: XmlElement, group: Group): Listed {
  const starts = elementsAt(entry, "Start");
  const start = starts.find((each) => isIn(group.race, each));
  const contacts = elementsAt(entry, "Person", "Contact").filter(({ text }) => text !== "");
  const phone = (type: string): string | undefined =>
    contacts.find(({ attributes }) => attributes.type === type)?.text;
  return {
    Name: exact(entry, "Name") ?? nameOf(entry),
    Phone: phone("MobilePhoneNumber") ?? phone("PhoneNumber") ?? "",
    Bib: textAt(start, "BibNumber"),
    Team: exact(entry, "Team") ?? "",
    Class: group.class,
    Route: textAt(start, "Course", "Name") || group.route,
    Club: clubOf(entry),
    "Start time": textAt(start, "StartTime"),
  };
}

function membersOf(team: XmlElement, group: Group): Listed[] {
  const [name, teamBib] = [textAt(team, "Name"), textAt(team, "BibNumber")];
  const places = team.children.filter((child) => /^Team(EntryPerson|MemberStart)$/.test(child.name));
  const members = places.filter((place) => !isVacant(place)).map((member) => playerOf(member, group));
  // A team that has named nobody yet is one player.
  if (members.length === 0 && name !== "" && !VACANT.test(name))
    members.push({ ...playerOf(places[0] ?? team, group), Name: name });
  const bibs = members.map(({ Bib }) => Bib || teamBib);
  // A bib is one player's, so those who wear the same are told apart as relays do it.
  const isShared = new Set(bibs.filter(Boolean)).size < bibs.filter(Boolean).length;
  const club = elementsAt(team, "Organisation").length === 1 ? clubOf(team) : "";
  return members.map((member, n) => ({
    ...member,
    Bib: bibs[n] && isShared ? `${bibs[n]}-${n + 1}` : (bibs[n] ?? ""),
    Team: name,
    Club: member.Club || club,
  }));
}

function isVacant(entry: XmlElement): boolean {
  const name = nameOf(entry);
  return name === "" ? clubOf(entry) === "" || elementsAt(entry, "Person").length === 0 : VACANT.test(name);
}

function nameOf(entry: XmlElement): string {
  return `${textAt(entry, "Person", "Name", "Given")} ${textAt(entry, "Person", "Name", "Family")}`.trim();
}

function clubOf(entry: XmlElement): string {
  return textAt(entry, "Organisation", "Name") || textAt(entry, "Organisation", "ShortName");
}

/** An entry lists its classes in order of preference. */
function classOf(parent: XmlElement): string {
  const [first] = elementsAt(parent, "Class");
  return exact(first, "Name") ?? (textAt(first, "Name") || textAt(first, "ShortName"));
}

/** What our own start list adds, where the standard has no place for it. */
function exact(parent: XmlElement | undefined, name: string): string | undefined {
  return elementsAt(parent, "Extensions", "Checkpoint", name)[0]?.text;
}

function raceOf({ attributes }: XmlElement): number | undefined {
  return Number(attributes.raceNumber) || undefined;
}

function isIn(race: number, element: XmlElement): boolean {
  return race === Infinity || (raceOf(element) ?? race) === race;
}
