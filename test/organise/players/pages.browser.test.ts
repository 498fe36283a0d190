import { expect, test } from "vitest";
import { expectAccessible, LAPTOP, openPage, PHONE, textOf } from "../../support/browser.ts";
import { startRoster } from "./support.ts";

const NAME = '"><script>{{7*7}}</script>';
const press = (page, name: string) => page.getByRole("button", { name }).click();

test.each([
  ["light", LAPTOP],
  ["dark", PHONE],
])("in the %s, script ticks a page and counts, and each step passes axe", async (colorScheme, viewport) => {
  const app = await startRoster();
  const long = await app.addRoute(NAME);
  await app.addMany(52, (n) => ({
    name: `${NAME}${n}`,
    club: NAME,
    class: NAME,
    bib: n > 1 ? `${n}` : null,
  }));
  const page = await openPage(app.admin, { viewport, colorScheme });
  await page.goto(`${app.base}/players?${new URLSearchParams({ club: NAME })}`);
  await page.getByLabel("Which players").selectOption("all");
  expect(await page.locator("[name=player]:checked").count()).toBe(50);
  await page.getByLabel("Tick everyone on this page").uncheck();
  await textOf(page, "#who :checked").toBe("Those ticked (0)");
  await page.getByLabel("Tick everyone on this page").check();
  await page.getByLabel(`Select ${NAME}2`, { exact: true }).uncheck();
  await textOf(page, "#who :checked").toBe("Those ticked (49)");
  await expectAccessible(page);

  await press(page, "Remove");
  await textOf(page, "h1").toBe("Remove 49 players?");
  await expectAccessible(page);
  await page.goBack();
  await textOf(page, "#who :checked").toBe("Those ticked (49)");
  await press(page, "Change");
  await textOf(page, ".selected").toContain(NAME);
  await expectAccessible(page);
  await page.getByLabel("Route").selectOption(long.id);
  await press(page, "Change 49 players");
  await textOf(page, ".notice").toBe("Changed 49 players.");
  expect(await page.locator("#filter-club").inputValue()).toBe(NAME);
});

test("without script, a phone gives bibs, filters, changes and removes", async () => {
  const app = await startRoster();
  await app.addMany(60, (n) => ({ bib: null, class: n > 5 ? "Open" : "Juniors" }));
  const page = await openPage(app.admin, { viewport: { width: 375, height: 700 }, javaScriptEnabled: false });
  await page.goto(`${app.base}/players`);
  expect(await page.locator("#tick-all").isVisible()).toBe(false);
  await press(page, "Give bibs");
  await textOf(page, ".notice").toBe("Gave bibs to 60 players, from 1 to 60. See what is left to do");
  await page.getByText("Filter", { exact: true }).click();
  await page.locator("#filter-class").selectOption("Open");
  await press(page, "Apply");
  await page.getByLabel("Which players").selectOption({ label: "Everyone who matches (55)" });
  await press(page, "Change");
  await page.getByLabel("Team", { exact: true }).fill("Owls");
  await press(page, "Change 55 players");
  await page.getByLabel("Select P7", { exact: true }).check();
  await press(page, "Remove");
  await press(page, "Remove 1 player");
  await textOf(page, "#matching").toBe("54 of 59 players. Show all");
  expect(await app.store.count("players", { team: "Owls" })).toBe(54);
});

test("each part of the pack starts a page, and none is blank", async () => {
  const app = await startRoster();
  await app.addCheckpoint();
  for (const name of ["Oak", "Ash"])
    await app.api.create(`${app.root}/checkpoints`, { name, unstaffed: true });
  await app.api.patch(app.root, { joinOpen: true });
  await app.addMany(9, () => ({ startsAt: Date.UTC(2027, 5, 5) }));
  const page = await openPage(app.admin, { viewport: PHONE });
  await page.goto(`${app.base}/print/pack`);
  await expectAccessible(page);
  const pages = { cards: 2, sheets: 2, signs: 2, starts: 1, poster: 1 };
  for (const format of ["A4", "Letter"]) {
    const pdf = await page.pdf({ format, margin: { top: "1cm", right: "1cm", bottom: "1cm", left: "1cm" } });
    expect(pdf.toString("latin1").match(/\/Type \/Page\b/g), format).toHaveLength(
      Object.values(pages).reduce((a, b) => a + b),
    );
  }
});
