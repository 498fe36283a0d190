import { expect, test } from "vitest";
import { startApp } from "../../support/app.ts";
import { expectAccessible, LAPTOP, openPage, PHONE, textOf } from "../../support/browser.ts";
import { gpx, LONG, names, trk, WAYPOINTS } from "./support.ts";

test.each([
  ["a laptop", { viewport: LAPTOP }],
  ["a phone in the dark", { viewport: PHONE, colorScheme: "dark" }],
  ["a browser without JavaScript", { viewport: LAPTOP, javaScriptEnabled: false }],
])("a course is previewed, changed and imported on %s", async (_, options) => {
  const app = await startApp();
  const page = await openPage(app.admin, options);
  // axe is itself a script.
  const audit = () => options.javaScriptEnabled === false || expectAccessible(page);
  const press = (name) => page.getByRole("button", { name }).click();
  await page.goto(`/games/${app.game.id}/course`);
  await page.getByRole("link", { name: "Import a course" }).click();
  await page.getByLabel("Or paste a list").fill("Name,Points\nMill,lots");
  await audit();
  await press("Preview");
  await textOf(page, ".notice.bad").toContain("Mill: Points must be");
  expect(await page.getByRole("button", { name: "Import the course" }).count()).toBe(0);

  await page.getByRole("link", { name: "Choose another file" }).click();
  const buffer = Buffer.from(gpx(WAYPOINTS, trk("&lt;b&gt;Long", LONG)));
  await page.getByLabel("Choose a file").setInputFiles({ name: "walk.gpx", mimeType: "text/xml", buffer });
  await press("Preview");
  await textOf(page, "#outcome").toContain("walk.gpx: 5 checkpoints added, 1 track added");
  await audit();
  await page.getByLabel("<b>Long, 6.0 km").selectOption("A new route, <b>Long");
  await press("Import the course");
  await textOf(page, ".notice").toContain("nothing is imported yet");
  await textOf(page, "#routes").toContain("Start → Bridge → Abbey → Cairn → Finish");
  expect(names(await app.store.find("checkpoints", {}))).toEqual(["Checkpoint 1"]);

  await press("Import the course");
  await textOf(page, ".notice").toContain("5 checkpoints added, 1 route added, 1 track added");
  await textOf(page, ".track-line").toContain("from the track <b>Long, 6.0 km");
  await audit();
});
