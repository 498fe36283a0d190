import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { formatPhone } from "../../../src/core/rules/phones.ts";
import { importRoster } from "../../../src/organise/roster/import-roster.ts";
import { startApp } from "../../support/app.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { countsOn, EXPECTED, paste, playersIn, read, samplePath, texts, upload, xlsx } from "./support.ts";

test.each(Object.keys(EXPECTED))("%s is previewed and imported as expected", async (name) => {
  const { country, players, problems } = EXPECTED[name];
  const app = await startApp({ env: { DEFAULT_COUNTRY: country } });
  const preview = await upload(app, readFileSync(samplePath(name)));
  const rows = problems.flatMap(({ row }) => row ?? []);
  expect(countsOn(preview)).toEqual([players.length, 0, 0, rows.length]);
  expect(texts(preview, "#left-out td:first-child").map(Number)).toEqual(rows);
  expect(texts(preview, "#players tbody th")).toEqual(players.map((player) => player.name));
  for (const { phone } of players) if (phone) expect(preview.text("#players")).toContain(formatPhone(phone));
  expect(preview.$("form > .notice")).toHaveLength(problems.length - rows.length);
  expect(await playersIn(app)).toEqual([]);

  await preview.submit("Import");
  expect(await playersIn(app)).toMatchObject(players);
});

describe.each(STORE_KINDS)("on %s", (kind) => {
  test("a corrected file updates players and leaves their arrivals alone", async () => {
    const app = await startApp({ kind });
    const first =
      "Name,Phone,Bib\nAdda,07700 900101,1\nBen,07700 900102,2\nCy,07700 900193,3\nDi,07700 900104,4";
    await (await paste(app, first)).submit("Import");
    const before = await playersIn(app);
    await app.reply(before[0].phone, await app.tap(before[0]));
    const arrivals = await app.store.find("arrivals", {});

    const preview = await paste(
      app,
      "Name,Phone,Bib\nAda,07700 900101,2\nBen,07700 900102,1\nCy,7700900103,3\nDi,07700 900104,4\nEd,,5\n,,6",
    );
    expect(countsOn(preview)).toEqual([1, 3, 1, 1]);
    expect(preview.text("#players")).toContain("+44 7700 900103 was +44 7700 900193 written as 7700900103");
    expect((await preview.submit("Import")).text(".notice")).toContain(
      "1 added, 3 updated, 1 unchanged, 1 left out",
    );
    expect((await preview.submit("Import")).text(".notice")).toContain("0 added, 0 updated, 5 unchanged");

    const after = await playersIn(app);
    expect(after.map(({ name, bib }) => name + bib)).toEqual(["Ada2", "Ben1", "Cy3", "Di4", "Ed5"]);
    expect(after.slice(0, 4).map(({ id }) => id)).toEqual(before.map(({ id }) => id));
    expect(after[2].linkKey).not.toBe(before[2].linkKey);
    expect(await app.store.find("arrivals", {})).toEqual(arrivals);
    expect(await app.store.count("activity", { gameId: app.game.id, action: "roster_imported" })).toBe(2);
  });

  test("the same file sent twice at once goes in once", async () => {
    const app = await startApp({ kind });
    const { entries } = await read("Ada 07700 900101\nBen");
    const both = await Promise.all(
      [1, 2].map(() => importRoster(app.services, app.adminStaff, app.game.id, entries)),
    );
    expect(both.map((outcome) => outcome._unsafeUnwrap().added).sort()).toEqual([0, 2]);
    expect(await playersIn(app)).toHaveLength(2);
  });
});

test("a preview is kept nowhere but in the page, so it outlives a restart", async () => {
  const app = await startApp();
  const preview = await paste(app, "Zebedee Unique 07700 900101");
  await app.stop();
  const { dataDir } = app.location;
  const stored = readdirSync(dataDir).map((name) => readFileSync(join(dataDir, name), "utf8"));
  const everything = [...stored, ...app.logs].join();
  expect(everything).toContain(app.game.id);
  for (const trace of ["Zebedee", preview.$("[name=packed]").val()]) expect(everything).not.toContain(trace);

  const next = await startApp({ location: app.location });
  app.admin.base = next.url;
  await preview.submit("Import");
  expect(await playersIn(next)).toMatchObject([{ name: "Zebedee Unique" }]);
});

