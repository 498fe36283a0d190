// A new organiser's way from an empty installation and two files to a printed pack. It follows only what the pages offer.
import { expect, onTestFinished, test } from "vitest";
import { Agent } from "../support/agent.ts";
import { PASSWORD } from "../support/app.ts";
import { LAPTOP, openPage, textOf } from "../support/browser.ts";
import { newLocation } from "../support/postgres.ts";
import { launch } from "../support/process.ts";
import { gpx, LONG, SHORT, trk, WAYPOINTS } from "./course-files/support.ts";

const FIRST_NAMES =
  "Ada Ben Cleo Dev Eli Fay Gus Hana Ivo Jo Kit Lena Max Nia Oli Pia Quin Rosa Sam Tess".split(" ");
const SURNAMES = "Pike Orr Tan Marsh Noon Weiß O'Neill Okafor Lind Duval".split(" ");

/** As an entry system exports them: rows counted, no bibs, and a start for each distance. */
const ENTRIES = [
  "No.,First name,Surname,Mobile,Distance,Category,Start time,Emergency contact,Emergency phone,Any medical conditions?",
  ...FIRST_NAMES.flatMap((first) => SURNAMES.map((last) => [first, last])).map(([first, last], n) => {
    const [distance, start] = n % 4 === 0 ? ["Short", "10:30"] : ["Long", "10:00"];
    const contact = [`Kay ${last}`, `07700 900${500 + n}`, n === 1 ? "Asthma" : "None"];
    return [
      n + 1,
      first,
      last,
      `07700 900${100 + n}`,
      distance,
      n % 3 ? "Senior" : "Junior",
      start,
      ...contact,
    ];
  }),
].join("\r\n");
const COURSE = gpx(WAYPOINTS, trk("Long", LONG), trk("Short", SHORT));

test("from an empty installation to a pack for 200 players on two routes", async () => {
  const { dataDir } = await newLocation("lowdb");
  const server = launch([], { HOST: "127.0.0.1", PORT: "0", DATA_DIR: dataDir, TZ: "UTC" });
  onTestFinished(() => server.kill("SIGTERM"));
  const page = await openPage(new Agent(await server.listening()), { viewport: LAPTOP });
  const follow = (name) => page.getByRole("link", { name }).click();
  const press = (name) => page.getByRole("button", { name }).click();
  const choose = (name, text) =>
    page
      .getByLabel("Choose a file")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  /** The checklist must offer it first of all. */
  async function next(name) {
    await textOf(page, ".steps .primary").toBe(name);
    await follow(name);
  }

  await expect.poll(() => server.output.stdout).toMatch(/\/setup\/\S+\n/);
  await page.goto(/\/setup\/\S+/.exec(server.output.stdout)[0]);
  await page.getByLabel("Password").fill(PASSWORD);
  await press("Create account");
  await follow("follow the checklist");

  await next("Name the game");
  await page.getByLabel("Name", { exact: true }).fill("Abbey Trail");
  await page.getByLabel("Time zone").selectOption("Europe/London");
  await page.getByLabel("Country").selectOption("GB");
  await page.getByLabel("Start (optional)").fill("2090-06-10T10:00");
  await press("Save");
  await follow("See what is left to do");

  await next("Import a course");
  await choose("trail.gpx", COURSE);
  await press("Preview");
  await press("Import the course");
  await follow("See what is left to do");

  await next("Import a roster");
  await choose("entries.csv", ENTRIES);
  await press("Preview");
  await press("Import 200 players");
  await press("Give bibs");
  await textOf(page, ".notice.good").toContain("Gave bibs to 200 players, from 1 to 200.");
  await follow("See what is left to do");

  await follow("Choose signs");
  await press("Use signs at all but the start and finish");
  await follow("See what is left to do");
  const left = await page
    .locator(".steps > li:not([data-state=done])")
    .evaluateAll((all) => all.map(({ id }) => id));
  expect(left).toEqual(
    ["marshals", "safety_contact", "rehearsal", "live", "cost", "print"].map((code) => `step-${code}`),
  );
  await follow("Print…");
  await follow("Print the pack");

  await page.waitForURL("**/pack");
  await page.emulateMedia({ media: "print" });
  const cards = (await page.locator(".player-card").allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
  expect(cards).toHaveLength(200);
  expect(cards[0]).toContain("Abbey Trail 1 Ada Pike Route: Short Class: Junior Start: 10:30");
  expect(cards.filter((text) => /Route: Long .* Start: 10:00/.test(text))).toHaveLength(150);
  expect(await page.locator(".poster").count()).toBe(3);
  expect(await page.locator("main").innerText()).not.toMatch(/Asthma|Kay |My first game|Checkpoint 1/);
  const sheets = (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g);
  // 25 of cards and 3 signs, and the rest are the two marshals' sheets and the start list.
  expect(sheets.length).toBeGreaterThan(25 + 3 + 3);
  expect(sheets.length).toBeLessThan(60);
});
