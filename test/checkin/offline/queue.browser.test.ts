import { expect, test } from "vitest";
import { undo } from "../../../src/checkin/arrivals/undo.ts";
import { DAY, HOUR, MINUTE } from "../../../src/core/rules/time.ts";
import { removePlayers } from "../../../src/organise/players/remove-players.ts";
import { PASSWORD } from "../../support/app.ts";
import { expectAccessible, textOf, untilLive } from "../../support/browser.ts";
import { countOn, enterBib, rowOf, startTablet, untilWaiting } from "./support.ts";

/** Puts the device's clock out by this much, now and after a reload. */
async function setClockError(page, ms) {
  const skew = (error) => {
    globalThis.trueNow ??= Date.now;
    Date.now = () => trueNow() + error;
  };
  await page.addInitScript(skew, ms);
  await page.evaluate(skew, ms);
}

test("taps made offline survive a reload, and keep their true time though the tablet's clock is wrong", async () => {
  const { app, ada, zoe, desk, link, cut } = await startTablet((_, page) => setClockError(page, 3 * HOUR));
  await cut();
  const box = await rowOf(desk, zoe).boundingBox();
  const before = app.now();
  await rowOf(desk, ada).getByRole("button", { name: "Check in" }).dblclick();
  await untilWaiting(desk, 1);
  const after = app.now();
  expect(await rowOf(desk, zoe).boundingBox()).toEqual(box);

  await desk.reload();
  await textOf(desk, `#row-${ada.id}`).toContain("Saved here");
  await textOf(desk, "#count-expected").toBe("1");
  await expectAccessible(desk);
  app.advance(10 * MINUTE);
  await setClockError(desk, 3 * HOUR + 10 * MINUTE);
  await enterBib(desk, "42");
  await untilWaiting(desk, 2);
  await desk.getByRole("searchbox").focus();

  link.set("up");
  await textOf(desk, `#row-${ada.id}`).toContain("Witnessed");
  await textOf(desk, `#row-${zoe.id}`).toContain("Waiting for code");
  const arrival = await app.arrivalOf(ada);
  expect(arrival).toMatchObject({ reason: "offline", entry: "backdated" });
  expect(arrival.arrivedAt).toBeGreaterThan(before - 5000);
  expect(arrival.arrivedAt).toBeLessThan(after + 5000);
  expect(link.taps.map(({ player }) => player)).toEqual([zoe.id, ada.id]);
  await desk.locator("#desk-tray").waitFor({ state: "hidden" });
  expect(await desk.evaluate(() => document.activeElement.name)).toBe("q");
});

test("a clock that is changed while offline does not put a tap in the future", async () => {
  const { app, ada, desk, link, cut } = await startTablet();
  await cut();
  await setClockError(desk, DAY);
  await enterBib(desk, "1");
  await untilWaiting(desk, 1);
  link.set("up");
  await expect.poll(() => app.statusOf(ada)).toBe("pending");
});

test("a tap whose answer is dropped counts once, even after an undo", async () => {
  const { app, ada, desk, link } = await startTablet();
  link.spoil = () => "drop answer";
  await enterBib(desk, "1");
  await untilWaiting(desk, 1);
  await expect.poll(() => app.arrivalOf(ada)).toBeDefined();
  await undo(app.services, app.adminStaff, (await app.arrivalOf(ada)).id);
  link.spoil = () => undefined;
  link.set("up");
  await countOn(desk, "taps").toBe(0);
  expect(link.taps.length).toBeGreaterThan(1);
  expect(await app.arrivalOf(ada)).toBeUndefined();
  expect(await app.store.count("activity", { action: "tapped" })).toBe(1);
  await textOf(desk, `#row-${ada.id}`).toContain("Expected");
});

