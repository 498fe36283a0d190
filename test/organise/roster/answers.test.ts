import { readFileSync } from "node:fs";
import { stringify } from "csv-stringify/sync";
import { describe, expect, test } from "vitest";
import { layOut } from "../../../src/organise/roster/columns/layout.ts";
import { entriesOf } from "../../../src/organise/roster/entries.ts";
import { read, report, samplePath } from "./support.ts";

const MORE = JSON.parse(readFileSync(samplePath("more/expected.json"), "utf8"));
const ADA = { name: "Ada Quill", phone: "+447700900101", team: null };
const PAT = { emergencyName: "Pat Reed", emergencyPhone: "+447700900901" };
const each = (list) => test.each(list.split(/\s*\|\s*/));

/** Ada's entry, with these columns after her name and number. */
async function entryWith(headings, cells) {
  const { entries } = await read(
    stringify([
      ["Name", "Mobile", ...headings],
      [ADA.name, "07700 900101", ...cells],
    ]),
  );
  expect(entries).toMatchObject([{ details: ADA, problems: [] }]);
  return { ...entries[0], warnings: entries[0].warnings.filter(({ reason }) => reason !== "phone_unlisted") };
}
const answersTo = async (headings, cells) => (await entryWith(headings, cells)).answers;

test.each(Object.keys(MORE))("%s gives what is expected of it", async (name) => {
  expect(await report(readFileSync(samplePath(`more/${name}`)))).toMatchObject({
    players: MORE[name],
    problems: [],
  });
});

each(`Class | Age class | Category | Cat. | Age Group | age_category | Division | Class name | Runner's class | Race category |
  Which class are you entering? | What age group will you be in on the day? | Catégorie | Catégorie d'âge |
  Dans quelle catégorie courez-vous ? | Klasse | Altersklasse | AK | Kategorie | In welcher Altersklasse startest du? |
  Categoría | Grupo de edad | ¿En qué categoría participas?`)("%j holds the class", async (heading) => {
  expect(await answersTo([heading], ["W21"])).toEqual({ class: "W21" });
});

each(`Route | Course | Distance | Route name | Course choice | Race distance | Distance (km) | Event | Race | Which route will you walk? |
  Which distance would you like to run? | Please select your route | How far are you going? | Parcours | Circuit | Épreuve |
  Quel parcours souhaitez-vous faire ? | Strecke | Laufstrecke | Bahn | Distanz | Welche Strecke möchtest du laufen? |
  Contest | Compétition | Wettbewerb | Recorrido | Ruta | Distancia | ¿Qué distancia vas a correr?`)(
  "%j holds the route",
  async (heading) => {
    expect(await answersTo([heading], ["10 km"])).toEqual({ route: "10 km" });
  },
);

each(`Club | Club name | Running club | Club (if any) | Name of your club | Affiliated club | Which club are you a member of? |
  Are you in a club? If so, which? | Nom du club | Quel est votre club ? | Verein | Sportverein | Vereinsname |
  Für welchen Verein startest du? | Nombre del club | ¿A qué club perteneces?`)(
  "%j holds the club",
  async (heading) => {
    expect(await answersTo([heading], ["Fell Striders"])).toEqual({ club: "Fell Striders" });
  },
);

each(`Start | Start time | startTime | Allocated start | Start slot | Wave | What time would you like to start? | Départ |
  Heure de départ | À quelle heure est votre départ ? | Startzeit | Wann ist dein Start? | Salida | Hora de salida |
  Hora de inicio`)("%j holds the start", async (heading) => {
  expect(await answersTo([heading], ["10:02"])).toEqual({ start: "10:02" });
});

each(`Medical | Medical notes | Medical conditions | Medical info | Allergies | Medication | Health issues |
  Do you have any medical conditions we should know about? | Anything we should know? (allergies, medication) |
  Conditions to know of in an emergency | Emergency medical information | Informations médicales | Problèmes de santé |
  Avez-vous des allergies ? | Medizinische Hinweise | Vorerkrankungen | Hast du gesundheitliche Einschränkungen? |
  Información médica | Alergias | ¿Tienes alguna enfermedad?`)("%j holds medical notes", async (heading) => {
  expect(await answersTo([heading], ["Asthma\nInhaler in bag"])).toEqual({ notes: "Asthma\nInhaler in bag" });
});

