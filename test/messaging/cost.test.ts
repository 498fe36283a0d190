import { describe, expect, test } from "vitest";
import { MINUTE } from "../../src/core/rules/time.ts";
import { startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { addCrowd, callsOf, goLive, PREMIUM, pageOf, preview, setCap } from "./support.ts";

const table = async (app) => (await pageOf(app, "cost")).text("tbody");

describe.each(STORE_KINDS)("cost, on %s", (kind) => {
  test("counts what Vonage accepted, once, beside the estimate", async () => {
    const app = await startApp({ kind });
    await app.addCheckpoint();
    const [ada, refused] = [await app.addPlayer(), await app.addPlayer()];
    await app.addPlayer({ phone: PREMIUM });
    expect(await table(app)).toBe("Codes 0 4 Texts 0 2 Announced 0 – Look-ups 0 3 In all 0 9");

    app.simulator.fail("start", "drop-after", { phone: ada.phone });
    app.simulator.fail("text", "429", { phone: ada.phone });
    app.simulator.fail("start", "422", { phone: refused.phone });
    app.simulator.fail("text", "422", { phone: refused.phone });
    await app.press(refused);
    await app.reply(ada.phone, await app.tap(ada, { delivery: "sms" }));
    await (await preview(app, { body: "x".repeat(161) })).submit("Send to");
    await app.settled();
    expect(await table(app)).toBe("Codes 1 4 Texts 2 4 Announced 2 – Look-ups 0 3 In all 5 11");
    expect((await pageOf(app, "cost")).text()).toContain("came to 6 segments");
  });

  test("the cap holds when everyone is tapped at once", async () => {
    const app = await startApp({ kind });
    const crowd = await addCrowd(app, 12);
    await setCap(app, "9");
    await Promise.all(crowd.map((player) => app.press(player)));
    await app.settled();
    expect([callsOf(app, "start").length, callsOf(app, "text").length]).toEqual([4, 4]);
    expect(await app.store.count("arrivals", { status: "failed", problem: "cap_reached" })).toBe(8);
  });
});

test("it warns, then stops codes and answers, but never an announcement or a sign-in", async () => {
  const app = await startApp();
  const crowd = await addCrowd(app, 5);
  const banner = async () => (await app.admin.get("/")).text("#alerts");
  await setCap(app, "8");
  for (const player of crowd.slice(0, 2)) await app.tap(player);
  expect(await banner()).toBe("");
  await app.tap(crowd[2]);
  expect(await banner()).toContain("three quarters");
  await app.tap(crowd[3]);
  expect(await banner()).toContain("reached its cap");
  await app.press(crowd[4]);
  expect(await app.rowOf(crowd[4])).toMatch(/Failed.*reached its cap.*Witness/);
  await app.reply(crowd[4].phone, "STATUS");

  const page = await preview(app, { body: "Storm" });
  expect(page.text()).toContain("leaves no room for codes");
  await page.submit("Send to");
  const phone = "+447700900556";
  await app.addMarshal("mo", undefined, { phone, passwordHash: null });
  await app.visitor().post("/api/login/init", { identifier: phone });
  await app.settled();
  expect(app.textsTo(crowd[4].phone)).toEqual(["Storm"]);
  expect(app.simulator.lastCode(phone)).toMatch(/^\d{6}$/);

  await setCap(app, "");
  expect(await app.tap(crowd[4])).toMatch(/^\d{6}$/);
  expect(await banner()).toBe("");
});

test("a fallback call is allowed for under the cap, and counted once it is made", async () => {
  const app = await startApp();
  await app.put("games", { ...app.game, voiceFallback: true, cap: 5 });
  const [ada, grace] = await addCrowd(app, 2);
  await app.tap(ada);
  await app.press(grace);
  expect(await app.statusOf(grace)).toBe("failed");
  expect(await table(app)).toMatch(/^Codes 1 /);
  app.advance(2 * MINUTE);
  await app.settled();
  expect(await table(app)).toMatch(/^Codes 2 /);
});

test("a text whose answer was lost is counted as often as it really went", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  app.simulator.fail("text", "drop-after");
  await app.tap(ada);
  await expect.poll(() => app.store.count("charges", { kind: "text" })).toBe(app.textsTo(ada.phone).length);
});

test("practice uses up none of the live cap", async () => {
  const practice = await startApp();
  await setCap(practice, "2");
  await practice.tap(await practice.addPlayer());
  const live = await goLive(practice);
  expect((await pageOf(live, "cost")).text()).toMatch(/In all 0 .*2 used in practice.*0 of 2 used/);
  await live.press(await live.addPlayer());
  await expect.poll(() => callsOf(live, "start")).toHaveLength(1);
});

test("a cap is a whole number", async () => {
  const app = await startApp();
  for (const typed of ["-1", "12,50", "1.5", "1e3", "lots", "99999999999"]) {
    const page = await setCap(app, typed);
    expect([page.status, page.$("#cap").val()]).toEqual([422, typed]);
  }
  expect((await setCap(app, "1,500")).text()).toContain("0 of 1,500 used");
  expect((await setCap(app, "0")).$("#cap").val()).toBe("0");
});
