import { pino } from "pino";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startDemo } from "../../src/app/demo/start-demo.ts";
import { readConfig } from "../../src/app/settings/config.ts";
import { Agent } from "../support/agent.ts";
import { PASSWORD, startApp } from "../support/app.ts";
import { expectAccessible, LAPTOP, openPage, PHONE, TABLET } from "../support/browser.ts";
import { everyKindOfPage } from "../support/crawl.ts";
import { newLocation } from "../support/postgres.ts";

const LONG = { timeout: 400_000 };
let demo: Awaited<ReturnType<typeof startDemo>>;
let organiser: Agent;

beforeAll(async () => {
  const { dataDir } = await newLocation("lowdb");
  demo = await startDemo(
    readConfig({ PORT: "0", DATA_DIR: dataDir, ADMIN_PASSWORD: PASSWORD, VONAGE_RATE: "1000" }),
    pino({ level: "silent" }),
  );
  organiser = new Agent(demo.url);
  await organiser.post("/login", { username: "admin", password: PASSWORD });
});
afterAll(() => demo.stop());

/** Whatever hides some of itself to the side. */
function cutOff() {
  return [...document.querySelectorAll("nav, .masthead-inner, .stacked")]
    .filter((each) => each.scrollWidth > each.clientWidth)
    .map((each) => each.className);
}

async function expectAllAccessible(agent: Agent, paths: string[], options) {
  const page = await openPage(agent, options);
  for (const path of paths) {
    await page.goto(path);
    for (const viewport of [TABLET, options.viewport]) {
      await page.setViewportSize(viewport);
      expect(await page.evaluate(cutOff), `${path} at ${viewport.width} px`).toEqual([]);
    }
    await expectAccessible(page);
  }
}

test(
  "in mid-game, every page that an organiser can reach passes axe at 320 px in the dark",
  LONG,
  async () => {
    const paths = await everyKindOfPage(organiser);
    expect(paths.length).toBeGreaterThan(25);
    await expectAllAccessible(organiser, [...paths, "/nowhere"], { viewport: PHONE, colorScheme: "dark" });
  },
);

test("in a new installation, every page passes axe on a laptop in the light", LONG, async () => {
  const { admin } = await startApp();
  await expectAllAccessible(admin, await everyKindOfPage(admin), { viewport: LAPTOP });
});

test("a marshal is offered no link that they may not follow", async () => {
  const app = await startApp();
  await app.tap(await app.addPlayer({ team: "Owls" }));
  expect((await everyKindOfPage(await app.addMarshal("mia"))).length).toBeGreaterThan(5);
});
