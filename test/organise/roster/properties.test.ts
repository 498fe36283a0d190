import { readFileSync } from "node:fs";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { tidy, tidyLines } from "../../../src/core/rules/text.ts";
import { explain } from "../../../src/core/wording/reasons.ts";
import { rosterCsv } from "../../../src/organise/roster/export.ts";
import { readRoster } from "../../../src/organise/roster/read-roster.ts";
import { runs } from "../../support/quick.ts";
import { EXPECTED, read, samplePath, xlsx } from "./support.ts";

const seeded = { seed: 4, numRuns: runs(300) };
const one = fc.constantFrom;
const detailsIn = async (content, country = "GB") =>
  (await read(content, country)).entries.map(({ details, problems }) =>
    problems.length ? problems : details,
  );

const roster = fc
  .uniqueArray(
    fc.record({
      n: fc.integer({ min: 100, max: 999 }),
      first: one("Ada", "Zoë", "Jürgen", "Jean-Luc", "María José", "Søren", "Max"),
      last: one("Quill", "O'Neill", "Weiß", "van der Berg", "Muñoz", "Player", "Smith, Jr.", 'Lee "Ace"'),
      hasPhone: one(true, true, true, false),
      hasBib: fc.boolean(),
      team: one(null, "Foxes", "Red; White | Blue", "Les Éclairs", "Team 7"),
    }),
    { selector: ({ n }) => n, minLength: 1, maxLength: 12 },
  )
  .map((people) =>
    people.map(({ n, first, last, hasPhone, hasBib, team }) => ({
      first,
      last,
      details: {
        name: `${first} ${last}`,
        phone: hasPhone ? `+447700900${n}` : null,
        bib: hasBib ? String(n) : null,
        team,
        locale: null,
      },
    })),
  );

const spelling = one(
  (digits) => `0${digits}`,
  (digits) => `+44 (0)${digits.slice(0, 4)} ${digits.slice(4)}`,
  (digits) => `44${digits}.0`,
  (digits) => `'0${digits}`,
  (digits) => `="0044${digits}"`,
  (digits) => `020 7946 0001 / 0${digits}`,
  (digits) => Number(digits),
);

const textFile = fc
  .tuple(
    one(",", ";", "\t", "|"),
    one("\n", "\r\n", "\r"),
    one("utf-8", "utf-16le", "utf-16be", "windows-1252"),
    fc.boolean(),
    fc.boolean(),
    fc.boolean(),
  )
  .map(([delimiter, end, encoding, addBOM, quoted, declared]) => (rows) => {
    const text = stringify(rows, { delimiter, record_delimiter: end, quoted });
    return iconv.encode(declared ? `sep=${delimiter}${end}${text}` : text, encoding, { addBOM });
  });

test("any roster, written as any table, reads back the same", async () => {
  const headings = one(
    ["First name", "Last name", "Mobile", "Bib", "Team", "Emergency phone"],
    ["PRÉNOM", "NOM", "Téléphone", "Dossard", "Équipe", "N° de commande"],
    ["Vorname", "Name", "Wie lautet deine Handynummer?", "Start-Nr.", "Mannschaft", "Fax"],
    ["nombre", "apellidos", "móvil", "dorsal", "equipo", "teléfono_de_emergencia"],
  );
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
  const titles = one([], [["Night Hunt, 2026"]], [["Players"], [], ["Printed", "8/9/2026"]]);
  const writer = fc.oneof(
    textFile,
    textFile,
    fc.constant((rows) => xlsx({ Notes: [["Bring a torch"]], Sheet2: rows })),
  );
  await fc.assert(
    fc.asyncProperty(
      roster,
      headings,
      order,
      titles,
      spelling,
      writer,
      async (people, header, columns, above, spell, write) => {
        const rows = people.map(({ first, last, details: { phone, bib, team } }) => [
          first,
          last,
          phone && spell(phone.slice(3)),
          bib,
          team,
          "020 7946 0999",
        ]);
        const table = [header, ...rows].map((row) => columns.map((n) => row[n]));
        expect(await detailsIn(write([...above, ...table]))).toEqual(people.map(({ details }) => details));
      },
    ),
    seeded,
  );
});

