import AxeBuilder from "@axe-core/playwright";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { onePerFile } from "./after-file.ts";
import type { Agent } from "./agent.ts";
import { launchChromium } from "./chromium.ts";

export const LAPTOP = { width: 1366, height: 800 };
export const TABLET = { width: 820, height: 1180 };
export const PHONE = { width: 320, height: 640 };

const browser = onePerFile(
  () => launchChromium(),
  (started) => started.close(),
);

/** A page in a fresh profile that has the agent's cookies. Any script error or blocked resource fails the test. */
export async function openPage(
  agent: Agent,
  { own, ...options }: BrowserContextOptions & { own?: Browser } = {},
) {
  const context = await (own ?? (await browser())).newContext({
    baseURL: agent.base,
    viewport: TABLET,
    ...options,
  });
  const cookies = await agent.jar.getCookies(agent.base);
  await context.addCookies(cookies.map(({ key, value }) => ({ name: key, value, url: agent.base })));
  const errors: string[] = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  context.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) errors.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return context.newPage();
}

/** Passes axe, enhanced contrast included, and does not scroll sideways. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    // No page has frames, so axe needs no second page in which to join their results.
    .setLegacyMode()
    .options({ resultTypes: ["violations"], rules: { "color-contrast-enhanced": { enabled: true } } })
    .analyze();
  expect(
    violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes.map(({ html }) => html).join(" ")}`),
  ).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    page.url(),
  ).toBeLessThanOrEqual(0);
}

export function textOf(page: Page, selector: string) {
  return expect.poll(() => page.locator(selector).innerText());
}

export function untilLive(page: Page) {
  return page.waitForSelector("body[data-connection=live]");
}

/** For `addInitScript`. */
export function countTones() {
  const { start } = OscillatorNode.prototype;
  window.tones = 0;
  OscillatorNode.prototype.start = function (when) {
    window.tones++;
    start.call(this, when);
  };
}
