import { expect, test } from "vitest";
import { newRoute } from "../../../src/organise/games/defaults.ts";
import { expectAccessible, textOf } from "../../support/browser.ts";
import { enterBib, rowOf, startTablet, untilWaiting } from "./support.ts";

const MINUTE = 60_000;

test("with no connection, each lap is kept and a double tap is not one", async () => {
  const { app, ada, link, desk, cut } = await startTablet(async (app, page) => {
    await app.put("games", { ...app.game, laps: 3, revisitSeconds: 60 });
    await page.clock.install();
  });
  await app.reply(ada.phone, await app.tap(ada));
  await textOf(desk, `#row-${ada.id}`).toContain("Visit 1 of 3");
  await cut();
  async function pass(ms: number) {
    app.advance(ms);
    await desk.clock.fastForward(ms);
  }

  await pass(5 * MINUTE);
  await rowOf(desk, ada).getByRole("button", { name: "Check in again" }).dblclick();
  await untilWaiting(desk, 1);
  await textOf(desk, `#row-${ada.id}`).toContain("Saved here");
  await pass(MINUTE / 2);
  await enterBib(desk, "1");
  await textOf(desk, "#desk-notice").toContain("Same visit");
  await pass(5 * MINUTE);
  await enterBib(desk, "1");
  await textOf(desk, "#desk-notice").toContain("A new visit");
  await untilWaiting(desk, 3);

  link.set("up");
  const visits = async () => (await app.store.find("arrivals", {})).map(({ via, status }) => via ?? status);
  await expect.poll(visits, { timeout: 30_000 }).toEqual(["sms", "witnessed", "pending"]);
  await textOf(desk, `#row-${ada.id}`).toContain("Visit 3 of 3");
});

test("with no connection, the desk knows who is off their route, and keeps a judged score", async () => {
  const { app, ada, zoe, link, desk, cut } = await startTablet(async (app) => {
    const { id: gameId } = app.game;
    const route = await app.put(
      "routes",
      newRoute({ gameId, name: "Short", checkpointIds: [(await app.addCheckpoint()).id] }),
    );
    const [zoe] = await app.store.find("players", { name: "Zoë" });
    await app.put("players", { ...zoe, routeId: route.id });
  });
  await cut();
  await desk.getByRole("link", { name: /^All/ }).click();
  await expect.poll(() => desk.locator(".desk-who strong").allInnerTexts()).toEqual(["Ada"]);
  await enterBib(desk, zoe.bib);
  await textOf(desk, "#desk-notice").toMatch(/^Off their route, Short/);

  for (const points of ["7", "100"]) {
    await rowOf(desk, ada).locator(".desk-more").click();
    await desk.getByLabel("Judged score").fill(points);
    await expectAccessible(desk);
    await desk.getByLabel("Judged score").press("Enter");
    await textOf(desk, "#desk-notice").toContain(`Ada (1), score ${points}`);
  }
  await textOf(desk, `#row-${ada.id}`).toContain("Expected");
  await desk.locator("#desk-waiting summary").click();
  await desk.locator("#desk-waiting-taps li", { hasText: "score 100" }).getByRole("button").click();
  await untilWaiting(desk, 2);

  link.set("up");
  const given = { playerId: ada.id, checkpointId: app.checkpoint.id, points: 7, reason: "Judged score" };
  await expect
    .poll(() => app.store.find("adjustments", { undone: false }), { timeout: 30_000 })
    .toMatchObject([given]);
  expect(await app.arrivalOf(ada)).toBeUndefined();
});

test("a score given on a player's page goes through the queue, and the desk says so", async () => {
  const { app, ada, desk } = await startTablet();
  await rowOf(desk, ada).locator(".desk-more").click();
  await desk.getByRole("link", { name: "Their page" }).click();
  await desk.getByText("Give a judged score").click();
  await desk.getByLabel("Points").fill("0");
  await desk.getByLabel("What for").fill("Knots");
  await desk.getByRole("button", { name: "Give the score" }).click();
  await textOf(desk, "#desk-notice").toBe("Ada (1), score 0 is recorded.");
  expect(await app.store.find("adjustments", {})).toMatchObject([{ points: 0, reason: "Knots" }]);
});
