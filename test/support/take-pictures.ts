// Takes the manual's pictures from the demo game: `npm run pictures`, or `npm run pictures -- NAME...` for some.
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { TWO_ROUTES } from "../organise/course-files/support.ts";
import { launchChromium } from "./chromium.ts";
import { launch } from "./process.ts";
import { smallPng } from "./small-png.ts";

interface Picture {
  /** It is saved as docs/pictures/NAME.png. */
  name: string;
  /** Opened as the organiser. `:game` and `:desk` stand for the ids of the game and of their checkpoint. */
  address: string;
  /** The picture is the smallest box that holds all that this matches. */
  selector: string;
  /** Of the window. */
  width: number;
  steps?: (page: Page) => Promise<unknown>;
}

/** All are taken of one game, in this order, so whatever steps change shows in those that follow. */
const PICTURES: Picture[] = [
  {
    name: "desk",
    address: "/",
    selector: ".masthead, .desk-row:nth-child(-n + 7)",
    width: 1100,
    async steps(page) {
      await page.getByRole("searchbox").fill("3");
      await page.keyboard.press("Enter");
      await page.locator(".desk-row", { hasText: "Chloé" }).getByText("code good until").waitFor();
      await page.reload();
    },
  },
  {
    name: "desk-menu",
    address: "/?q=Chloé",
    selector: "#desk-dialog",
    width: 820,
    steps: (page) => page.locator(".desk-more").first().click(),
  },
  {
    name: "offline-desk",
    address: "/?q=Barnacles",
    selector: "#desk-tray, .desk-row",
    width: 760,
    async steps(page) {
      await page.setViewportSize({ width: 760, height: 756 });
      await page.waitForSelector("body[data-connection=live]");
      await page.context().setOffline(true);
      await page.locator(".desk-row .desk-main").first().click();
      await page.locator("#desk-waiting").waitFor();
    },
  },
  {
    name: "paper-sheet",
    address: "/desk/:desk/sheet",
    selector: "h2.preview, h2.preview ~ *",
    width: 760,
    async steps(page) {
      const time = new Date().toLocaleTimeString("en-GB", { timeZone: TIME_ZONE, timeStyle: "short" });
      await page.locator("textarea[name=text]").fill(`1 ${time}\n2 ${time}\n108 ${time}\n5`);
      await page.getByRole("button", { name: "Preview" }).click();
    },
  },
  {
    name: "standings",
    address: "/games/:game/standings?by=team",
    selector: "#standings table >> nth=0 >> :is(thead, tbody tr:nth-child(-n + 4))",
    width: 900,
  },
  {
    name: "ways-to-check-in",
    address: "/games/:game",
    selector: "fieldset:has([name=trustPhones])",
    width: 1100,
  },
  { name: "sign", address: "/games/:game/print/signs", selector: ".poster", width: 520 },
  {
    name: "still-out",
    address: "/games/:game/still-out",
    selector: ".out-row:nth-child(n + 5):nth-child(-n + 6)",
    width: 1100,
  },
  {
    name: "map",
    address: "/games/:game/map",
    selector: '.map-page > :first-child, .map-page table:has-text("Heading for")',
    width: 1200,
  },
  {
    name: "incident",
    address: "/games/:game/incidents",
    selector: "#incident-state, #incident-facts, #incident-timeline li:nth-child(-n + 3)",
    width: 900,
    steps: (page) => page.locator("#calls .call").first().click(),
  },
  {
    name: "overview",
    address: "/games/:game/overview",
    selector: "main > :is(#overview-counts, #overview-chart)",
    width: 1100,
  },
  {
    name: "players",
    address: "/games/:game/players",
    selector: "main :is(form[role=search], tbody tr:nth-child(-n + 3))",
    width: 1100,
    async steps(page) {
      await page.getByText("Filter", { exact: true }).click();
      await page.locator("#filter-route").selectOption({ index: 1 });
      await page.getByRole("button", { name: "Apply" }).click();
      for (const row of [0, 1]) await page.locator("tbody input").nth(row).check();
    },
  },
  {
    name: "course-preview",
    address: "/games",
    selector: "#outcome, .course-preview",
    width: 1100,
    async steps(page) {
      await newGame(page);
      await page.getByRole("link", { name: "Import a course" }).click();
      const file = { name: "trail.gpx", mimeType: "text/xml", buffer: Buffer.from(TWO_ROUTES) };
      await page.getByLabel("Choose a file").setInputFiles(file);
      await page.getByRole("button", { name: "Preview" }).click();
    },
  },
  {
    name: "checklist",
    address: "/games",
    selector: ".steps-head, .steps > li:nth-child(-n + 5)",
    width: 1100,
    async steps(page) {
      await newGame(page);
      await page.getByRole("link", { name: "Import a course" }).click();
      await page.getByLabel("Or paste a list").fill("Start\nBridge\nAbbey");
      for (const name of ["Preview", "Import the course"]) await page.getByRole("button", { name }).click();
      await page.getByRole("link", { name: "See what is left to do" }).click();
    },
  },
];

