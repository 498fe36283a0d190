import { expect, test } from "vitest";
import { expectAccessible, LAPTOP, openPage, PHONE } from "../../support/browser.ts";
import { startGame } from "./support.ts";

const NAME = "<script>{{7*7}}=1+1</script>";

test("the organiser's pages are accessible, fit a phone, and show names as text", async () => {
  const app = await startGame({}, { name: NAME, startsAt: Date.now() });
  const mill = await app.addCheckpoint({ name: NAME, clue: NAME, required: false, opensAt: Date.now() });
  await app.witness(await app.addPlayer({ name: NAME, team: NAME }), mill);
  const page = await openPage(app.admin, { viewport: PHONE });
  const paths = [
    "",
    "/course",
    `/course/${mill.id}/remove`,
    "/erase",
    "/activity",
    "/print",
    "/print/sheets",
    "/print/cards",
  ];
  for (const [index, path] of ["/games", ...paths.map((each) => app.base + each)].entries()) {
    await page.emulateMedia({ colorScheme: index % 2 === 0 ? "light" : "dark" });
    await page.goto(path);
    expect(await page.locator("main").innerText(), path).toContain(NAME);
    await expectAccessible(page);
  }
});

test("times are typed in the game's zone, whatever the browser's", async () => {
  const app = await startGame({}, { timeZone: "Australia/Sydney" });
  const page = await openPage(app.admin, { viewport: LAPTOP, timezoneId: "America/Los_Angeles" });
  await page.goto(app.base);
  await page.getByLabel("Start").fill("2027-05-30T00:15");
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByText("Saved the settings.").waitFor();
  expect((await app.stored()).startsAt).toBe(Date.parse("2027-05-29T14:15Z"));
  expect(await page.getByLabel("Start").inputValue()).toBe("2027-05-30T00:15");
});

test("cards print eight to a page", async () => {
  const app = await startGame();
  for (let n = 0; n < 16; n++) await app.addPlayer({ team: "Otters" });
  const page = await openPage(app.admin, { viewport: LAPTOP });
  await page.goto(`${app.base}/print/cards`);
  for (const format of ["A4", "Letter"]) {
    const pdf = await page.pdf({ format, margin: { top: "1cm", right: "1cm", bottom: "1cm", left: "1cm" } });
    expect(pdf.toString("latin1").match(/\/Type \/Page\b/g), format).toHaveLength(2);
  }
});
