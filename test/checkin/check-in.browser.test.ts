import { expect, test } from "vitest";
import { PASSWORD, startApp } from "../support/app.ts";
import { expectAccessible, openPage, PHONE, TABLET, textOf, untilLive } from "../support/browser.ts";

const SIZES = [
  ["tablet", TABLET],
  ["phone", PHONE],
];

async function signInAndAddTwo(app, options) {
  const desk = await openPage(app.visitor(), options);
  await desk.goto("/");
  await desk.getByLabel("Username").fill("admin");
  await desk.getByLabel("Password").fill(PASSWORD);
  await desk.getByRole("button", { name: "Sign in", exact: true }).click();
  for (const [name, phone] of [
    ["Ada", "07700 900001"],
    ["Grace", "07700 900002"],
  ]) {
    await desk.getByLabel("Name", { exact: true }).fill(name);
    await desk.getByLabel("Mobile number").fill(phone);
    await desk.getByRole("button", { name: "Add player" }).click();
    await desk.locator(".desk-row", { hasText: name }).waitFor();
  }
  return desk;
}

async function tapBothAndConfirm(app, desk, inspect) {
  await desk.locator(".desk-row", { hasText: "Ada" }).getByRole("button", { name: "Check in" }).click();
  await desk.locator(".desk-row", { hasText: "Grace" }).getByRole("button", { name: "Check in" }).click();
  await expect.poll(() => app.store.count("arrivals", { status: "pending" })).toBe(2);
  await app.settled();
  const phones = await desk.context().newPage();
  await phones.goto("/practice");
  const codeOn = async (digits) =>
    /\b\d{6}\b/.exec(await phones.locator(`#thread-${digits} .code`).innerText())[0];
  await inspect(phones);

  const player = await desk.context().newPage();
  await player.goto(await phones.locator("#thread-447700900001 a").getAttribute("href"));
  await inspect(player);
  await player.getByLabel("6-digit code").fill(await codeOn("447700900001"));
  await player.getByRole("button", { name: "Check in" }).click();
  await textOf(player, "h1").toBe("You are checked in");
  await inspect(player);

  await phones.getByLabel("Reply from Grace").fill(await codeOn("447700900002"));
  await phones.locator("#phone-447700900002 button").click();
  return phones;
}

test.each(SIZES)("a newcomer sees two players turn green without reloading, on a %s", async (_, viewport) => {
  const app = await startApp();
  const desk = await signInAndAddTwo(app, { viewport });
  await untilLive(desk);
  let loads = 0;
  desk.on("load", () => loads++);
  const phones = await tapBothAndConfirm(app, desk, expectAccessible);
  await textOf(phones, "#thread-447700900002").toContain("Checked in at Checkpoint 1");
  await expect.poll(() => desk.locator(".desk-row.good").count()).toBe(2);
  expect(loads).toBe(0);
  await expectAccessible(desk);
});

test.each(SIZES)("the same works with JavaScript off, on a %s", async (_, viewport) => {
  const app = await startApp();
  const desk = await signInAndAddTwo(app, { viewport, javaScriptEnabled: false });
  await tapBothAndConfirm(app, desk, () => undefined);
  await app.settled();
  await desk.reload();
  expect(await desk.locator(".desk-row.good").count()).toBe(2);
});

test("an update moves no row, keeps focus and typing, and a bib with Enter taps", async () => {
  const app = await startApp();
  const [ada, zoe] = [await app.addPlayer({ name: "Ada" }), await app.addPlayer({ name: "Zoë", bib: "042" })];
  const desk = await openPage(app.admin, { colorScheme: "dark" });
  await desk.goto("/");
  await untilLive(desk);
  const box = await desk.locator(`#row-${zoe.id}`).boundingBox();
  await desk.getByLabel("Name", { exact: true }).fill("Half typed");
  app.simulator.fail("start", "402");
  await app.press(ada);
  await textOf(desk, "#alerts").toContain("out of credit");
  await textOf(desk, `#row-${ada.id}`).toContain("Failed");
  expect(await desk.locator(`#row-${zoe.id}`).boundingBox()).toEqual(box);
  expect(await desk.evaluate(() => document.activeElement.value)).toBe("Half typed");
  await expectAccessible(desk);

  const search = desk.getByRole("searchbox");
  await search.fill("zoe");
  await expect.poll(() => desk.locator(".desk-row").count()).toBe(1);
  await search.fill("42");
  await search.press("Enter");
  await textOf(desk, `#row-${zoe.id}`).toContain("Waiting for code");
  await expect.poll(() => desk.locator(".desk-row").count()).toBe(2);
  expect(await search.inputValue()).toBe("");
});

test("the desk says when its connection is lost, and catches up afterwards", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  const desk = await openPage(app.admin);
  await desk.goto("/");
  await untilLive(desk);
  await desk.context().setOffline(true);
  await desk.locator("#connection-lost").waitFor();
  await app.reply(ada.phone, await app.tap(ada));
  await desk.context().setOffline(false);
  await textOf(desk, `#row-${ada.id}`).toContain("Confirmed");
  expect(await desk.locator("#connection-lost").isVisible()).toBe(false);
});
