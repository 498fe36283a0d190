import { expect, test } from "vitest";
import { SECOND } from "../../../src/core/rules/time.ts";
import { expectAccessible, openPage, PHONE, textOf, untilLive } from "../../support/browser.ts";
import { startOwn } from "./support.ts";

const HERE = { latitude: 54.5, longitude: -0.6 };

test("an open page gets its button when the marshal taps, and the desk offers a code when no press comes", async () => {
  const app = await startOwn({ trustPhones: true });
  const ada = await app.addPlayer({ name: "Ada" });
  const phone = await openPage(await app.trusted(ada), { viewport: PHONE });
  const [mill, cave] = [await app.addCheckpoint({ name: "Mill" }), await app.addCheckpoint()];
  await phone.goto("/verify/447700900001");
  await expectAccessible(phone);
  expect(await phone.getByRole("button", { name: "I am here" }).count()).toBe(0);

  const desk = await openPage(app.admin);
  await desk.goto(`/?checkpoint=${mill.id}`);
  await untilLive(desk);
  await desk.click(`#row-${ada.id} .desk-main`);
  await textOf(desk, "#desk-notice").toContain("press the button on their page");
  await phone.getByRole("button", { name: "I am here" }).waitFor();
  await expectAccessible(phone);
  await phone.getByRole("button", { name: "I am here" }).click();
  await textOf(phone, ".verdict").toContain("Ada reached Mill");
  await textOf(desk, `#row-${ada.id}`).toContain("by a press");

  await desk.goto(`/?checkpoint=${cave.id}`);
  await untilLive(desk);
  await desk.keyboard.type("1\n");
  await textOf(desk, `#row-${ada.id}`).toContain("Waiting for press");
  app.advance(31 * SECOND);
  await textOf(desk, `#row-${ada.id} .desk-main`).toContain("Send a code");
  await expectAccessible(desk);
  const pin = await app.codeAfter(ada.phone, () => desk.click(`#row-${ada.id} .desk-main`));
  await textOf(phone, "h1").toBe("Enter your code");
  await phone.fill("#pin", pin);
  await phone.keyboard.press("Enter");
  await textOf(phone, "h1").toBe("You are checked in");
});

test("without script, the button is there before the tap, and works after it", async () => {
  const app = await startOwn({ trustPhones: true });
  const ada = await app.addPlayer();
  const phone = await openPage(await app.trusted(ada), { viewport: PHONE, javaScriptEnabled: false });
  const mill = await app.addCheckpoint();
  await phone.goto("/verify/447700900001");
  await app.mainButton(ada, mill);
  await phone.getByRole("button", { name: "I am here" }).click();
  await expect.poll(() => app.statusOf(ada, mill)).toBe("confirmed");
});

test("a page that loses its signal stays as it is", async () => {
  const app = await startOwn({ trustPhones: true });
  const ada = await app.addPlayer({ name: "Ada" });
  const phone = await openPage(await app.trusted(ada), { viewport: PHONE });
  await phone.goto("/verify/447700900001");
  await phone.context().setOffline(true);
  await app.mainButton(ada, await app.addCheckpoint());
  await phone.waitForEvent("requestfailed");
  await textOf(phone, "h1").toBe("Ada");
  await phone.context().setOffline(false);
  await textOf(phone, "h1").toBe("Confirm that you are here");
});

test.each([
  [{ permissions: ["geolocation"], geolocation: { ...HERE, accuracy: 12 } }, 0],
  [{ permissions: ["geolocation"], geolocation: { ...HERE, latitude: 54.51, accuracy: 12 } }, 1100],
  [{ permissions: [] }, null],
  [{ javaScriptEnabled: false }, null],
])("a first hunt, from joining to a post, with %j", async (options, distanceMetres) => {
  const app = await startOwn({ joinOpen: true, sharedPhones: true, joinAsks: ["team", "emergency"] });
  const post = await app.addPost({ ...HERE, radiusMetres: 50, question: "Colour?", answers: ["red"] });
  const page = await openPage(app.visitor(), { viewport: PHONE, colorScheme: "dark", ...options });
  const check = () => options.javaScriptEnabled === false || expectAccessible(page);
  await page.goto(app.shown.joinUrl);
  for (const [name, value] of Object.entries({
    name: "Ada",
    phone: "0770",
    emergencyName: "Sam",
    emergencyPhone: "07700 900002",
  }))
    await page.fill(`#${name}`, value);
  await page.check("#consent");
  await page.click(".own-form button");
  await page.waitForSelector("#phone-error");
  await check();
  await page.fill("#phone", "07700 900001");
  const pin = await app.codeAfter("+447700900001", () => page.click(".own-form button"));
  await check();
  await page.fill("#pin", pin);
  await page.keyboard.press("Enter");
  await textOf(page, "h1").toBe("Ada");
  await app.addPlayer({ name: "Bo", phone: "07700 900001" });

  const requests = [];
  await page.goto("about:blank");
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(post.postUrl);
  expect(requests).toEqual([post.postUrl]);
  await check();
  await page.getByLabel("Bo").uncheck();
  await page.fill("#answer", "RED");
  await page.click(".own-form button");
  await page.waitForSelector(".verdict");
  await check();
  expect(await app.arrivals()).toMatchObject([{ via: "post", distanceMetres }]);
});

test("each sign, with the longest of everything, prints on a page of its own", async () => {
  const app = await startOwn();
  for (const _ of [1, 2])
    await app.addPost({
      name: "Old lighthouse ".repeat(7).slice(0, 100),
      question: "What is it? ".repeat(25),
      answers: ["a"],
    });
  const page = await openPage(app.admin);
  await page.goto(`/games/${app.game.id}/print/signs`);
  for (const format of ["A4", "Letter"])
    expect(String(await page.pdf({ format })).match(/\/Type \/Page\b/g)).toHaveLength(2);
});