test.each([
  "Emergency contact name|Emergency contact phone",
  "emergencyName|emergencyPhone",
  "ICE|ICE number",
  "Next of kin|Next of kin mobile",
  "Emergency contact|Phone",
  "Emergency contact|Contact number",
  "Who should we call in an emergency?|Their number",
  "Emergency contact 1 name|Emergency contact 1 phone",
  "Personne à prévenir|Téléphone d'urgence",
  "Nom du contact d'urgence|Numéro du contact d'urgence",
  "Notfallkontakt|Notfallnummer",
  "Wen sollen wir im Notfall anrufen?|Notfallkontakt Telefon",
  "Contacto de emergencia|Teléfono de emergencia",
  "¿A quién debemos avisar?|Número de emergencia",
])("%s hold the emergency contact", async (headings) => {
  expect(await answersTo(headings.split("|"), ["Pat Reed", "07700 900901"])).toEqual(PAT);
});

test.each([
  "Pat Reed 07700 900901",
  "Pat Reed, 07700900901",
  "Pat Reed – +44 (0)7700 900901",
  "Pat Reed (07700 900901)",
  "Pat Reed, tel. 07700 900901",
  "07700 900901 (Pat Reed)",
  "07700 900901 - Pat Reed",
  "Pat Reed\n07700 900901",
  "Pat Reed 07700 900901 or 07700 900902",
])("%j is a name and a number", async (cell) => {
  for (const heading of ["Emergency contact", "Emergency contact name and number", "Emergency phone"])
    expect(await answersTo([heading], [cell]), heading).toEqual(PAT);
});

test.each([
  ["Emergency contact", "Mum 07700 900901", { ...PAT, emergencyName: "Mum" }],
  ["Emergency contact", "Pat (aunt) 07700 900901", { ...PAT, emergencyName: "Pat (aunt)" }],
  ["Emergency contact", "7700900901", { emergencyPhone: PAT.emergencyPhone }],
  ["Emergency last name|Emergency first name|Emergency phone", "Reed|Pat|07700 900901", PAT],
  [
    "Emergency relationship|Emergency email|Emergency name|Emergency phone",
    "Aunt|p@example.com|Pat Reed|07700 900901",
    PAT,
  ],
  ["ICE name 1|ICE phone 1|ICE name 2|ICE phone 2", "Pat Reed|07700 900901|Lee|07700 900902", PAT],
  ["Emergency phone", "07700 900901 ext 4", { emergencyPhone: PAT.emergencyPhone }],
  ["Category|Age class", "Adult|W21", { class: "W21" }],
  ["Distance|Course", "5.2|Blue", { route: "Blue" }],
  ["Club member?|Club", "Yes|Fell Striders", { club: "Fell Striders" }],
  ["Start date|Start time", "2030-06-01|10:02", { start: "2030-06-01 10:02" }],
  ["Start date|Start time", "2030-06-01|", {}],
  ["Start|Club|Submitted", "2030-06-01 10:02||2030-05-01 09:00", { start: "2030-06-01 10:02" }],
  [
    "Allergies|Medication|Medical conditions",
    "Nuts|Insulin|None",
    { notes: "Allergies: Nuts\nMedication: Insulin" },
  ],
  ["Any medical conditions?|If yes, please give details", "Yes|Asthma", { notes: "Asthma" }],
  ["Do you have asthma?", "Yes", { notes: "Do you have asthma? Yes" }],
  ["Notes|Medical notes", "Paid cash|Asthma", { notes: "Asthma" }],
])("%s: %s", async (headings, cells, expected) => {
  expect(await answersTo(headings.split("|"), cells.split("|"))).toEqual(expected);
});

