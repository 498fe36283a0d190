import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { startApp } from "../../support/app.ts";
import { expectAccessible, LAPTOP, openPage, PHONE, textOf } from "../../support/browser.ts";

const FILE = [
  "Night Hunt 2026;;;;",
  "Vorname;Nachname;Handy;Haus;Notfallnummer",
  "Jürgen;Weiß;7700900101;Füchse;020 7946 0001",
  "Käthe;Möller;4,47701E+11;Eulen;020 7946 0002",
].join("\r\n");

test.each([
  ["a laptop", { viewport: LAPTOP }],
  ["a phone in the dark", { viewport: PHONE, colorScheme: "dark" }],
  ["a browser without JavaScript", { viewport: LAPTOP, javaScriptEnabled: false }],
])("upload, remap and import on %s", async (_, options) => {
  const app = await startApp();
  const page = await openPage(app.admin, options);
  // axe is itself a script.
  const audit = () => options.javaScriptEnabled === false || expectAccessible(page);
  await page.goto(`/games/${app.game.id}/players`);
  await page.getByRole("link", { name: "Import a roster" }).click();
  await page
    .getByLabel("Choose a file")
    .setInputFiles({ name: "liste.csv", mimeType: "text/csv", buffer: Buffer.from(FILE, "latin1") });
  await audit();
  await page.getByRole("button", { name: "Preview" }).click();

  await textOf(page, "#players").toContain("written as 7700900101");
  await textOf(page, "#left-out").toContain("digits are lost");
  await page.getByText("1 column not imported").click();
  await audit();
  await page.getByLabel("D: Haus").selectOption("Team");
  await page.getByRole("button", { name: "Update the preview" }).click();
  await textOf(page, "#players").toContain("Füchse");

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download the rows left out" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(/Käthe,Möller,.*Row 4: /);

  await page.getByRole("button", { name: "Import 1 player" }).click();
  await textOf(page, ".notice").toContain("1 added, 0 updated, 0 unchanged, 1 left out");
  expect(await app.store.find("players", {})).toMatchObject([
    { name: "Jürgen Weiß", phone: "+447700900101", team: "Füchse", emergencyPhone: "+442079460001" },
  ]);
});

test.each([
  ["a phone", { viewport: PHONE }],
  ["a browser without JavaScript", { viewport: LAPTOP, javaScriptEnabled: false }],
])("a question, routes and starts on %s", async (_, options) => {
  const app = await startApp();
  const page = await openPage(app.admin, options);
  await page.goto(`/games/${app.game.id}/roster`);
  await page
    .getByLabel("Or paste a list")
    .fill(
      "Name,Route,Start,Allergies,Emergency contact,Phone\nAda Quill,Long,10:02,Nuts,Pat Reed,07700 900101",
    );
  await page.getByRole("button", { name: "Preview" }).click();
  await textOf(page, "#whose-phone").toContain("Whose number is this?");
  if (options.javaScriptEnabled !== false) await expectAccessible(page);

  await page.getByLabel("Day of the starts").fill("2030-06-01");
  await page.getByLabel("Day of the starts").press("Enter");
  await textOf(page, "#players").toContain("Sat 1 Jun, 10:02");
  await page.getByRole("button", { name: "The player's" }).click();
  await textOf(page, "#players").toContain("+44 7700 900101");
  await page.getByRole("button", { name: "Import 1 player and create 1 route" }).click();
  await textOf(page, ".notice").toContain("1 added");
  expect(await app.store.find("players", {})).toMatchObject([
    { phone: "+447700900101", emergencyName: "Pat Reed", emergencyPhone: null, notes: "Nuts" },
  ]);
});
