import { expect, test } from "vitest";
import { startRace } from "../../results/support.ts";
import { expectAccessible, openPage, textOf, untilLive } from "../../support/browser.ts";
import { countOn, enterBib, rowOf, startTablet, untilWaiting } from "../offline/support.ts";

const SMALL_PHONE = { width: 375, height: 667 };

async function openBusyDesk(options) {
  const app = await startRace({ game: { name: "A game with rather a long name" } });
  const players = [];
  for (let n = 0; n < 12; n++)
    players.push(
      await app.addPlayer({ name: `Maximiliane Wolfeschlegel ${n}`, bib: `${1000 + n}`, team: "Owls" }),
    );
  await app.tap(players[5]);
  await app.seen(players[6], 0, 118, { status: "failed", problem: "code_undelivered" });
  const desk = await openPage(app.admin, options);
  await desk.goto("/");
  return { app, players, desk };
}

const bibsOn = (desk) => desk.locator("#desk-rows .desk-bib").allInnerTexts();

test.each([
  [SMALL_PHONE, 5, "light"],
  [SMALL_PHONE, 5, "dark"],
  [{ width: 1024, height: 768 }, 8, "light"],
  [{ width: 1024, height: 768 }, 8, "dark"],
])(
  "at %o, %i whole rows are in view, each with one full-sized button, in the %s",
  async (viewport, least, colorScheme) => {
    const { desk } = await openBusyDesk({ viewport, colorScheme });
    await untilLive(desk);
    const boxes = (selector) =>
      desk.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    expect(
      (await boxes("#desk-rows > li")).filter(({ bottom }) => bottom <= viewport.height).length,
    ).toBeGreaterThanOrEqual(least);
    expect((await boxes("#desk-rows button")).map(({ height }) => height >= 64)).toEqual(
      Array(12).fill(true),
    );
    const targets = await boxes(":is(.desk-bar, .desk-side, #desk-rows) :is(a, button, input):visible");
    expect(targets.filter(({ width, height }) => Math.min(width, height) < 48)).toEqual([]);
    expect((await boxes(".desk-bar"))[0].height).toBeLessThan(50);
    const isCut = (all) => all.some((bib) => bib.scrollWidth > bib.clientWidth);
    expect(await desk.locator("#desk-rows .desk-bib").evaluateAll(isCut)).toBe(false);
    await expectAccessible(desk);
    await desk.locator(".desk-more").first().click();
    await desk.getByRole("dialog").waitFor();
    await expectAccessible(desk);
  },
);

test("the order changes only when the marshal asks, or has typed a bib", async () => {
  const { app, players, desk } = await openBusyDesk({ viewport: SMALL_PHONE });
  await untilLive(desk);
  const before = await bibsOn(desk);
  expect(before.slice(0, 3)).toEqual(["1006", "1005", "1000"]);
  await app.tap(players[9]);
  await rowOf(desk, players[1]).getByRole("button").click();
  for (const n of [9, 1]) await textOf(desk, `#row-${players[n].id}`).toContain("Waiting for code");
  expect(await bibsOn(desk)).toEqual(before);

  await desk.getByRole("link", { name: "Soonest" }).click();
  await expect.poll(async () => (await bibsOn(desk)).slice(0, 4)).toEqual(["1006", "1005", "1009", "1001"]);
  await desk.getByRole("searchbox").fill("1011");
  await expect.poll(() => bibsOn(desk)).toEqual(["1011"]);
  await desk.getByRole("searchbox").press("Enter");
  await expect.poll(async () => (await bibsOn(desk)).slice(0, 2)).toEqual(["1011", "1006"]);
  await desk.getByRole("link", { name: "By bib" }).click();
  await expect.poll(() => bibsOn(desk)).toEqual(before.toSorted());
  await textOf(desk, ".desk-counts [aria-current]").toContain("By bib");
});

test("a touch beside the menu only closes it, and the bar needs no script", async () => {
  const { app, desk } = await openBusyDesk({ viewport: { width: 820, height: 1180 }, hasTouch: true });
  await untilLive(desk);
  await desk.getByRole("button", { name: "Switch checkpoint" }).tap();
  await desk.getByRole("button", { name: "Check in by" }).first().tap();
  await desk.locator("#desk-places").waitFor({ state: "hidden" });
  await desk.getByRole("button", { name: "Note the time" }).tap();
  await textOf(desk, "#desk-notice").toContain("is noted");
  expect(await app.store.count("arrivals", {})).toBe(2);

  const plain = await openPage(app.admin, { viewport: SMALL_PHONE, javaScriptEnabled: false });
  await plain.goto("/");
  await plain.getByRole("button", { name: "Note the time" }).click();
  await plain.getByRole("button", { name: "Give bibs" }).click();
  await plain.getByRole("button", { name: "Discard" }).first().click();
  await plain.getByRole("button", { name: "Give bibs" }).click();
  await plain.getByRole("textbox", { name: ": bib" }).fill("1000");
  await plain.keyboard.press("Enter");
  await textOf(plain, "#desk-notice").toContain("(1000) is recorded");
  await plain.getByRole("button", { name: "Switch checkpoint" }).click();
  await plain.getByRole("link", { name: "B", exact: true }).click();
  await textOf(plain, "h1").toBe("B");
});