async function newGame(page: Page) {
  await page.locator("details:has(form[action='/games'])").evaluate((form) => form.setAttribute("open", ""));
  await page.getByLabel("Name", { exact: true }).fill("Abbey Trail");
  await page.getByRole("button", { name: "Create game" }).click();
}

/** One in which it is now early afternoon, so that no picture shows a race at midnight. */
const HOURS_BEHIND = new Date().getUTCHours() - 14;
const TIME_ZONE = `Etc/GMT${HOURS_BEHIND < 0 ? "" : "+"}${HOURS_BEHIND}`;
const MARGIN = 4;
/** So tall that nothing scrolls, and that what is fixed to the foot of the window covers nothing. */
const HEIGHT = 2400;

async function signIn(browser: Browser, baseURL: string, password: string) {
  const page = await browser.newPage({ baseURL });
  await page.goto("/login");
  await page.fill("#username", "admin");
  await page.fill("#password", password);
  await page.keyboard.press("Enter");
  await page.waitForURL("/");
  const ids = await page.locator("#desk-facts").evaluate((facts) => ({ ...facts.dataset }));
  const storageState = await page.context().storageState();
  await page.close();
  return { baseURL, storageState, game: ids.game, desk: ids.checkpoint };
}

async function boxAround(page: Page, selector: string) {
  const shown = page.locator(selector).filter({ visible: true });
  await shown.first().waitFor();
  const boxes = await shown.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  const x = Math.max(0, Math.min(...boxes.map(({ left }) => left)) - MARGIN);
  const y = Math.max(0, Math.min(...boxes.map(({ top }) => top)) - MARGIN);
  const width = Math.max(...boxes.map(({ right }) => right)) + MARGIN - x;
  const height = Math.max(...boxes.map(({ bottom }) => bottom)) + MARGIN - y;
  return { x, y, width, height };
}

async function take(browser: Browser, site: Awaited<ReturnType<typeof signIn>>, picture: Picture) {
  const { baseURL, storageState, game, desk } = site;
  const viewport = { width: picture.width, height: HEIGHT };
  const page = await browser.newPage({ baseURL, storageState, viewport, colorScheme: "light" });
  const answer = await page.goto(picture.address.replace(":game", game).replace(":desk", desk));
  if (!answer?.ok()) throw new Error(`${picture.address} answered ${answer?.status()}.`);
  await picture.steps?.(page);
  const clip = await boxAround(page, picture.selector);
  const png = await smallPng(browser, await page.screenshot({ clip, animations: "disabled" }));
  writeFileSync(new URL(`../../docs/pictures/${picture.name}.png`, import.meta.url), png);
  console.log(`${picture.name}.png: ${Math.round(png.length / 1000)} KB`);
  await page.close();
}

const names = process.argv.slice(2);
const unknown = names.filter((name) => !PICTURES.some((picture) => picture.name === name));
if (unknown.length > 0) throw new Error(`There is no picture called ${unknown.join(" or ")}.`);

const password = randomUUID();
const demo = launch(["demo"], { HOST: "127.0.0.1", PORT: "0", ADMIN_PASSWORD: password, TZ: TIME_ZONE });
// Lettering without coloured fringes makes a much smaller file.
const browser = await launchChromium(["--disable-lcd-text"]);
try {
  const site = await signIn(browser, await demo.listening(), password);
  for (const picture of PICTURES)
    if (names.length === 0 || names.includes(picture.name)) await take(browser, site, picture);
} finally {
  await browser.close();
  await demo.kill("SIGTERM");
}
