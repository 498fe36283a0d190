import { describe, expect, test } from "vitest";
import { MINUTE, SECOND } from "../../src/core/rules/time.ts";
import { otherThan, startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";

describe.each(STORE_KINDS)("checking in, on %s", (kind) => {
  test("by the page that the text links to, and it is still there after a restart", async () => {
    const app = await startApp({ kind });
    const desk = await (await app.admin.get("/")).submit("Add player", {
      name: "Ada",
      phone: "07700 900001",
    });
    await desk.submit("Check in");
    await expect.poll(() => app.simulator.thread("+447700900001")).toHaveLength(2);
    const link = /http\S+/.exec(app.textsTo("+447700900001")[0])[0];

    const page = await app.visitor().get(link);
    expect(page.text()).toContain("Ada, you are at Checkpoint 1");
    const result = await page.submit("Check in", { pin: app.simulator.lastCode("+447700900001") });
    expect(result.path).toBe("/result/447700900001");
    expect(result.text("h1")).toBe("You are checked in");

    await app.stop();
    app.admin.base = (await startApp({ location: app.location })).url;
    expect((await app.admin.get("/")).text(".desk-row")).toMatch(/Ada.*Confirmed.*on the web \(practice\)/);
  });

  test("by replying", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    const code = await app.tap(ada, { delivery: "sms" });
    await app.reply(ada.phone, `here it is: ${code.slice(0, 3)} ${code.slice(3)}, bib 1`);
    expect(await app.arrivalOf(ada)).toMatchObject({ status: "confirmed", via: "sms" });
    expect(app.textsTo(ada.phone)).toEqual([
      expect.stringContaining("Reply to this number"),
      expect.stringContaining("Checked in at Checkpoint 1"),
    ]);
  });

  test("asks Verify for six digits, for ten minutes, from our number", async () => {
    const app = await startApp({ kind });
    await app.tap(await app.addPlayer());
    expect(app.simulator.calls.find(({ call }) => call === "start").body).toMatchObject({
      code_length: 6,
      channel_timeout: 600,
      workflow: [{ channel: "sms", to: "447700900001", from: "447700900000" }],
    });
  });

  test("many taps at once send one code, and many right answers at once confirm once", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    await Promise.all(Array.from({ length: 6 }, () => app.press(ada)));
    const code = await app.tap(ada);
    const browser = await app.linked(ada);
    const [pages] = await Promise.all([
      Promise.all([1, 2, 3].map(() => app.enter(browser, ada, code))),
      app.reply(ada.phone, code),
    ]);
    expect(pages.map((page) => page.text("h1"))).toEqual(Array(3).fill("You are checked in"));
    expect(app.simulator.calls.map(({ call }) => call).filter((call) => call !== "text")).toEqual([
      "start",
      "check",
    ]);
    expect(await app.store.count("activity", { action: "confirmed" })).toBe(1);
  });

  test("sending again replaces the code and keeps the time", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    await app.tap(ada);
    const { arrivedAt } = await app.arrivalOf(ada);
    app.advance(31 * SECOND);
    await app.press(ada);
    await expect.poll(() => app.rowOf(ada)).toContain("An earlier code is still open");
    app.advance(13 * SECOND);
    const code = await app.tap(ada);
    expect(
      app.simulator
        .thread(ada.phone)
        .map((message) => message.kind)
        .sort(),
    ).toEqual(["code", "code", "text", "text"]);
    await app.enter(app.visitor(), ada, code);
    expect(await app.arrivalOf(ada)).toMatchObject({ status: "confirmed", arrivedAt });
  });

  test("a code expires, and a tap after 15 minutes is a new visit", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    const code = await app.tap(ada);
    app.advance(16 * MINUTE);
    await expect.poll(() => app.statusOf(ada)).toBe("expired");
    expect((await app.enter(await app.linked(ada), ada, code)).text()).toContain("That code has expired");
    const before = app.now();
    await app.tap(ada);
    expect((await app.arrivalOf(ada)).arrivedAt).toBeGreaterThanOrEqual(before);
  });

  test("the next checkpoint takes the number over, and the first arrival stays as expired", async () => {
    const app = await startApp({ kind });
    const [ada, second] = [await app.addPlayer(), await app.addCheckpoint()];
    await app.tap(ada);
    await app.press(ada, { at: second });
    await expect.poll(() => app.rowOf(ada, second)).toContain("Still trying");
    expect(await app.statusOf(ada)).toBe("pending");
    app.advance(31 * SECOND);
    await expect.poll(() => app.statusOf(ada)).toBe("expired");
    app.advance(13 * SECOND);
    await app.reply(ada.phone, await app.tap(ada, { at: second }));
    expect([await app.statusOf(ada), await app.statusOf(ada, second)]).toEqual(["expired", "confirmed"]);
  });

  test("a confirmed arrival is never sent again or overwritten", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    await app.reply(ada.phone, await app.tap(ada));
    const confirmed = await app.arrivalOf(ada);
    app.advance(20 * MINUTE);
    expect((await app.press(ada)).text()).toContain("already checked in");
    await app.admin.post(`/desk/${app.checkpoint.id}/players/${ada.id}/witness`, { reason: "Saw her" });
    const repeats = [{ reason: null }, { reason: "Saw her" }];
    expect(await app.arrivalOf(ada)).toMatchObject({ ...confirmed, repeats });
  });

  test("witnessing needs a reason, frees the number, and can be undone, all on the record", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    await app.tap(ada);
    const path = `/desk/${app.checkpoint.id}/players/${ada.id}`;
    const refused = await (await app.admin.get(path)).submit("Witness");
    expect([refused.status, refused.text("#reason-error")]).toEqual([422, "Give a reason."]);
    expect((await refused.submit("Flat battery")).text(".desk-row")).toMatch(/Witnessed.*Flat battery/);
    app.advance(31 * SECOND);
    await expect.poll(() => app.simulator.calls.at(-1)).toMatchObject({ call: "cancel", status: 204 });

    await (await app.admin.get(path)).submit("Undo");
    expect(await app.arrivalOf(ada)).toBeUndefined();
    const activity = await app.store.find("activity", { playerId: ada.id });
    expect(activity.map(({ action }) => action)).toEqual(["player_added", "tapped", "witnessed", "undone"]);
  });

  test("the code of an undone arrival confirms nothing", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    const code = await app.tap(ada);
    await app.admin.post(`/desk/${app.checkpoint.id}/arrivals/${(await app.arrivalOf(ada)).id}/undo`);
    await app.press(ada);
    await app.enter(await app.linked(ada), ada, code);
    expect(await app.statusOf(ada)).toBe("sending");
  });

  test("three wrong codes end it, and the player is told each time", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    const wrong = otherThan(await app.tap(ada));
    const browser = await app.linked(ada);
    expect((await app.enter(browser, ada, "12")).text("#problem")).toContain("A code has 6 digits");
    expect((await app.enter(browser, ada, wrong)).text("#problem")).toContain("Tries left: 2");
    expect((await app.enter(browser, ada, wrong)).text("#problem")).toContain("Tries left: 1");
    expect((await app.enter(browser, ada, wrong)).text("#problem")).toContain("third wrong code");
    expect(await app.rowOf(ada)).toMatch(/Failed.*Three wrong codes/);
  });

  test("a code that comes back while its send is in flight waits for it", async () => {
    const app = await startApp({ kind, env: { VONAGE_TIMEOUT_MS: "700" } });
    const ada = await app.addPlayer();
    app.simulator.fail("start", "timeout-after");
    await app.press(ada);
    await expect.poll(() => app.simulator.lastCode(ada.phone)).toBeDefined();
    const page = await app.enter(app.visitor(), ada, app.simulator.lastCode(ada.phone));
    expect(page.text("h1")).toBe("You are checked in");
  });
});

test("the explaining text goes once for each delivery, and again if it was undelivered", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  const visit = async (delivery) => {
    const at = await app.addCheckpoint();
    await app.enter(app.visitor(), ada, await app.tap(ada, { at, delivery }));
    return app.store.count("texts", { kind: "intro" });
  };
  app.simulator.fail("text", "undelivered");
  const code = await app.tap(ada);
  await expect.poll(() => app.rowOf(ada)).toContain("Our text did not reach the phone");
  await app.enter(app.visitor(), ada, code);
  expect([await visit("web"), await visit("web"), await visit("sms"), await visit("sms")]).toEqual([
    2, 2, 3, 3,
  ]);
  expect(await app.rowOf(ada, await app.addCheckpoint())).toContain("Check in by text reply");
});
