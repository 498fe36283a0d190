import { expect, test } from "vitest";
import { startRace } from "../../results/support.ts";
import { expectAccessible, LAPTOP, openPage, PHONE, textOf, untilLive } from "../../support/browser.ts";

async function startMidGame() {
  const app = await startRace({ course: [{ name: "W".repeat(60) }, { maxMinutes: 5 }, { kind: "finish" }] });
  const [ada, bo, cy] = [
    await app.addPlayer(),
    await app.addPlayer(),
    await app.addPlayer({ phone: "", noPhone: true }),
  ];
  for (const place of [0, 1, 2]) await app.seen(ada, place, 10 + 20 * place);
  await app.seen(bo, 0, 12);
  return { ...app, cy };
}

test.each([
  [LAPTOP, "light"],
  [PHONE, "dark"],
])("every stage passes axe at %o in the %s", { timeout: 120_000 }, async (viewport, colorScheme) => {
  const app = await startMidGame();
  const page = await openPage(app.admin, { viewport, colorScheme });
  await page.goto(`${app.base}/overview`);
  await page.getByText("Show as a table").click();
  await expectAccessible(page);
  for (const path of ["?show=before", "?show=after", "?view=projector", "/going-live"]) {
    await page.goto(`${app.base}/overview${path}`);
    await expectAccessible(page);
  }
});

test("the figures and the chart follow the game, and an open table stays open", async () => {
  const app = await startMidGame();
  const page = await openPage(app.admin, { viewport: LAPTOP });
  await page.goto(`${app.base}/overview`);
  await untilLive(page);
  await page.getByText("Show as a table").click();
  await app.seen(app.cy, 0, 80);
  await textOf(page, "#count-started b").toBe("3");
  await textOf(page, "#rate-summary").toMatch(/^5 arrivals/);
  expect(await page.locator(".rate-plot .rate-way").last().isVisible()).toBe(true);
  expect(await page.locator("#rate-table table").isVisible()).toBe(true);
});

test("on a phone with no script, the menu leaves the page in sight and opens on its stages", async () => {
  const app = await startMidGame();
  const page = await openPage(app.admin, { viewport: PHONE, javaScriptEnabled: false });
  await page.goto(`${app.base}/overview`);
  expect((await page.locator("h1").boundingBox()).y).toBeLessThan(PHONE.height / 2);
  const review = page.getByRole("group", { name: "After" }).getByRole("link", { name: "Review" });
  expect(await review.isVisible()).toBe(false);
  await page.getByText("Menu").click();
  await review.click();
  await textOf(page, "h1").toBe("Review");
});
