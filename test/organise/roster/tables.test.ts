import { expect, test } from "vitest";
import { read, summary } from "./support.ts";

const ADA = "Ada Quill|+447700900101";
const BEN = "Ben Okafor|+447700900102";
const lines = (text) => text.replace(/^ +/gm, "");

test.each([
  [
    "a ticket site's attendee report",
    `Order #,Order Date,First Name,Last Name,Email,Quantity,Ticket Type,Attendee #,Barcode #,Buyer First Name,Buyer Last Name,Attendee Status,Home Phone,Cell Phone,Billing State
    7700900901,2026-08-01 10:00:00,Ada,Quill,a@example.com,1,Adult,7700900801,77009009017700900801001,Pat,Reed,Attending,020 7946 0001,07700 900101,
    7700900902,2026-08-01 11:00:00,Cy,Adler,c@example.com,1,Adult,7700900802,77009009027700900802001,Cy,Adler,Not Attending,,07700 900102,
    7700900903,2026-08-02 09:00:00,Ben,Okafor,b@example.com,1,Adult,7700900803,77009009037700900803001,Ben,Okafor,Checked In,07700 900102,,`,
    [ADA, BEN, "3:cancelled"],
  ],
  [
    "a race site's participants",
    `Registration ID,First Name,Middle Name,Last Name,Bib,Gender,Age,Phone,Event,Group/Team Name,Group/Team Type,Emergency Contact Name,Emergency Contact Phone
    88120031,Ada,J,Quill,101,F,34,07700900101,10K,Foxes,Relay,Pat Reed,07700900901`,
    [`${ADA}|101|Foxes`],
  ],
  [
    "a form with questions about phones and teams",
    `Timestamp,May we text your mobile phone?,Are you in a team?,What's your name?,What kind of phone do you have?,What is your mobile number?
    2026/09/08 2:41:00 PM,Yes,No,Ada Quill,iPhone 15,07700 900101`,
    [ADA],
  ],
  [
    "Google's contacts",
    `First Name,Middle Name,Last Name,Phonetic First Name,Name Prefix,Nickname,File As,Organization Name,Labels,Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value
    Ada,,Quill,,,,,Acme,* myContacts,Home,020 7946 0001,Mobile,07700 900101
    Ben,,Okafor,,,,,,* myContacts,Mobile,+44 7700 900102 ::: +44 7700 900902,,
    Cy,,Adler,,,,,,* myContacts,Work Fax,020 7946 0002,,`,
    [ADA, BEN, "Cy Adler"],
  ],
  [
    "Google's older contacts",
    `Name,Given Name,Additional Name,Family Name,Yomi Name,Short Name,Language,Group Membership,Phone 1 - Type,Phone 1 - Value,Organization 1 - Name
    Ada Quill,Ada,,Quill,,,,* myContacts,Mobile,07700 900101,Acme`,
    [ADA],
  ],
  [
    "German Outlook's contacts",
    `"Anrede","Vorname","Weitere Vornamen","Nachname","Telefon Assistent","Fax geschäftlich","Telefon geschäftlich","Mobiltelefon","Name Assistent"
    "Frau","Ada","Jo","Quill","020 7946 0001","020 7946 0002","020 7946 0003","07700 900101","Pat"`,
    [ADA],
  ],
  [
    "two Spanish surnames",
    "Nombre;Apellido 1;Apellido 2;Móvil\nAda;Quill;Soto;07700 900101",
    ["Ada Quill Soto|+447700900101"],
  ],
  [
    "a captain and team members",
    `Team Name,Captain's name,Phone,Team member 2,Team member 2 phone,Third player's name,Third player's mobile
    Foxes,Ada Quill,07700 900101,n/a,n/a,Ben Okafor,07700 900102`,
    [`${ADA}||Foxes`, `${BEN}||Foxes`],
  ],
  [
    "numbered first and last names",
    "Équipe;Nom 1;Prénom 1;Nom 2;Prénom 2;Tél 1;Tél 2;Dossard 1;Dossard 2\nFoxes;Quill;Ada;Okafor;Ben;07700 900101;07700 900102;1;2",
    [`${ADA}|1|Foxes`, `${BEN}|2|Foxes`],
  ],
  [
    "repeated headings",
    "Team,Name,Phone,Name,Phone\nFoxes,Ada Quill,07700 900101,Ben Okafor,07700 900102",
    [`${ADA}||Foxes`, `${BEN}||Foxes`],
  ],
  [
    "a partner",
    "Your name,Your mobile,Partner's name,Partner's mobile\nAda Quill,07700 900101,Ben Okafor,07700 900102",
    [ADA, BEN],
  ],
  [
    "a team with one phone",
    "Team,Player 1,Player 2,Phone\nFoxes,Ada Quill,Ben Okafor,07700 900101",
    [`${ADA}||Foxes`, "Ben Okafor|||Foxes"],
  ],
  ["a team as the player", "Team name,Mobile\nFoxes,07700 900101", ["Foxes|+447700900101||Foxes"]],
  [
    "one bad number in a team",
    "Player 1,Phone 1,Player 2,Phone 2\nAda Quill,07700 900101,Ben Okafor,0770",
    [ADA, "2:phone_invalid"],
  ],
  [
    "a cancelled team",
    "Player 1,Phone 1,Player 2,Phone 2,Status\nAda,07700 900101,Ben,07700 900102,Cancelled",
    ["2:cancelled"],
  ],
  ["two numbers for one player", "Name,Phone 1,Phone 2\nAda Quill,020 7946 0001,07700 900101", [ADA]],
  [
    "a mistyped mobile beside a landline",
    "Name,Home phone,Mobile\nAda Quill,020 7946 0001,07700 9001",
    ["2:phone_invalid"],
  ],
  [
    "merged cells over the headings",
    "Player,,Emergency contact,\nName,Phone,Name,Phone\nAda Quill,,Pat Reed,07700 900901",
    ["Ada Quill"],
  ],
  [
    "an emergency contact's plain Phone",
    "Name,Phone,Emergency contact,Relationship,Phone\nAda Quill,,Pat Reed,Aunt,07700 900901",
    ["Ada Quill"],
  ],
  [
    "titles, a repeated header and a total",
    `Night Hunt 2026; players, teams and phones
    Organiser,07700 900900

    Name,Phone
    Ada Quill,07700 900101,,,extra
    Name,Phone
    Ben Okafor,07700 900102
    Cy Adler
    Total: 3,`,
    [ADA, BEN, "Cy Adler", "6:not_a_player", "9:not_a_player"],
  ],
  ["a sep= line", "sep=|\nName|Phone\nAda Quill|07700 900101\n|07700 900102", [ADA, "4:name_missing"]],
  [
    "a cell over several lines",
    'Name,Notes,Phone\nAda Quill,"a\n\nb",07700 900101\nBen,"c\nd",12\nCy,,13',
    [ADA, "5:phone_invalid", "7:phone_invalid"],
  ],
  ["commas within semicolons", "Name;Phone\nQuill, Ada, Dr;07700 900101", ["Quill, Ada, Dr|+447700900101"]],
  [
    "spaces around quotes",
    'Name, Phone, Team\n"Ada Quill" , "07700 900101", "Foxes, The"',
    [`${ADA}||Foxes, The`],
  ],
  [
    "quotes within a name",
    'Name,Phone\nAda "Ace" Quill,07700 900101\n"Big" Ben,07700 900102',
    ['Ada "Ace" Quill|+447700900101', '"Big" Ben|+447700900102'],
  ],
  ["a Markdown table", "| Name | Phone |\n|---|---|\n| Ada Quill | 07700 900101 |", [ADA]],
  [
    "columns lined up with spaces",
    "Name        Phone          Bib\nAda Quill   07700 900101   7",
    [`${ADA}|7`],
  ],
  ["a fenced block", "```csv\nName,Phone\nAda Quill,07700 900101\n```", [ADA]],
  [
    "bibs with a thousands mark, or an error",
    "Name;Phone;Bib\nAda Quill;07700 900101;1.000\nBen Okafor;07700 900102;#DIV/0!",
    [`${ADA}|1000`, BEN],
  ],
  ["colons", "Name:Phone:Bib\nAda Quill:07700 900101:7", [`${ADA}|7`]],
  ["a row counter", "#,Name,Phone\n1,Ada Quill,07700 900101\n2,Ben Okafor,07700 900102", [ADA, BEN]],
  [
    "bibs as a data tool writes them",
    'Name,Phone,Bib\nAda Quill,07700 900101,7.0\nBen Okafor,07700 900102,="008"',
    [`${ADA}|7`, `${BEN}|008`],
  ],
  ["headings in another language", "Imię i nazwisko;Komórka\nAda Quill;07700 900101", [ADA]],
  [
    "no header",
    "7\tAda Quill\ta@example.com\t07700 900101\tFoxes\n8\tBen Okafor\tb@example.com\t07700 900102\tFoxes",
    [`${ADA}|7|Foxes`, `${BEN}|8|Foxes`],
  ],
  [
    "no header, and names in two columns",
    "Ada,Quill,F,01/02/1990,07700 900101\nBen,Okafor,M,03/04/1985,07700 900102",
    [ADA, BEN],
  ],
  [
    "no header, and the team first",
    "Red Kites,Ada Quill,07700 900101\nRed Kites,Ben Okafor,07700 900102",
    [`${ADA}||Red Kites`, `${BEN}||Red Kites`],
  ],
  [
    "no header, and an order number",
    "7700900901,Ada Quill,07700 900101\n7700900902,Ben Okafor,07700 900102",
    [ADA, BEN],
  ],
  [
    "no header, and a first player with no phone",
    "Cy Adler,,1\nAda Quill,07700 900101,2",
    ["Cy Adler||1", `${ADA}|2`],
  ],
  ["no header, under a title", "Night Hunt\n\nAda Quill;07700 900101\nBen Okafor;07700 900102", [ADA, BEN]],
  [
    "no header, and a remark for the first number",
    "Cy Adler,ask mum\nAda Quill,07700 900101\nBen Okafor,07700 900102",
    [ADA, BEN, "1:phone_invalid"],
  ],
  [
    "no header, and a first number still to come",
    "Cy Adler,TBC later\nAda Quill,07700 900101\nBen Okafor,07700 900102",
    [ADA, BEN, "1:phone_invalid"],
  ],
  [
    "no header, and a first player who reads like one",
    "Sam Walker,Team Red,\nAda Quill,Team Red,07700 900101",
    ["Sam Walker|||Team Red", `${ADA}||Team Red`],
  ],
  [
    "no header, and a team on each row",
    "Foxes,Ada Quill,07700 900101,Ben Okafor,07700 900102\nOwls,Cy Adler,07700 900103,,",
    [`${ADA}||Foxes`, `${BEN}||Foxes`, "Cy Adler|+447700900103||Owls"],
  ],
  [
    "no header, and someone to call for each player",
    "Foxes,Ada Quill,07700 900101,Pat Reed,07700 900901\nFoxes,Ben Okafor,07700 900102,Lee Park,07700 900902",
    [`${ADA}||Foxes`, `${BEN}||Foxes`],
  ],
  [
    "no header, names in two columns and someone to call",
    "Ada,Quill,07700 900101,Pat Reed,07700 900901\nBen,Okafor,07700 900102,Lee Park,07700 900902",
    [ADA, BEN],
  ],
  [
    "a driver and a navigator",
    "Driver name,Driver mobile,Navigator name,Navigator mobile\nAda Quill,07700 900101,Ben Okafor,07700 900102",
    [ADA, BEN],
  ],
  [
    "an optional player",
    "Player 1,Phone 1,Name of second player if you have one,Phone of second player if you have one\nAda Quill,07700 900101,Ben Okafor,07700 900102",
    [ADA, BEN],
  ],
  [
    "names under a strange heading, beside a team",
    "Scout,Mobile,Patrol\nAda Quill,07700 900101,Foxes\nBen Okafor,07700 900102,Foxes",
    [`${ADA}||Foxes`, `${BEN}||Foxes`],
  ],
  [
    "teams as players, with other answers",
    "Team,Mobile,Diet,Start\nFoxes,07700 900101,Vegan,Town Hall\nOwls,07700 900102,Nut allergy,Town Hall",
    ["Foxes|+447700900101||Foxes", "Owls|+447700900102||Owls"],
  ],
  [
    "a player who reads like a footer, and a footer",
    "Name,Phone,Team\nPage Turner,,Team 2\nTotal players: 1\nPage 1 of 1\nPage: 2",
    ["Page Turner|||Team 2", "3:not_a_player", "4:not_a_player", "5:not_a_player"],
  ],
  ["a single row", "Ada Quill,07700 900101,7,Foxes", [`${ADA}|7|Foxes`]],
  ["only a header", "Name,Phone\n", ["null:no_rows"]],
  ["only numbers", "Phone,Bib\n07700 900101,7", ["null:no_name_column", "2:name_missing"]],
])("%s", async (_, text, expected) => {
  expect(await summary(lines(text))).toEqual(expected);
});