test.each([
  ["Start number", "1002"],
  ["Start fee", "10.00"],
  ["Start", "Town Hall"],
  ["Start date", "2030-06-01"],
  ["Registration date", "2030-05-01 10:02"],
  ["Event start time", "10:00"],
  ["Estimated finish time", "01:45"],
  ["Start time|Completion time", "5/1/30 10:02:11|5/1/30 10:04:40"],
  ["StartDate|EndDate", "2030-05-01 10:02:11|2030-05-01 10:04:40"],
  ["Start Date (UTC)|Stage Date (UTC)|Submit Date (UTC)", "2030-05-01 10:02:11||2030-05-01 10:04:40"],
  ["Class teacher", "Mr Ash"],
  ["Club colours", "Red"],
  ["Club night?", "Tuesday"],
  ["Route approved", "12/05/2030"],
  ["Course completed", "Bronze"],
  ["Are you a first aider?", "Yes"],
  ["Health and safety briefing", "Done"],
  ["Conditions", "J'accepte"],
  ["Club member?", "Yes"],
  ["Club member?", "No"],
  ["Club no.", "5906"],
  ["Distance from venue", "12 km"],
  ["How far will you travel?", "12 km"],
  ["Longest distance run", "Marathon"],
  ["Main course", "Lasagne"],
  ["Course fee", "12"],
  ["Race", "Prefer not to say"],
  ["Event name", "Moor Marathon"],
  ["Ticket category", "Early bird"],
  ["Category position", "3"],
  ["AK", "X"],
  ["Notes", "Paid cash"],
  ["Comments", "Looking forward to it"],
  ["Terms and conditions", "Accepted"],
  ["I confirm that I am medically fit", "Yes"],
  ["Certificat médical", "Validé"],
  ["Health insurance", "Acme"],
  ["Ice cream", "Vanilla"],
  ["May we contact you in an emergency?", "Yes"],
  ["Parent's phone", "07700 900901"],
])("%s: %s is none of them", async (headings, cells) => {
  expect(await answersTo(headings.split("|"), cells.split("|"))).toEqual({});
});

each("None | none. | N/A | - | No | Nil | No known allergies | RAS | Aucune | Keine | nein | Ninguna")(
  "%j is no answer",
  async (cell) => {
    const headings = [
      "Class",
      "Route",
      "Club",
      "Start time",
      "Emergency contact",
      "Emergency phone",
      "Medical",
    ];
    const { answers, warnings } = await entryWith(headings, Array(7).fill(cell));
    expect([answers, warnings]).toEqual([{}, []]);
  },
);

test.each([
  ["Start time", "soon", "start_unread"],
  ["Start time", "25:70", "start_unread"],
  ["Start time", "10:00-10:30", "start_unread"],
  ["Start time", "2030-06-01", "start_unread"],
  ["Emergency phone", "0770", "emergency_phone_unread"],
  ["Emergency phone", "4.47701E+11", "emergency_phone_unread"],
  ["Emergency phone", "ask at the desk", "emergency_phone_unread"],
  ["Club", "a".repeat(101), "answer_too_long"],
])("under %s, %j is ignored with a warning", async (heading, cell, reason) => {
  const { answers, warnings } = await entryWith([heading], [cell]);
  expect([answers, warnings]).toMatchObject([{}, [{ reason }]]);
  expect(Object.keys(answers)).toEqual([]);
});

test("a team's row shares what is asked once, except medical notes", async () => {
  const { entries } = await read(
    `Route,Player 1,Player 1 club,Player 2,Player 2 club,Player 3,Emergency contact,Medical
    Long,Ada,Reds,Ben,Blues,Cy,Pat Reed 07700 900901,Asthma`,
  );
  expect(entries.map(({ answers }) => answers)).toEqual([
    { route: "Long", club: "Reds", ...PAT, notes: "Asthma" },
    { route: "Long", club: "Blues", ...PAT },
    { route: "Long", ...PAT },
  ]);
});

test("a cancellation written over the route still counts", async () => {
  expect((await report("Name,Phone,Route\nAda,07700 900101,CANCELLED")).problems).toMatchObject([
    { code: "cancelled" },
  ]);
});

test("the columns that a reader supplies are all understood", () => {
  const headings = ["Name", "Phone", "Bib", "Team", "Class", "Route", "Club", "Start time"];
  const cells = ["Ada Quill", "07700 900101", "1", "Foxes", "W21", "2", "Reds", "2030-06-01T10:02:00+02:00"];
  const layout = layOut({ name: "", headings, rows: [{ number: 1, cells }] }, "GB");
  expect(entriesOf(layout, { country: "GB" }, 10)).toMatchObject([
    {
      details: { ...ADA, bib: "1", team: "Foxes" },
      answers: { class: "W21", route: "2", club: "Reds", start: cells[7] },
    },
  ]);
});

