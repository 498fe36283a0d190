import { expect, test } from "vitest";
import { report, summary } from "./support.ts";

const ADA = "Ada Quill|+447700900101";
const BEN = "Ben Okafor|+447700900102";

test.each([
  "Ada Quill 07700 900101",
  "Ada Quill: 07700900101",
  "Ada Quill – +44 (0)7700 900101",
  "Ada Quill-07700 900101",
  "Ada Quill07700900101",
  "Ada Quill (07700 900101)",
  "Ada Quill <07700 900101>",
  "07700 900101 Ada Quill",
  "+44 7700 900101: Ada Quill",
  "1. Ada Quill 07700 900101",
  "12) 07700 900101 - Ada Quill",
  "• Ada Quill, mob. 07700 900101",
  "- *Ada Quill* 07700 900101",
  "1️⃣ Ada Quill 📱 07700 900101 👍🏽",
  "Name: Ada Quill, Phone: 07700 900101",
  "Ada Quill ada@example.com 07700 900101",
  "Ada Quill 07700 900101 (vegetarian)",
  "Ada Quill 020 7946 0001 or 07700 900101",
  "Ada Quill 07700 900101, emergency 07700 900901",
  "Ada Quill \u202a+44\u00a07700\u00a0900101\u202c",
  "Hi, I'm Ada Quill, my number is 07700 900101",
  "[08/09/2026, 14:41:00] Pat: Ada Quill 07700 900101",
  "[14:41, 9/8/2026] Ada Quill: 07700 900101",
  "9/8/26, 2:41\u202fPM - Ada Quill: mine is 07700 900101",
  "08.09.26, 14:41 - +44 7700 900101: Ada Quill",
  "Ada Quill\n07700 900101",
  "07700 900101\nAda Quill",
  "Ada Quill 07700 900101 ICE Jo 07700 900901",
  "[14:41, 9/8/2026] Ada Quill: I'm in! 07700 900101",
  "[14:41, 9/8/2026] Ada Quill: count me in 07700 900101",
  "[14:41, 9/8/2026] Pat: please add Ada Quill 07700 900101",
])("%j, alone or in a list", async (line) => {
  expect(await summary(line)).toEqual([ADA]);
  expect(await summary(`${line}\nBen Okafor 07700 900102`)).toEqual([ADA, BEN]);
});