test.each([
  ['="07700900101"', ADA],
  ["020 7946 0001 / 07700 900101", ADA],
  ["07700900101/07700900902", ADA],
  ["07700 900101 07700 900902", ADA],
  ["+44 20 7946 0001\n+44 7700 900101", ADA],
  ["07700 900101 or 07700 900902", ADA],
  ["home: 07700 900902, mobile: 07700 900101", ADA],
  ["07700 900902 (mum); 07700 900101 (me)", ADA],
  ["07700 900101 (text only)", ADA],
  ["N/A", "Ada Quill"],
  ["-", "Ada Quill"],
  ["ask Ben", "2:phone_invalid"],
  ["07700 9001O1", "2:phone_invalid"],
  ["07700 900101 1", "2:phone_invalid"],
  ["4,47701E+11", "2:phone_digits_lost"],
  ["447701000000", "2:phone_digits_lost"],
])("the phone cell %j", async (cell, expected) => {
  expect(await summary(`Name,Phone\nAda Quill,"${cell.replaceAll('"', '""')}"`)).toEqual([expected]);
});

test.each([
  ["fr-FR", "fr-fr"],
  ["DE", "de"],
  ["pt_BR", "pt-br"],
  ["French", "fr"],
  ["Französisch", "fr"],
  ["español", "es"],
  ["Anglais", "en"],
  ["English (UK)", "en"],
  ["Polski", "pl"],
  ["日本語", "ja"],
  ["Klingonese", null],
])("the language %j is %s", async (cell, locale) => {
  const { entries } = await read(`Name,Phone,Preferred language\nAda Quill,020 7946 0001,${cell}`);
  expect(entries).toMatchObject([
    { details: { locale }, problems: [], warnings: locale ? [] : [{ reason: "language_unknown" }] },
  ]);
});

test("a column that was chosen by hand is read, whatever its heading", async () => {
  const mapping = [{ role: "name", player: 1 }, null, { role: "phone", player: 1 }];
  expect(await summary("Name,Phone,Parent's phone\nAda Quill,,07700 900101", "GB", { mapping })).toEqual([
    ADA,
  ]);
});
