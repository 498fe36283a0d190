import type { Game, Player } from "../../../core/records/games.ts";
import { withoutPhones } from "../../../core/rules/public-names.ts";
import { isoSecond } from "../../../core/rules/time.ts";
import { element, type Xml, type XmlChild, xmlDocument } from "../../../core/rules/xml.ts";

const STANDARD = "http://www.orienteering.org/datastandard/3.0";
const OWN = "urn:checkpoint-checkin:1";

/** These files are made to be passed on, and a phone number can end up in any column of a roster. */
export function words(name: string, text: string): Xml {
  return element(name, {}, withoutPhones(text));
}

/** Nothing where there is no value. */
export function optional(name: string, value: string | number | null | undefined): XmlChild {
  return value !== null && value !== undefined && element(name, {}, value);
}

/** For what the standard has no place for. Other programs pass over it, and a roster is read back from it. */
export function extensions(fields: Readonly<Record<string, string | null>>): XmlChild {
  const given = Object.entries(fields).flatMap(([name, text]) => (text === null ? [] : words(name, text)));
  return given.length > 0 && element("Extensions", {}, element("Checkpoint", { xmlns: OWN }, given));
}

export function iofDocument(
  list: { name: string; status?: string },
  game: Game,
  now: number,
  classes: readonly Xml[],
): string {
  const [date, time] = game.startsAt === null ? [] : isoSecond(game.startsAt, game.timeZone).split("T");
  const createTime = isoSecond(now, game.timeZone);
  return xmlDocument(
    element(
      list.name,
      { xmlns: STANDARD, iofVersion: "3.0", createTime, creator: "Checkpoint", status: list.status },
      element(
        "Event",
        {},
        words("Name", game.name),
        date && element("StartTime", {}, optional("Date", date), optional("Time", time)),
      ),
      classes,
    ),
  );
}

/** The elements with which anything about one player opens. */
export function whoIs({ id, name, club }: Player): XmlChild {
  const { given, family } = partsOf(withoutPhones(name));
  return [
    element("EntryId", {}, id),
    element("Person", {}, element("Name", {}, element("Family", {}, family), element("Given", {}, given))),
    club !== null && organisation(club),
  ];
}

export function organisation(club: string): Xml {
  return element("Organisation", {}, words("Name", club));
}

export function bibOf({ bib }: Player): XmlChild {
  return bib !== null && withoutPhones(bib) === bib && element("BibNumber", {}, bib);
}

/** The family name is what comes before a comma, or else the last word with any such as "van der" before it. */
export function partsOf(name: string): { given: string; family: string } {
  const [, before, after] = /^([^,]+), ?([^,]+)$/.exec(name) ?? [];
  if (before && after) return { given: after, family: before };
  const all = name.split(" ");
  const particle = all.findIndex((word, n) => n > 0 && /^\p{Ll}/u.test(word));
  const at = particle < 0 ? -1 : particle;
  return { given: all.slice(0, at).join(" "), family: all.slice(at).join(" ") };
}
