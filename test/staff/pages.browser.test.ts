import { expect, test } from "vitest";
import { PASSWORD, startApp } from "../support/app.ts";
import { expectAccessible, openPage, PHONE as SMALL } from "../support/browser.ts";
import { addVolunteer, OTHER_PHONE, PHONE, withCode } from "./support.ts";

const press = (page, name) => page.getByRole("button", { name }).click();

test("on a small phone without JavaScript, an invited marshal reaches their desk", async () => {
  const app = await startApp();
  const organiser = await openPage(app.admin, { viewport: SMALL });
  await organiser.goto("/staff");
  await organiser.getByLabel("Their phone number").fill("07700 900501");
  await press(organiser, "Send invitation");
  await organiser.getByText("1 open invitation").waitFor();
  await expectAccessible(organiser);
  await app.settled();
  const [link] = /http\S+/.exec(app.textsTo(PHONE)[0]);

  const marshal = await openPage(app.visitor(), { viewport: SMALL, javaScriptEnabled: false });
  await marshal.goto(link);
  const [, pin] = await withCode(app, () => press(marshal, "Text me a code"));
  await marshal.getByLabel("Username").fill("maya");
  await marshal.getByLabel("Six-digit code").fill(pin);
  await press(marshal, "Join and sign in");
  await expect.poll(() => marshal.locator("h1").innerText()).toContain("Checkpoint 1");
});

test("the pages for accounts and signing in are accessible in the dark at 320 px", async () => {
  const app = await startApp();
  const { staff } = await addVolunteer(app, "volunteer_with_the_longest_name_", OTHER_PHONE);
  const page = await openPage(app.admin, { viewport: SMALL, colorScheme: "dark" });
  for (const path of ["/login", "/signup", `/staff/${staff.id}`, "/account"]) {
    await page.goto(path);
    await expectAccessible(page);
  }
  await page.getByLabel("New phone number").fill(PHONE);
  await page.getByLabel("Your password").fill(PASSWORD);
  const [, pin] = await withCode(app, () => press(page, "Send a code"));
  await page.getByLabel("Six-digit code").fill(pin);
  await expectAccessible(page);
  await press(page, "Continue");
  await page.getByText("shown only now").waitFor();
  await expectAccessible(page);
});

test("a staff page that is refused or gone keeps the menu, so Still out is one press away", async () => {
  const app = await startApp();
  const marshal = await app.addMarshal("mia");
  for (const [path, status] of [
    ["/staff", 403],
    [`/desk/${app.checkpoint.id}/players/gone`, 404],
  ]) {
    const page = await marshal.get(path);
    expect([page.status, page.text("nav")]).toEqual([status, expect.stringContaining("Still out")]);
  }
});
