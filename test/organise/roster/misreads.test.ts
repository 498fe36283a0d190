import { describe, expect, test } from "vitest";
import { leftOutCsv } from "../../../src/organise/roster/export.ts";
import { planImport } from "../../../src/organise/roster/plan.ts";
import { read, report, summary, xlsx } from "./support.ts";

const ADA = "Ada Pike|+447700900101";
const BEN = "Ben Orr|+447700900102";
const NO_PHONES = "null:no_phone_column";

describe("a list with dashes between its fields", () => {
  const people = [
    { name: "Ada Pike", team: "Foxes", phone: "07700 900101", bib: "41" },
    { name: "Jean-Luc Orr-Lee", team: "Foxes", phone: "+44 7700 900102", bib: "107" },
    { name: "Cleo", team: "Night Owls", phone: "07700900103", bib: "9" },
  ];
  const orders = (fields) =>
    fields.length === 0
      ? [[]]
      : fields.flatMap((first) =>
          orders(fields.filter((each) => each !== first)).map((rest) => [first, ...rest]),
        );

  test.each([" - ", " – ", " — ", "—", "–", " ‐ ", " ‑ ", " − ", " ― ", " -- ", "- ", " / ", " • "])(
    "%j parts them, in any order",
    async (dash) => {
      for (const order of [
        ...orders(["name", "team", "phone"]),
        ...orders(["name", "team", "phone", "bib"]),
      ]) {
        const text = people.map((person) => order.map((field) => person[field]).join(dash)).join("\n");
        expect(await summary(text), text).toEqual(
          people.map(
            ({ name, team, bib }, n) =>
              `${name}|+44770090010${n + 1}|${order.includes("bib") ? bib : ""}|${team}`,
          ),
        );
      }
    },
  );

  test.each([
    ["Ada Pike - Foxes - 07700 900101", [`${ADA}||Foxes`]],
    ["Foxes - Ada Pike - 07700 900101", [`${ADA}||Foxes`]],
    ["Ada - Red Foxes - 07700 900101", ["Ada|+447700900101||Red Foxes"]],
    ["Ada Pike - Team: Foxes - 07700 900101", [`${ADA}||Foxes`]],
    ["Ada Pike-Foxes-07700 900101\nBen Orr-Owls-07700 900102", [`${ADA}||Foxes`, `${BEN}||Owls`]],
    ["Ada Pike-Lee-07700 900101\nBen Orr-07700 900102", ["Ada Pike-Lee|+447700900101", BEN]],
    ["Ada Pike: Foxes: 07700 900101\nBen Orr: Owls: 07700 900102", [`${ADA}||Foxes`, `${BEN}||Owls`]],
    ["Ada Pike - 07700 900101 - Diabetic\nBen Orr - 07700 900102 - Nut allergy", [ADA, BEN]],
    ["Ada Pike - Team 7 - 07700 900101", [`${ADA}||Team 7`]],
    ["Ada Pike - Foxes - W21 - 10:02 - 07700 900101", [`${ADA}||Foxes`]],
    ["ada pike - foxes - 07700 900101", ["ada pike|+447700900101||foxes"]],
    ["1 – Ada Pike – Foxes – 07700 900101\n2 – Ben Orr – 07700 900102", [`${ADA}||Foxes`, BEN]],
    ["- Ada Pike - Foxes - 07700 900101\n- Cy Adler – Owls", [`${ADA}||Foxes`, "Cy Adler|||Owls"]],
    ["Name – Team – Phone\nAda Pike – Foxes – 07700 900101", [`${ADA}||Foxes`]],
    ["Ada Pike - Foxes\nBen Orr - Foxes", ["Ada Pike|||Foxes", "Ben Orr|||Foxes", NO_PHONES]],
    ["Ada Pike - 07700 900101 - running late\nBen Orr - Paid - 07700 900102", [ADA, BEN]],
    ["Ada Pike - Foxes - 07700 900101 - Cancelled", ["1:cancelled"]],
    ["Ada Pike - Foxes - 07700 900101\nGreat – see you there", [`${ADA}||Foxes`, "2:not_a_player"]],
  ])("%j", async (text, expected) => {
    expect(await summary(text)).toEqual(expected);
  });
});

