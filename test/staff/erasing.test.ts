import { expect, test } from "vitest";
import { DAY } from "../../src/core/rules/time.ts";
import { startApp } from "../support/app.ts";
import { invitedCode, OTHER_PHONE, PHONE } from "./support.ts";

const join = (app, phone, pin) => app.visitor().post("/signup", { phone, username: "maya", pin });

test.each([
  ["is withdrawn", async (app) => (await app.admin.get("/staff")).submit("Withdraw")],
  ["runs out", (app) => app.advance(7 * DAY)],
  [
    "led to an account that is removed",
    async (app, pin) => {
      await join(app, PHONE, pin);
      const [maya] = await app.store.find("staff", { username: "maya" });
      await app.admin.post(`/staff/${maya.id}/remove`);
    },
  ],
  [
    "led to an account that has moved to another phone",
    async (app, pin) => {
      await join(app, PHONE, pin);
      await join(app, OTHER_PHONE, await invitedCode(app, { phone: OTHER_PHONE, username: "maya" }));
    },
  ],
])("no text to or from a number is kept once its invitation %s", async (_, end) => {
  const app = await startApp();
  const kept = () =>
    Promise.all(["texts", "replies"].map((table) => app.store.count(table, { phone: PHONE })));
  const pin = await invitedCode(app);
  expect(await kept()).toEqual([1, 1]);
  await end(app, pin);
  await expect.poll(kept).toEqual([0, 0]);
});