test("offline, a tap can be witnessed or undone, also one that the server already has", async () => {
  const { app, ada, zoe, desk, link } = await startTablet();
  link.spoil = () => "drop answer";
  await enterBib(desk, "1");
  await desk.waitForSelector("body[data-connection=lost]");
  await enterBib(desk, "42");
  await untilWaiting(desk, 2);
  for (const player of [ada, zoe]) {
    await rowOf(desk, player).getByRole("link", { name: "More" }).click();
    await desk.getByRole("button", { name: "Undo this tap" }).click();
    await textOf(desk, `#row-${player.id}`).not.toContain("Saved here");
  }
  await rowOf(desk, zoe).getByRole("link", { name: "More" }).click();
  await desk.getByRole("dialog").waitFor();
  await expectAccessible(desk);
  await desk.getByRole("button", { name: "Flat battery" }).click();
  await untilWaiting(desk, 2);
  expect(await app.arrivalOf(ada)).toBeDefined();

  link.spoil = () => undefined;
  link.set("up");
  await countOn(desk, "taps").toBe(0);
  expect(await app.arrivalOf(ada)).toBeUndefined();
  expect(await app.arrivalOf(zoe)).toMatchObject({ via: "witnessed", reason: "Flat battery" });
  expect(link.taps.filter(({ player }) => player === zoe.id)).toHaveLength(1);
});

test("a refusal stays on show with its cause, a fault is tried again, and neither holds back the rest", async () => {
  const { app, ada, zoe, desk, link, cut } = await startTablet();
  await cut();
  await enterBib(desk, "1");
  await enterBib(desk, "42");
  await enterBib(desk, "77");
  await textOf(desk, "#desk-notice").toContain("Nobody on this list has bib 77, but it is kept.");
  await untilWaiting(desk, 3);
  await removePlayers(app.services, app.adminStaff, ada.gameId, [ada.id]);
  const late = await app.addPlayer({ bib: "77" });
  link.spoil = ({ player }) => (player === zoe.id ? 500 : undefined);
  link.set("up");
  await expect.poll(() => app.statusOf(late)).toBe("pending");
  await untilWaiting(desk, 1);
  link.spoil = () => undefined;
  await expect.poll(() => app.statusOf(zoe)).toBe("pending");

  await desk.reload();
  await textOf(desk, "#desk-refused").toMatch(/Not recorded: Ada \(1\), \d\d:\d\d\.\s+\w.*player/);
  await expectAccessible(desk);
  desk.once("dialog", (dialog) => dialog.accept());
  await desk.getByRole("button", { name: "Discard" }).click();
  await countOn(desk, "taps").toBe(0);
});

test("the queue waits for the next sign-in", async () => {
  const { app, ada, desk, link, cut } = await startTablet();
  await cut();
  await enterBib(desk, "1");
  await untilWaiting(desk, 1);
  app.advance(8 * DAY);
  link.set("up");
  await desk.getByRole("link", { name: "Sign in to send" }).click();
  await desk.getByLabel("Username").fill("mo");
  await desk.getByLabel("Password").fill(PASSWORD);
  await desk.getByRole("button", { name: "Sign in", exact: true }).click();
  await textOf(desk, `#row-${ada.id}`).toContain("Witnessed");
  expect(app.now() - (await app.arrivalOf(ada)).arrivedAt).toBeGreaterThan(7 * DAY);
});

test("two tabs share one queue, and each tap is sent once", async () => {
  const { app, desk, link, cut } = await startTablet();
  await cut();
  const other = await desk.context().newPage();
  await other.goto("/");
  await other.locator(".desk-row").first().waitFor();
  await enterBib(desk, "1");
  await enterBib(other, "42");
  for (const tab of [desk, other]) await untilWaiting(tab, 2);
  link.set("up");
  for (const tab of [desk, other]) await expect.poll(() => tab.locator(".desk-row.warning").count()).toBe(2);
  await countOn(desk, "taps").toBe(0);
  expect(link.taps).toHaveLength(2);
  expect(await app.store.count("activity", { action: "tapped" })).toBe(2);
});

test("a witness on the player's own page goes through the queue too", async () => {
  const { app, ada, desk, link } = await startTablet();
  await rowOf(desk, ada).getByRole("link", { name: "More" }).click();
  await desk.getByRole("link", { name: "Their page" }).click();
  await desk.waitForURL(/players/);
  link.set("cut");
  await desk.getByRole("button", { name: "No signal" }).click();
  await untilWaiting(desk, 1);
  link.set("up");
  await untilLive(desk);
  await textOf(desk, "#desk-notice").toBe("Ada (1) is witnessed.");
  expect((await app.arrivalOf(ada)).reason).toBe("No signal");
});