test.each([
  ["7.700900101E+09", ADA],
  ["7,700900101E+09", ADA],
  ["7.700900101e9", ADA],
  ["4.47700900101E+11", ADA],
  ["4.477009001010000e+11", ADA],
  ["7.700900110E+09", "Ada Pike|+447700900110"],
  ["7.70090011E+09", "1:phone_digits_lost"],
  ["7.7009E+09", "1:phone_digits_lost"],
  ["4.477009001E+11", "1:phone_digits_lost"],
  ["4.47701000000E+11", "1:phone_digits_lost"],
])("the exponent %s, in a table or a list", async (cell, expected) => {
  expect(await summary(`Ada Pike;${cell}`)).toEqual([expected]);
  expect(await summary(`Ada Pike ${cell}`)).toEqual([expected]);
});

describe("a file of one column", () => {
  test.each([
    "Order ID",
    "order_id",
    "Ticket type",
    "Booking Reference",
    "Submission ID",
    "Scout",
    "Who is coming?",
    "Inscrits",
    "Gäste",
    "Invités",
    "Asistentes",
  ])("%j is its heading", async (heading) => {
    expect(await summary(`${heading}\nAda Pike\nBen Orr`)).toEqual(["Ada Pike", "Ben Orr", NO_PHONES]);
    expect(await summary(`${heading}\nAda Pike 07700 900101`)).toEqual([ADA]);
  });

  test.each([
    "Order ID\n1001\n1002",
    "Order ID\n7700900101\n7700900102",
    "Zamówienie\nAB-1001\nAB-1002",
    "Sähköposti\nada@example.com\nben@example.com",
  ])("%j has no players", async (text) => {
    expect(await summary(text)).toEqual([
      "null:no_name_column",
      NO_PHONES,
      "2:not_a_player",
      "3:not_a_player",
    ]);
  });

  test("its heading may be under a title", async () => {
    expect(await summary("Night Hunt\n\nOrder ID\nAda Pike")).toEqual(["Ada Pike", NO_PHONES]);
  });

  test.each([
    "Ben Price",
    "Marie Parent",
    "Page Turner",
    "Cher",
    "Sam Walker",
    "Price",
    "Tu Le",
    "李明",
    "ADA PIKE",
  ])("%j is its first player", async (name) => {
    expect(await summary(`${name}\nBen Orr\nCy Adler`)).toEqual([name, "Ben Orr", "Cy Adler", NO_PHONES]);
  });
});

describe("a terminal's codes", () => {
  test.each([
    ["\x1b[31m", "\x1b[0m"],
    ["\x1b[1;38;5;208m", "\x1b[m\x1b[K"],
    ["\x1b[38:2::1:2:3m", "\x1b(B\x1b[m"],
    ["\x9b1m", "\x9b0m"],
    ["\x1b]8;;https://example.com/a,b\x1b\\", "\x1b]8;;\x1b\\"],
    ["\x1b]0;title\x07", "\x1b[?25h"],
    ["^[[01;32m", "^[[00m"],
    ["\\033[31m", "\\033[0m"],
    ["[1;31m", "[0m"],
  ])("%j and %j are dropped from any cell", async (on, off) => {
    const rows = [
      ["Name", "Phone", "Bib", "Team"],
      ["Ada Pike", "07700 900101", "7", "Foxes"],
    ].map((row) => row.map((cell) => on + cell + off));
    const files = [";", ",", "\t"].map((mark) => rows.map((row) => row.join(mark)).join("\n"));
    const book = xlsx({
      A: rows.map((row) =>
        row.map((cell) => cell.replaceAll("\x1b", "_x001B_").replace("\x07", "_x001B_\\")),
      ),
    });
    for (const file of [...files, book]) expect(await summary(file)).toEqual([`${ADA}|7|Foxes`]);
    expect(await summary(rows[1].slice(0, 2).join(" "))).toEqual([ADA]);
  });

  test("brackets that are somebody's own stay", async () => {
    expect(await summary("Name,Phone,Team\nAda Pike,07700 900101,Sprint [400m]")).toEqual([
      `${ADA}||Sprint [400m]`,
    ]);
  });
});