test("the row's menu sends another way, which becomes the usual one, and moves or undoes the arrival", async () => {
  const { app, ada, zoe, desk } = await startTablet();
  async function choose(player, name) {
    await rowOf(desk, player).getByRole("link", { name: "more" }).click();
    await desk.getByRole("dialog").getByText(name).click();
  }
  await choose(ada, "By text reply");
  await textOf(desk, `#row-${ada.id}`).toMatch(/Waiting for code.*by text reply/s);
  await choose(ada, "No signal");
  await textOf(desk, `#row-${ada.id}`).toContain("Witnessed");

  const watching = await desk.context().newPage();
  await watching.goto("/");
  await untilLive(watching);
  await choose(ada, "Move it");
  await desk.getByLabel("Who it really was").fill("42");
  await desk.keyboard.press("Enter");
  await desk.getByLabel("Reason").fill("Wrong row");
  await expectAccessible(desk);
  await desk.getByRole("button", { name: "Move the arrival" }).click();
  await textOf(watching, `#row-${ada.id}`).toContain("Expected");
  await textOf(watching, `#row-${zoe.id}`).toContain("Witnessed");
  await desk.getByRole("link", { name: "Back to the desk" }).click();
  await untilLive(desk);
  await choose(zoe, "Undo this arrival");
  await textOf(desk, `#row-${zoe.id}`).toContain("Expected");
  expect(await app.store.count("arrivals", {})).toBe(0);
});

test("in a lap race the menu asks which visit, so that sending again makes no lap", async () => {
  const { app, ada, desk } = await startTablet((app) =>
    app.put("games", { ...app.game, laps: 3, revisitSeconds: 60 }),
  );
  await app.tap(ada);
  await textOf(desk, `#row-${ada.id}`).toContain("Waiting for code");
  app.advance(120_000);
  await desk.reload();
  await untilLive(desk);
  await rowOf(desk, ada).getByRole("link", { name: "more" }).click();
  await desk.getByRole("dialog").waitFor();
  expect(await desk.getByLabel("Their unconfirmed visit").isChecked()).toBe(true);
  await desk.getByRole("button", { name: "By voice call" }).click();
  await expect.poll(() => app.store.find("arrivals", {})).toMatchObject([{ delivery: "voice" }]);
});

test.each(["with", "without"])(
  "an unknown bib and noted times keep their times, %s a connection",
  async (connection) => {
    const { app, ada, zoe, desk, link, cut } = await startTablet(undefined, { viewport: SMALL_PHONE });
    if (connection === "without") await cut();
    for (let n = 0; n < 3; n++) await desk.getByRole("button", { name: "Note the time" }).click();
    await enterBib(desk, "77");
    await textOf(desk, "#desk-notice").toMatch(/Nobody .*has bib 77/);
    const notedBy = Date.now();
    await desk.getByRole("button", { name: "Give bibs" }).click();
    const bibs = desk.locator("#desk-kept [name=bib]");
    await expect.poll(() => bibs.count()).toBe(4);
    await expectAccessible(desk);
    await desk.keyboard.type("42\n");
    await expect.poll(() => bibs.count()).toBe(3);
    await desk.keyboard.type("1\n");
    await expect.poll(() => bibs.count()).toBe(2);
    await desk.getByRole("button", { name: "Discard" }).first().click();
    await desk.locator("#desk-untimed").waitFor({ state: "hidden" });

    link.set("up");
    await countOn(desk, "taps").toBe(0);
    const arrivals = await app.store.find("arrivals", {}, { orderBy: "arrivedAt" });
    expect(arrivals.map(({ playerId }) => playerId)).toEqual([zoe.id, ada.id]);
    expect(arrivals[1].arrivedAt).toBeLessThan(notedBy);
    expect(await app.store.find("unknownBibs", { open: true })).toMatchObject([{ bib: "77" }]);
    await expect.poll(() => bibs.evaluateAll((all) => all.map(({ value }) => value))).toEqual(["77"]);
  },
);

async function addWalkUp(desk, name, phone, bib) {
  await desk.getByRole("button", { name: "Menu" }).click();
  await desk.getByRole("link", { name: "Add a player" }).click();
  await desk.getByLabel("Name", { exact: true }).fill(name);
  await desk.getByLabel("Mobile number").fill(phone);
  await desk.getByLabel("Bib (optional)").fill(bib);
  await desk.getByRole("button", { name: "Add player" }).click();
}