test.each([
  [
    "talk around the list",
    "Here's who is coming on 12/09/2026:\nAda Quill 07700 900101\nCy Adler\nSee you all there!",
    [ADA, "Cy Adler", "4:not_a_player"],
  ],
  ["a title set apart", "Night Hunt\n\nAda Quill 07700 900101\nBen Okafor 07700 900102", [ADA, BEN]],
  ["headings", "Name and phone number\nAda Quill 07700 900101", [ADA]],
  [
    "teams",
    "Team: Foxes\nAda Quill 07700 900101\n\nTeam Owls:\nBen Okafor 07700 900102",
    [`${ADA}||Foxes`, `${BEN}||Team Owls`],
  ],
  ["bibs", "#7 Ada Quill 07700 900101\nBen Okafor 07700 900102 bib 8", [`${ADA}|7`, `${BEN}|8`]],
  ["bibs after the numbers", "Ada Quill 07700 900101 7\nBen Okafor 07700 900102 8", [`${ADA}|7`, `${BEN}|8`]],
  [
    "a title, and someone with no phone",
    "Night Hunt Roster\nAda Quill 07700 900101\nCy Adler - no phone",
    [ADA, "Cy Adler"],
  ],
  ["a first player with no number yet", "Cy Adler (no phone yet)\nAda Quill 07700 900101", ["Cy Adler", ADA]],
  [
    "numbered lines that may not be names",
    "1. cy\n2. Ada Quill 07700 900101\n3. spare place",
    [ADA, "1:not_a_player", "3:not_a_player"],
  ],
  [
    "an odd first name above its number",
    "Cy (aged 12)\n07700 900103\nAda Quill\n07700 900101\nDi Frost",
    [ADA, "Di Frost", "2:name_missing"],
  ],
  [
    "a team that heads the lines after a labelled player",
    "Name: Ada Quill 07700 900101\nBib: not yet\nTeam: Owls\nBen Okafor 07700 900102",
    [ADA, `${BEN}||Owls`],
  ],
  ["a title that reads like a team", "Team Sheet\nAda Quill 07700 900101", ["Team Sheet", ADA]],
  ["a surname that reads like a relative", "Marie Parent: 07700 900101", ["Marie Parent|+447700900101"]],
  [
    "several labelled numbers",
    "Name: Ada Quill\nEmergency contact: Pat\nPhone: 07700 900901\nMobile: 07700 900101\n\nName: Ben Okafor\nHome phone: 07700 900902\nMobile: 07700 900102",
    [ADA, BEN],
  ],
  [
    "a labelled cancellation",
    "Name: Ada\nPhone: 07700 900101\nNotes: cancelled\nStatus: paid",
    ["1:cancelled"],
  ],
  ["numbers above names", "07700 900101\nAda Quill\n07700 900102\nBen Okafor", [ADA, BEN]],
  [
    "labelled lines",
    "Name: Ada Quill\nPhone: 07700 900101\nTeam: Foxes\n\nName: Ben Okafor\nTeam: Owls\nEmergency contact: Pat 07700 900901\nMobile: 07700 900102\nBib: 8",
    [`${ADA}||Foxes`, `${BEN}|8|Owls`],
  ],
  [
    "labelled lines under their teams",
    "Team: Foxes\nName: Ada Quill\nPhone: 07700 900101\nTeam: Owls\nName: Ben Okafor\nPhone: 07700 900102",
    [`${ADA}||Foxes`, `${BEN}||Owls`],
  ],
  [
    "teams without a colon, and a farewell",
    "Team Foxes\nAda Quill 07700 900101\n\nTeam Owls\nBen Okafor 07700 900102\nBis Samstag",
    [`${ADA}||Team Foxes`, `${BEN}||Team Owls`, "6:not_a_player"],
  ],
  [
    "other people's numbers",
    "Sign up below, questions to Pat on 07700 900900\nAda Quill 07700 900101\nEmergency contact: Jo 07700 900901",
    [ADA, "1:not_a_player", "3:not_a_player"],
  ],
  [
    "cancellations",
    "Ada Quill 07700 900101\nBen 07700 900102 cancelled, sorry\nCy (cancelled) 07700 900103",
    [ADA, "2:cancelled", "3:cancelled"],
  ],
  [
    "a name that reads like a label",
    "Name: Ada Quill\nPhone: 07700 900101\nBen Price: 07700 900102",
    [ADA, "Ben Price|+447700900102"],
  ],
  ["everyone on one line", "Ada Quill, 07700 900101, Ben Okafor, 07700 900102", [ADA, BEN]],
  ["odd names under a heading", "Name\nR2 D2", ["R2 D2", "null:no_phone_column"]],
  ["two on a line", "Ada Quill 07700 900101 and Ben Okafor 07700 900102", [ADA, BEN]],
  [
    "surnames first",
    "Quill, Ada 07700 900101\nOkafor, Ben 07700 900102",
    ["Quill, Ada|+447700900101", "Okafor, Ben|+447700900102"],
  ],
  ["only names", "Name\nAda Quill\nben okafor", ["Ada Quill", "ben okafor", "null:no_phone_column"]],
  [
    "only names, surnames first",
    "Quill, Ada\nOkafor, Ben",
    ["Quill, Ada", "Okafor, Ben", "null:no_phone_column"],
  ],
  [
    "mistakes",
    "Ada Quill 07700 900101\nBen 07700 900\n07700 900103\nCy 07700900101\nDi 4.47701E+11",
    [ADA, "2:phone_invalid", "3:name_missing", "4:duplicate_phone", "5:phone_digits_lost"],
  ],
  ["a stray quotation mark", '"Ada Quill 07700 900101\nBen Okafor, 07700 900102', [ADA, BEN]],
  [
    "other ways of spacing",
    "Léa Roy +33 6.39.98.01.01\nSam Park +1 (202) 555 - 0102",
    ["Léa Roy|+33639980101", "Sam Park|+12025550102"],
  ],
])("a list with %s", async (_, text, expected) => {
  expect(await summary(text)).toEqual(expected);
});

test("a North American number keeps its brackets, and a French one is not a date", async () => {
  expect(await summary("Sam Park (202) 555-0102\n(202) 555-0103 Jo Lee", "US")).toEqual([
    "Sam Park|+12025550102",
    "Jo Lee|+12025550103",
  ]);
  expect(await summary("Léa Roy 06.39.98.01.01", "FR")).toEqual(["Léa Roy|+33639980101"]);
});

test("contact cards of every version", async () => {
  const cards = [
    [
      "VERSION:3.0",
      "N:Quill;Ada;;;",
      "FN:Ada Quill",
      "TEL;type=HOME:020 7946 0001",
      "item1.TEL;type=CELL;type=pref:07700 9",
      " 00101",
      "PHOTO;ENCODING=b:AAAA",
      " AAA=",
    ],
    [
      "VERSION:2.1",
      "N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=4D=61=72=73=68;=5A=6F=C3=",
      "=AB;;;",
      "TEL;CELL:+447700900102",
    ],
    ["VERSION:4.0", "FN:Okafor\\, Ben", 'TEL;VALUE=uri;TYPE="voice,cell":tel:+1-202-555-0103'],
    [
      "VERSION:3.0",
      "FN:Cy Adler",
      "TEL;TYPE=FAX:020 7946 0002",
      "item2.TEL:07700 900901",
      "item2.X-ABLabel:_$!<AssistantPhone>!$_",
    ],
    ["VERSION:3.0", "TEL:07700 900104"],
  ];
  const file = cards.map((lines) => ["BEGIN:VCARD", ...lines, "END:VCARD", ""].join("\r\n")).join("");
  expect(await summary(file)).toEqual([
    ADA,
    "Zoë Marsh|+447700900102",
    "Okafor, Ben|+12025550103",
    "Cy Adler",
    "29:name_missing",
  ]);
  expect((await report(file)).players.map(({ row }) => row)).toEqual([1, 11, 17, 22]);
});