describe("SportIdent's CSV", () => {
  const ROW =
    "1;2001234;77;Quill;Ada;90;F;;0;10:02:00;;;0;5;FS;Fell Striders;GBR;3;W21;Women 21;;;;;;;Pat Reed;;;;Kendal;07700 900101;;;;0;10.00;0;2;Blue;5.2";
  test.each([
    [
      "English",
      "Stno;Chip;Database Id;Surname;First name;YB;S;Block;nc;Start;Finish;Time;Classifier;Club no.;Cl.name;City;Nat;Cl. no.;Short;Long;Num1;Num2;Num3;Text1;Text2;Text3;Adr. name;Street;Line2;Zip;City;Phone;Fax;EMail;Id/Club;Rented;Start fee;Paid;Course no.;Course;km",
      ROW,
    ],
    [
      "German",
      "Stnr;Chip;Datenbank Id;Nachname;Vorname;Jg;G;Block;AK;Start;Ziel;Zeit;Wertung;Club-Nr.;Abk;Ort;Nat;Katnr;Kurz;Lang;Num1;Num2;Num3;Text1;Text2;Text3;Adr. Name;Straße;Zeile2;PLZ;Ort;Tel;Fax;EMail;Id/Verein;Gemietet;Startgeld;Bezahlt;Bahnnummer;Bahn;km",
      ROW.replace(";0;10:02", ";X;10:02"),
    ],
    [
      "French",
      "N° dép.;Puce;Ident. base de données;Nom;Prénom;Né;S;Plage;nc;Départ;Arrivée;Temps;Evaluation;N° club;Nom;Ville;Nat;N° cat.;Court;Long;Num1;Num2;Num3;Text1;Text2;Text3;Adr. nom;Rue;Ligne2;Code Post.;Ville;Tél.;Fax;E-mail;Id/Club;Louée;Engagement;Payé;Circuit N°;Circuit;km",
      ROW,
    ],
    [
      "Spanish",
      "Dorsal;Chip;Id base de datos;Apellidos;Nombre;Año;S;Bloque;nc;Salida;Meta;Tiempo;Clasificador;Nº club;Nombre club;Ciudad;Nac;Nº cat.;Corto;Largo;Num1;Num2;Num3;Texto1;Texto2;Texto3;Dir. nombre;Calle;Línea2;CP;Ciudad;Teléfono;Fax;EMail;Id/Club;Alquilado;Cuota;Pagado;Nº recorrido;Recorrido;km",
      ROW,
    ],
    [
      "OE2010's form",
      "OE0001;Stno;XStno;Chipno;Database Id;Surname;First name;YB;S;Block;nc;Start;Finish;Time;Classifier;Credit -;Penalty +;Comment;Club no.;Cl.name;City;Nat;Location;Region;Cl. no.;Short;Long;Entry cl. No;Entry class (short);Entry class (long);Addr. surname;Addr. first name;Addr. city;Phone;Mobile;Fax;Paid;Team;Course no.;Course;",
      ";1;;2001234;77;Quill;Ada;90;F;;0;10:02:00;;;0;;;;5;Fell Striders;;GBR;;;3;W21;Women 21;4;W35;Women 35;Reed;Pat;Kendal;020 7946 0001;07700 900101;;X;0;2;Blue;",
    ],
  ])("in %s", async (_, header, row) => {
    const vacant = row
      .replace("1;", "2;")
      .replace("Quill;Ada", "Vacant;")
      .replace(/0\d+ \d[\d ]+/g, "");
    const { entries } = await read([header, row, vacant].join("\r\n"));
    expect(entries[0].answers).toEqual({
      class: "W21",
      route: "Blue",
      club: "Fell Striders",
      start: "10:02:00",
    });
    expect(entries).toMatchObject([
      { details: { ...ADA, bib: "1", locale: null }, problems: [] },
      { problems: [{ reason: "not_a_player" }] },
    ]);
  });

  test("keeps a team's name", async () => {
    const { entries } = await read(
      "Stno;Surname;First name;Short;Long;Team id;Team name\n1;Quill;Ada;W21;;4;Foxes",
    );
    expect(entries[0].details.team).toBe("Foxes");
  });
});
