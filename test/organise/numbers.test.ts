import { describe, expect, test } from "vitest";
import { MINUTE } from "../../src/core/rules/time.ts";
import { knownNumber } from "../../src/messaging/numbers/known.ts";
import {
  addCrowd,
  addGame,
  callsOf,
  checkNumbers,
  goLive,
  INVALID,
  LANDLINE,
  PREMIUM,
  pageOf,
} from "../messaging/support.ts";
import { startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";

describe.each(STORE_KINDS)("checking numbers, on %s", (kind) => {
  test("says what it will cost, marks what it finds, and never asks twice", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    for (const phone of [INVALID, LANDLINE, PREMIUM]) await app.addPlayer({ phone });
    await app.addPlayer({ phone: "", noPhone: true });
    const other = await addGame(app);
    await app.addPlayer({ phone: ada.phone }, other.id);

    const page = await pageOf(app, "numbers");
    expect(page.text()).toContain("4 paid look-ups");
    await Promise.all([page.submit("Check 4"), page.submit("Check 4")]);
    await app.settled();
    const marks = /Player 2.*Invalid number.*Player 3.*Landline.*Player 4.*Premium rate/;
    for (const name of ["numbers", "players"]) expect((await pageOf(app, name)).text("tbody")).toMatch(marks);
    expect((await app.admin.get("/")).text("#desk-rows")).toMatch(marks);
    expect((await pageOf(app, "numbers", other)).text()).toContain("Every number is checked");
    await page.submit("Check 4");
    await app.settled();
    expect(callsOf(app, "insights")).toHaveLength(4);
    expect((await pageOf(app, "cost")).text("#usage-lookup")).toBe("Look-ups 4 4");
  });
});

test("the desk offers a landline a call, by button and by bib", async () => {
  const app = await startApp();
  const ada = await app.addPlayer({ phone: LANDLINE });
  await checkNumbers(app);
  expect(await app.rowOf(ada)).toContain("Check in by voice call");
  await (await app.admin.get("/")).submit("Go", { q: ada.bib });
  await app.settled();
  expect(app.simulator.thread(LANDLINE).map(({ kind }) => kind)).toEqual(["call"]);
});

test("a premium number gets no code, whether its range or a look-up gives it away", async () => {
  const app = await startApp();
  const players = [await app.addPlayer({ phone: PREMIUM }), await app.addPlayer()];
  const known = await knownNumber(app.store, app.services.site, players[1].phone);
  await app.put("knownNumbers", { ...known, kind: "premium" });
  for (const player of players) {
    await app.press(player, { delivery: "voice" });
    expect(await app.arrivalOf(player)).toMatchObject({ status: "failed", problem: "number_premium" });
  }
  await app.settled();
  expect(app.simulator.calls).toEqual([]);
});

test("it makes no more look-ups than were agreed to, or than the cap allows", async () => {
  const app = await startApp();
  await app.addPlayer();
  const stale = await pageOf(app, "numbers");
  await app.addPlayer();
  const fresh = await stale.submit("Check 1");
  expect(fresh.text()).toContain("2 look-ups, not 1");
  await app.put("games", { ...app.game, cap: 1 });
  expect((await fresh.submit("Check 2")).text()).toContain("the cap leaves room for 1");
  expect(await app.store.count("numberChecks", {})).toBe(0);
});

test.each([
  ["401", "refused our credentials"],
  ["402", "out of credit"],
  ["unauthorized", "enable Identity Insights"],
])("it stops early on %s, says why, and can be run again", async (fault, words) => {
  const app = await startApp({ env: { VONAGE_RATE: "50" } });
  await addCrowd(app, 30);
  app.simulator.fail("insights", fault, { times: Infinity });
  expect((await checkNumbers(app)).text("#number-check")).toMatch(
    new RegExp(`stopped early.*${words}.*30 paid`),
  );
  expect(callsOf(app, "insights").length).toBeLessThan(30);
  app.simulator.mend();
  expect((await checkNumbers(app)).text()).toContain("Every number is checked");
});

test("passing faults are retried, and a look-up that may have been billed is left to the organiser", async () => {
  const app = await startApp();
  const faults = ["429", "503", "supplier-error", "no-coverage", "unknown-type", "drop-after", "422"];
  for (const fault of faults) app.simulator.fail("insights", fault, { phone: (await app.addPlayer()).phone });
  const page = await checkNumbers(app);
  expect(page.text("tbody")).toMatch(
    /^Player 3.*its supplier.*Player 6.*connection to Vonage broke.*Player 7.*would not look/,
  );
  expect(page.text()).toContain("3 paid look-ups");
  expect(callsOf(app, "insights")).toHaveLength(faults.length + 2);
  expect((await pageOf(app, "cost")).text("#usage-lookup")).toBe("Look-ups 5 8");
});

test("it shows progress, and carries on after a restart", async () => {
  const first = await startApp({ env: { VONAGE_RATE: "5" } });
  await addCrowd(first, 120);
  expect((await (await pageOf(first, "numbers")).submit("Check 120")).text()).toMatch(
    /\d+ of 120 numbers done/,
  );
  await expect.poll(() => callsOf(first, "insights").length).toBeGreaterThan(1);
  await first.stop();
  const app = await startApp({ location: first.location });
  await app.settled();
  expect((await pageOf(app, "numbers")).text()).toContain("Every number is checked");
  expect(callsOf(first, "insights").length + callsOf(app, "insights").length).toBe(120);
});

test("it can be called off", async () => {
  const app = await startApp({ env: { VONAGE_RATE: "5" } });
  await addCrowd(app, 120);
  const running = await (await pageOf(app, "numbers")).submit("Check 120");
  expect((await running.submit("Call it off")).text()).toContain("An organiser called it off");
  expect(await app.store.count("lookUps", {})).toBe(0);
  expect(await app.store.count("batches", {})).toBe(0);
});

test("neither the results nor the rest of a practice check count in live mode", async () => {
  const practice = await startApp({ env: { VONAGE_RATE: "5" } });
  await practice.addPlayer({ phone: LANDLINE });
  await checkNumbers(practice);
  await addCrowd(practice, 120);
  await (await pageOf(practice, "numbers")).submit("Check 120");
  const live = await goLive(practice);
  live.advance(MINUTE);
  await live.settled();
  expect((await pageOf(live, "numbers")).text()).toContain("121 paid look-ups");
  expect((await pageOf(live, "players")).text()).not.toContain("Landline");
  expect(live.simulator.calls).toEqual([]);
});
