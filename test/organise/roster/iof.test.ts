import { describe, expect, test } from "vitest";
import { openRoster } from "../../../src/organise/roster/files/open-roster.ts";
import { report, summary } from "./support.ts";

const tag = (name, ...inside) => `<${name}>${inside.join("")}</${name.split(" ")[0]}>`;
const named = (kind, name, ...more) => tag(kind, tag("Name", name), ...more);
const contact = (type, number) => tag(`Contact type="${type}"`, number);
const person = (given, family, ...more) =>
  tag("Person", tag("Name", tag("Family", family), tag("Given", given)), ...more);
const list = (kind, ...inside) =>
  tag(
    `${kind} xmlns="http://www.orienteering.org/datastandard/3.0" iofVersion="3.0"`,
    named("Event", "Night Hunt"),
    ...inside,
  );
const start = (bib, time = "", more = "", race = "") =>
  tag(
    `Start${race && ` raceNumber="${race}"`}`,
    bib && tag("BibNumber", bib),
    time && tag("StartTime", time),
    more,
  );

const ADA = person("Ada", "Quill");
const BEN = person("Ben", "Okafor");
const TEN = "2026-06-13T10:00:00+01:00";

async function sheetOf(xml) {
  return (await openRoster(Buffer.from(xml), "GB"))._unsafeUnwrap().sheets[0];
}
const rowsOf = async (xml) =>
  (await sheetOf(xml)).rows.map(({ number, cells }) => [number, ...cells].join("|"));

describe("an entry list", () => {
  const club = named("Organisation", "Fell &amp; Dale", contact("MobilePhoneNumber", "07700 900900"));
  const home = contact("PhoneNumber", "+1 202 555 0101");

  test("gives each person's own phone, a mobile first, with their club and first class", async () => {
    const entries = list(
      "EntryList",
      tag(
        "PersonEntry",
        person("Ada", "Quill", home, contact("MobilePhoneNumber", "07700 900101")),
        club,
        named("Class", "W21"),
        named("Class", "Open"),
      ),
      tag("PersonEntry", person("Zoë", "Marsh", contact("MobilePhoneNumber", ""), home)),
      tag("PersonEntry", person("", "Okafor", contact("FaxNumber", "07700 900902")), club),
      tag("PersonEntry", person("", ""), club, named("Class", "Open")),
    );
    expect((await sheetOf(entries)).headings).toEqual([
      "Name",
      "Phone",
      "Bib",
      "Team",
      "Class",
      "Route",
      "Club",
      "Start time",
    ]);
    expect(await rowsOf(entries)).toEqual([
      "1|Ada Quill|07700 900101|||W21||Fell & Dale",
      "2|Zoë Marsh|+1 202 555 0101",
      "3|Okafor||||||Fell & Dale",
      "4|||||Open||Fell & Dale",
    ]);
    expect(await summary(entries)).toEqual([
      "Ada Quill|+447700900101",
      "Zoë Marsh|+12025550101",
      "Okafor",
      "4:name_missing",
    ]);
  });

  test("makes players of a team's members, or of the team if it has named none", async () => {
    const member = (...inside) => tag("TeamEntryPerson", ...inside);
    const entries = list(
      "EntryList",
      named(
        "TeamEntry",
        "Foxes",
        club,
        member(ADA),
        member(tag("Leg", 2)),
        member(BEN, named("Organisation", "Harriers")),
        named("Class", "Mixed"),
      ),
      named("TeamEntry", "Owls", member(tag("Leg", 1)), tag("ContactInformation", "07700 900903")),
    );
    expect(await rowsOf(entries)).toEqual([
      "1|Ada Quill|||Foxes|Mixed||Fell & Dale",
      "2|Ben Okafor|||Foxes|Mixed||Harriers",
      "3|Owls|||Owls",
    ]);
  });

  test("with nobody in it is empty", async () => {
    expect(await summary(list("EntryList"))).toEqual(["null:file_empty"]);
  });
});

describe("a start list", () => {
  const starts = (...inside) => list("StartList", tag("ClassStart", named("Class", "Open"), ...inside));

  test("takes a start's own course before its class's, and leaves out vacant places", async () => {
    const xml = starts(
      named("Course", "Long"),
      tag("PersonStart", ADA, start("101", TEN)),
      tag("PersonStart", start("102", TEN)),
      tag("PersonStart", person("", "Vakant"), named("Organisation", "Vakant"), start("103")),
      tag("PersonStart", person("", ""), start("104")),
      tag("PersonStart", BEN, start("105", "2026-06-13T10:02:00", named("Course", "Short"))),
    );
    expect(await rowsOf(xml)).toEqual([
      `1|Ada Quill||101||Open|Long||${TEN}`,
      "2|Ben Okafor||105||Open|Short||2026-06-13T10:02:00",
    ]);
  });

  test("of several races gives the first, in whatever order they come", async () => {
    const later = "2026-06-14T09:00:00Z";
    const xml = starts(
      named('Course raceNumber="3"', "Sunday"),
      named('Course raceNumber="2"', "Saturday"),
      tag("PersonStart", ADA, start("301", later, "", "3"), start("201", TEN, "", "2")),
      tag("PersonStart", BEN, start("302", later, "", "3")),
    );
    expect(await rowsOf(xml)).toEqual([
      `1|Ada Quill||201||Open|Saturday||${TEN}`,
      "2|Ben Okafor||||Open|Saturday",
    ]);
  });

  test("gives each member of a team a bib of their own", async () => {
    const team = (name, bib, ...members) =>
      named(
        "TeamStart",
        name,
        tag("BibNumber", bib),
        ...members.map((member) => tag("TeamMemberStart", member)),
      );
    const xml = starts(
      team("Foxes", "1", ADA + start("1A", TEN), BEN + start("1B")),
      team("Owls", "2", ADA + start(""), start(""), BEN + start("2")),
      team("Hares", "3", start("", TEN)),
      team("", "4", start("")),
    );
    expect(await rowsOf(xml)).toEqual([
      `1|Ada Quill||1A|Foxes|Open|||${TEN}`,
      "2|Ben Okafor||1B|Foxes|Open",
      "3|Ada Quill||2-1|Owls|Open",
      "4|Ben Okafor||2-2|Owls|Open",
      `5|Hares||3|Hares|Open|||${TEN}`,
    ]);
  });

  test("is read with prefixes, in UTF-16", async () => {
    const xml = starts(tag("PersonStart", person("Zoë", "Łąka"), start("7"))).replace(/<(\/?)/g, "<$1iof:");
    expect(await summary(Buffer.from(`\ufeff${xml}`, "utf16le"))).toEqual([
      "Zoë Łąka||7",
      "null:no_phone_column",
    ]);
  });
});

test.each([
  [
    '<!DOCTYPE StartList SYSTEM "IOFdata.dtd"><StartList><IOFVersion version="2.0.3"/></StartList>',
    /version 2\.0\.3 .*IOF XML 3\.0/,
  ],
  ["<EntryList><ClubEntry/></EntryList>", /version 2 /],
  ["<StartList><ClassStart><ClassShortName>Open</ClassShortName></ClassStart></StartList>", /version 2 /],
  [list("ResultList"), /IOF result list.*entry list or the start list/],
  [list("CourseData"), /IOF course data.*Course page/],
  ['<gpx version="1.1"/>', /GPX.*Course page/],
  ['<?xml version="1.0"?><orders/>', /XML of another kind \(“orders”\)/],
])("%s is refused by name", async (xml, words) => {
  expect((await report(xml)).problems).toEqual([
    { row: null, code: "file_unsupported", message: expect.stringMatching(words) },
  ]);
});