test("any names and numbers, as lines, bare cells or cards, read back the same", async () => {
  const form = one(
    (name, phone) => `${name} ${phone}`,
    (name, phone) => `${phone} - ${name}`,
    (name, phone, n) => `${n + 1}. ${name}: ${phone}`,
    (name, phone) => `${name}\t${phone}`,
    (name, phone) => `BEGIN:VCARD\nFN:${name.replace(",", "\\,")}\nTEL:${phone}\nEND:VCARD`,
  );
  await fc.assert(
    fc.asyncProperty(roster, form, async (people, write) => {
      const players = people.flatMap(({ details }) =>
        details.phone ? { ...details, bib: null, team: null } : [],
      );
      fc.pre(players.length > 0);
      expect(await detailsIn(players.map(({ name, phone }, n) => write(name, phone, n)).join("\n"))).toEqual(
        players,
      );
    }),
    seeded,
  );
});

test("any export reads back unchanged, in any country", async () => {
  const awkward = one(
    "=1+1",
    "'=x",
    "-",
    "N/A",
    "Name",
    "Total",
    "#N/A",
    '="7"',
    "12.0",
    "'07",
    "None",
    "Page 3",
    "TBC",
  );
  const text = fc
    .oneof(awkward, fc.string({ maxLength: 15 }), fc.string({ unit: "grapheme", maxLength: 5 }))
    .map(tidy)
    .filter(Boolean);
  const player = fc.record({
    name: text,
    phone: fc.option(
      fc.integer({ min: 10, max: 99 }).map((n) => `+120255501${n}`),
      { freq: 2 },
    ),
    bib: fc.option(one("7", "008", "A-1", "-5", "12.0", "x", "=9")),
    team: fc.option(text, { freq: 2 }),
    locale: one(null, "fr", "no", "na", "pt-br"),
  });
  const isUnique = (values) => new Set(values).size === values.length;
  const players = fc
    .array(player, { minLength: 1, maxLength: 4 })
    .filter((all) => ["phone", "bib"].every((key) => isUnique(all.map((p) => p[key]).filter(Boolean))));
  await fc.assert(
    fc.asyncProperty(players, one("GB", "US", "DE"), async (all, country) => {
      expect(await detailsIn(rosterCsv(all), country)).toEqual(all);
    }),
    { ...seeded, numRuns: runs(1000) },
  );
});

test("no bytes crash the reader, and every row that it finds is accounted for", async () => {
  const samples = Object.keys(EXPECTED).map((name) => readFileSync(samplePath(name)));
  const whole = one(
    ...samples,
    xlsx({
      A: [
        ["Name", "Phone"],
        ["Ada", 7700900101],
      ],
    }),
    Buffer.from("BEGIN:VCARD\nN;ENCODING=QUOTED-PRINTABLE:=41=\n=42\nTEL:07700900101\n"),
  );
  const damaged = fc
    .tuple(whole, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 8 }))
    .map(([sample, edits]) => {
      const bytes = Buffer.from(sample);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      return bytes;
    });
  const jumble = fc.string({
    unit: one(...'",;\t\n\r|: ', "sep=", "Name", "Phone", "Team 2", "07700 900101", "Ada"),
    size: "medium",
  });
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.uint8Array({ size: "medium" }), damaged, jumble), async (content) => {
      (await readRoster(Buffer.from(content), { country: "GB" })).match(
        ({ entries, rowCount }) => expect(new Set(entries.map(({ row }) => row)).size).toBe(rowCount),
        (refusals) => expect(explain(refusals[0])).toMatch(/^[^{}]+\.$/),
      );
    }),
    { ...seeded, numRuns: runs(3000) },
  );
});

test("any answers in an export read back unchanged", async () => {
  const piece = one(..."\",; \n=-'", "None", "Yes", "Name", "07700 900101", "sep=", "---", "é");
  const text = (clean) => fc.string({ unit: piece, maxLength: 8 }).map(clean).filter(Boolean);
  const answers = fc.record(
    { class: text(tidy), club: text(tidy), emergencyName: text(tidy), notes: text(tidyLines) },
    { requiredKeys: [], noNullPrototype: true },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(answers, { minLength: 1, maxLength: 3 }), async (all) => {
      const { entries } = await read(
        rosterCsv(
          all.map((each) => ({ name: "Ada", ...each })),
          [],
          "UTC",
          { withEmergency: true },
        ),
      );
      expect(entries.map((entry) => entry.answers)).toEqual(all);
    }),
    { ...seeded, numRuns: runs(1000) },
  );
});