describe("a column of numbers", () => {
  const bibsUnder = async (heading, cells) => {
    const rows = cells.map((cell, n) => `${cell};Ada ${"x".repeat(1 + (n % 50))};`);
    return (await report([`${heading};Name;Phone`, ...rows].join("\n"))).players.map(({ bib }) => bib);
  };
  const upTo = (last) => Array.from({ length: last }, (_, n) => String(n + 1));

  test.each(["No.", "No", "#", "Nr.", "N°", "Nº", "Num", "Number", "Lfd. Nr.", "Row"])(
    "under %j is no bib if it counts the rows",
    async (heading) => {
      for (const cells of [
        upTo(1),
        upTo(3),
        upTo(450),
        ["0", "1", "2"],
        ["1", "2", "1", "2"],
        ["1.0", "2.0"],
      ])
        expect(await bibsUnder(heading, cells)).toEqual(cells.map(() => null));
    },
  );

  test.each([
    ["No.", ["101", "102", "103"]],
    ["#", ["2", "1", "3"]],
    ["Nr.", ["1", "2", "7"]],
    ["N°", ["001", "002"]],
    ["Bib", upTo(3)],
    ["Race no", upTo(3)],
    ["Start number", upTo(3)],
    ["Startnr.", upTo(3)],
    ["N° de dossard", upTo(3)],
  ])("under %j, %j are bibs", async (heading, cells) => {
    expect(await bibsUnder(heading, cells)).toEqual(cells);
  });

  test("bibs are found beside a count", async () => {
    expect(await summary("#,Name,Phone,Number\n1,Ada Pike,07700 900101,41")).toEqual([`${ADA}|41`]);
  });

  test.each([
    ["1", "2", "Ben Orr|+447700900102"],
    ["7", "1", "Ben Orr|+447700900102|1"],
  ])("%s, %s means the same in the rows left out", async (first, second, expected) => {
    const roster = await read(`No.,Name,Phone\n${first},Ada Pike,07700 900101\n${second},Ben Orr,07700 9`);
    const csv = leftOutCsv(roster.columns, await planImport(roster.entries, []));
    expect(await summary(csv.replace("07700 9,", "07700 900102,"))).toEqual([expected]);
  });
});

test.each([
  ["Name,Emergency contact,Phone", "Pat Reed"],
  ["Name,Emergency contact,Number", "Pat Reed"],
  ["Name,Next of kin,Mobile", "Pat Reed"],
  ["Name,Emergency contact name,Relationship,Tel", "Pat Reed,Aunt"],
  ["Name,Notfallkontakt,Telefon", "Pat Reed"],
  ["Nom,Personne à prévenir,Téléphone", "Pat Reed"],
  ["Nombre,Contacto de emergencia,Teléfono", "Pat Reed"],
])("under %s it is asked whose number it is", async (header, cells) => {
  expect(await report(`${header}\nAda Pike,${cells},07700 900101`)).toMatchObject({
    players: [{ name: "Ada Pike", phone: null, emergencyName: "Pat Reed", emergencyPhone: null }],
    problems: [{ row: null, code: "phone_ambiguous", message: expect.stringContaining("Whose number") }],
  });
});

test("two numbers that both follow the emergency contact are asked about", async () => {
  expect(
    await summary("Name,Emergency contact,Phone,Phone\nAda Pike,Pat Reed,07700 900901,07700 900101"),
  ).toEqual(["Ada Pike", "null:phone_ambiguous"]);
});

test("a row that repeats its questions for each player gives each their own answers", async () => {
  const cells = [
    "Ada Pike,07700 900101,Pat Reed,07700 900901,",
    "Ben Orr,07700 900102,Kay Orr,07700 900902,Asthma",
    "Cy Adler,07700 900103,Lee Adler,07700 900903,",
  ];
  const { entries } = await read(
    `Team${",Name,Phone,Emergency contact,Phone,Medical".repeat(3)}\nFoxes,${cells.join()}`,
  );
  expect(
    entries.map(({ details, answers }) => [details.name, details.phone, ...Object.values(answers)]),
  ).toEqual([
    ["Ada Pike", "+447700900101", "Pat Reed", "+447700900901"],
    ["Ben Orr", "+447700900102", "Kay Orr", "+447700900902", "Asthma"],
    ["Cy Adler", "+447700900103", "Lee Adler", "+447700900903"],
  ]);
});