test("changed columns are previewed before they are imported", async () => {
  const app = await startApp();
  const preview = await paste(app, "Name,Parent's phone,House\nAda,07700 900101,Foxes");
  const again = await preview.submit("Import", { column1: "phone-1", column2: "team-1" });
  expect(again.text(".notice")).toContain("nothing is imported yet");
  expect(await playersIn(app)).toEqual([]);
  await again.submit("Import");
  expect(await playersIn(app)).toMatchObject([{ name: "Ada", phone: "+447700900101", team: "Foxes" }]);
});

test("another sheet has its own columns", async () => {
  const app = await startApp();
  const book = xlsx({
    Players: [
      ["Name", "Phone"],
      ["Ada", "07700 900101"],
    ],
    "Late  entries ": [
      ["Bib", "Name"],
      [7, "Ben"],
    ],
  });
  const preview = await upload(app, book, { name: "Équipe.xlsx" });
  expect(preview.text("#outcome strong")).toBe("Équipe.xlsx");
  await (await preview.submit("Update", { sheet: "Late  entries " })).submit("Import");
  expect(await playersIn(app)).toMatchObject([{ name: "Ben", bib: "7" }]);
});

test("the export imports back unchanged, and text stays text", async () => {
  const app = await startApp();
  await app.addPlayer({ name: "=HYPERLINK(1)", bib: "007", team: '<b>"Foxes"</b>', locale: "fr-FR" });
  await app.addPlayer({ name: "李明", phone: "", noPhone: true, bib: "" });
  const response = await app.admin.fetch(`/games/${app.game.id}/roster.csv`);
  expect(response.headers.get("content-type")).toBe("text/csv; charset=utf-8");
  const file = Buffer.from(await response.arrayBuffer());
  expect(file.toString()).toContain("'=HYPERLINK(1),'+447700900001,007,");
  const preview = await upload(app, file);
  expect(countsOn(preview)).toEqual([0, 0, 2, 0]);
  expect(preview.text("#players")).toContain('<b>"Foxes"</b> fr-fr');
});

test("every problem of a long file can be reached", async () => {
  const app = await startApp();
  const preview = await paste(app, `Name,Phone\n${"Ada,123\n".repeat(501)}`);
  expect(texts(await preview.submit("Next"), "#left-out td:first-child")).toEqual(["502"]);
  expect((await preview.submit("Download")).html.trim().split("\n")).toHaveLength(502);
});

test("what cannot be read is refused on the form, with the typing kept", async () => {
  const app = await startApp();
  expect((await paste(app, " ")).text("#file-error")).toContain("Choose a file");
  const open = await paste(app, 'Name,Phone\n"Ada,07700 900101');
  expect([open.status, open.$("#text").val()]).toEqual([422, 'Name,Phone\n"Ada,07700 900101']);
  const large = await upload(app, Buffer.alloc(12 * 1024 * 1024, "a"));
  expect([large.status, large.text("#file-error")]).toEqual([413, expect.stringContaining("10 MB")]);
  expect((await upload(app, "")).text("#file-error")).toContain("nothing in this file");
  expect(
    (await (await paste(app, "Ada")).submit("Import", { packed: "AAAA" })).text("#file-error"),
  ).toContain("damaged");
  const headers = { "content-type": "multipart/form-data; boundary=x" };
  expect(
    (await app.admin.fetch(`/games/${app.game.id}/roster`, { method: "POST", headers, body: "--x\r\n" }))
      .status,
  ).toBe(400);
});

test("only an organiser's own form is taken", async () => {
  const app = await startApp();
  const marshal = await app.addMarshal("mo");
  expect((await upload(app, "Ada", { by: marshal })).status).toBe(403);
  expect((await marshal.fetch(`/games/${app.game.id}/roster.csv`)).status).toBe(403);
  expect((await upload(app, "Ada", { csrf: "stale" })).status).toBe(403);
});

test("a player without a number is told apart from a phone that is out of reach", async () => {
  const preview = await paste(await startApp(), "Name,Phone\nAda,");
  expect(preview.text("#players")).toContain("No phone number, so a marshal must witness each arrival.");
});

test("a roster from another country says where the game's is changed", async () => {
  const text = "Name,Phone\nAda,07700 900101\nBen,07700 900102\nCy,+44 7700 900103";
  const abroad = await paste(await startApp({ env: { DEFAULT_COUNTRY: "US" } }), text);
  expect(abroad.text("#other-country")).toContain("the game's country, United States");
  expect((await paste(await startApp(), text)).$("#other-country")).toHaveLength(0);
});
