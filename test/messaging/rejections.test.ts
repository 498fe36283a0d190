import { expect, test } from "vitest";
import { startApp } from "../support/app.ts";
import { callsOf, pageOf, preview } from "./support.ts";

async function announced(fault, options = {}) {
  const app = await startApp();
  const ada = await app.addPlayer();
  app.simulator.fail("text", fault, options);
  const { path } = await (await preview(app)).submit("Send to");
  return { app, ada, delivery: async () => (await app.admin.get(path)).text("#delivery") };
}

test.each([
  ["no-credit", "out of credit"],
  ["illegal-sender", "must register it there"],
  ["not-approved", "approved test numbers"],
  ["bad-number", "Check it with the player"],
  ["spam", "spam filter"],
  ["undelivered", "did not reach the phone"],
])("a text that is rejected (%s) says why, on its announcement and on the desk", async (fault, words) => {
  const { app, ada, delivery } = await announced(fault, { times: 2 });
  await expect.poll(delivery).toContain(words);
  await app.tap(ada);
  await expect.poll(() => app.rowOf(ada)).toContain(words);
});

test("one that Vonage drops as too many at once goes again, and counts once", async () => {
  const { app, ada, delivery } = await announced("throttled");
  await expect.poll(delivery).toContain("1 delivered 0 not reached");
  expect(app.textsTo(ada.phone)).toHaveLength(1);
  expect((await pageOf(app, "cost")).text("#usage-announcement")).toMatch(/^Announced 1/);
});

test("but not for ever", async () => {
  const { app, delivery } = await announced("throttled", { times: Infinity });
  await expect.poll(delivery).toContain("Lower VONAGE_RATE");
  expect(callsOf(app, "text")).toHaveLength(6);
});
