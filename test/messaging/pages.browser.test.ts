import { expect, test } from "vitest";
import { startApp } from "../support/app.ts";
import { expectAccessible, LAPTOP, openPage, PHONE, textOf, untilLive } from "../support/browser.ts";
import { INVALID, LANDLINE, PREMIUM, setCap } from "./support.ts";

test.each([
  ["a laptop", { viewport: LAPTOP }],
  ["a phone in the dark", { viewport: PHONE, colorScheme: "dark" }],
])("numbers are checked and an announcement followed, live, on %s", async (_, options) => {
  const app = await startApp();
  const ada = await app.addPlayer({ team: "Owls" });
  for (const phone of [INVALID, LANDLINE, PREMIUM]) await app.addPlayer({ phone });
  await setCap(app, "9");
  const page = await openPage(app.admin, options);
  const base = `/games/${app.game.id}`;
  const press = (name) => page.getByRole("button", { name }).click();

  app.simulator.fail("insights", "429", { times: 2, phone: LANDLINE });
  await page.goto(`${base}/numbers`);
  await press("Check 4 numbers");
  await textOf(page, "#number-check").toContain("3 numbers need attention");
  await expectAccessible(page);

  app.simulator.fail("text", "429", { times: 2, phone: ada.phone });
  await page.goto(`${base}/announcements`);
  await page.getByLabel("Text", { exact: true }).fill("Storm coming, return to base");
  await press("Preview");
  await page.locator("#recipients").waitFor();
  await expectAccessible(page);
  await press("Send to 3 players");
  await textOf(page, "#count-delivered").toBe("3");
  await expectAccessible(page);

  for (const path of [`${base}/announcements`, `${base}/cost`, "/"]) {
    await page.goto(path);
    await expectAccessible(page);
  }
  await untilLive(page);
  await app.reply(ada.phone, "STOP");
  await textOf(page, `#row-${ada.id}`).toContain("Texted STOP");
  expect(await page.locator("#alerts").innerText()).toContain("three quarters");
});