test("with no connection a walk-up is added and checked in, survives a reload, and is sent once", async () => {
  const { app, desk, link, cut } = await startTablet(undefined, { viewport: SMALL_PHONE });
  await cut();
  await addWalkUp(desk, "Cy", "07700 900300", "42");
  expect(await desk.getByLabel("Bib (optional)").evaluate(({ validationMessage }) => validationMessage)).toBe(
    "Zoë already has bib 042.",
  );
  await addWalkUp(desk, "Cy O’Neill", "07700 900300", "");
  await untilWaiting(desk, 1);
  await desk.reload();
  await desk.getByRole("searchbox").fill("oneill");
  await expect.poll(() => desk.locator(".desk-row").count()).toBe(1);
  await desk.getByRole("button", { name: "Check in" }).click();
  await untilWaiting(desk, 2);

  link.set("up");
  await countOn(desk, "taps").toBe(0);
  const [cy, ...twins] = await app.store.find("players", { phone: "+447700900300" });
  expect(twins).toEqual([]);
  await textOf(desk, `#row-${cy.id}`).toContain("Waiting for code");
  expect(await desk.locator(".desk-row").count()).toBe(1);
});

test("a walk-up whom the server refuses can be corrected, and their tap waits for them", async () => {
  const { app, ada, desk, link, cut } = await startTablet();
  await cut();
  await addWalkUp(desk, "Cy", ada.phone, "7");
  await untilWaiting(desk, 1);
  await enterBib(desk, "7");
  await untilWaiting(desk, 2);
  link.set("up");
  await textOf(desk, "#desk-refused").toMatch(/New player Cy \(7\).*Ada already has this phone/s);
  await desk.getByRole("button", { name: "Correct" }).click();
  await expect.poll(() => desk.getByLabel("Bib (optional)").inputValue()).toBe("7");
  expect(link.taps).toEqual([]);
  await desk.getByLabel("Mobile number").fill("07700 900300");
  await desk.getByRole("button", { name: "Add player" }).click();
  await countOn(desk, "taps").toBe(0);
  const [cy] = await app.store.find("players", { name: "Cy" });
  await expect.poll(() => app.statusOf(cy)).toBe("pending");
});

test("what found one player is not added to the next bib", async () => {
  const { app, ada, zoe, desk } = await startTablet((app) => app.addPlayer({ bib: "142" }));
  await desk.keyboard.type("1");
  await desk.waitForURL(/q=1/);
  await rowOf(desk, ada).getByRole("button").click();
  await desk.keyboard.type("42\n");
  await expect
    .poll(() => app.store.find("arrivals", {}))
    .toMatchObject([{ playerId: ada.id }, { playerId: zoe.id }]);
});

test("the second half of a double tap reaches nothing that the first half uncovered", async () => {
  const { app, players, desk } = await openBusyDesk({ viewport: SMALL_PHONE });
  await untilLive(desk);
  // Time stands still, so that however slow the machine, the two halves come together.
  await desk.clock.install();
  await desk.clock.pauseAt(Date.now() + 1000);
  async function doubleTap(target, opens) {
    const { x, y, width, height } = await target.boundingBox();
    await desk.mouse.click(x + width / 2, y + height / 2);
    await desk.waitForSelector(opens);
    await desk.mouse.click(x + width / 2, y + height / 2);
    await desk.clock.runFor(500);
  }
  await doubleTap(rowOf(desk, players[0]).getByRole("link"), "#desk-dialog[open]");
  await doubleTap(desk.getByRole("button", { name: "Code did not arrive" }), "#desk-list[data-settling]");
  await desk.clock.resume();
  await textOf(desk, `#row-${players[0].id}`).toContain("Witnessed");
  await countOn(desk, "taps").toBe(0);
  expect(await app.store.count("arrivals", {})).toBe(3);
  expect((await app.arrivalOf(players[0])).reason).toBe("Code did not arrive");
});

test("with no connection, undoing a wrong bib gives the time back, and undoing a walk-up takes their row and taps", async () => {
  const { ada, desk, cut } = await startTablet();
  await cut();
  await desk.getByRole("button", { name: "Note the time" }).click();
  await desk.getByRole("button", { name: "Give bibs" }).click();
  await desk.locator("#desk-kept [name=bib]").fill("1");
  await desk.keyboard.press("Enter");
  await desk.locator("#desk-untimed").waitFor({ state: "hidden" });
  await rowOf(desk, ada).getByRole("link").click();
  await desk.getByRole("button", { name: "Undo this tap" }).click();
  await desk.locator("#desk-untimed").waitFor();

  await addWalkUp(desk, "Cy", "07700 900300", "7");
  await textOf(desk, "#desk-notice").toContain("Cy (7) is saved");
  await desk.keyboard.type("7\n");
  await untilWaiting(desk, 3);
  await desk.getByText("taps waiting").click();
  await desk.locator("#desk-waiting-taps li", { hasText: "New player" }).getByRole("button").click();
  await countOn(desk, "taps").toBe(1);
  await expect.poll(() => desk.locator(".desk-row").count()).toBe(2);
});
