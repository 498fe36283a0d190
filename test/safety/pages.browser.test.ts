import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { countOn, startTablet } from "../checkin/offline/support.ts";
import {
  countTones,
  expectAccessible,
  LAPTOP,
  openPage,
  PHONE,
  textOf,
  untilLive,
} from "../support/browser.ts";
import { startSafety } from "./support.ts";

const HERE = {
  permissions: ["geolocation"],
  geolocation: { latitude: 54.4609, longitude: -3.0886, accuracy: 12 },
};

test("a call appears and sounds on a page that is otherwise still, and muting holds for that call alone", async () => {
  const app = await startSafety();
  const page = await openPage(app.admin, { viewport: PHONE });
  await page.addInitScript(countTones);
  await page.goto(`${app.pages}/course`);
  await untilLive(page);
  await page.fill("#name", "Half typed");
  await page.click("h1");
  const tones = () => page.evaluate(() => window.tones);
  await app.reply(app.ada.phone, "SOS at the ford");
  await textOf(page, "#calls").toMatch(/Call for help 1\s+#42 Ada/);
  await expect.poll(tones).toBeGreaterThan(0);
  expect([await page.title(), await page.inputValue("#name")]).toEqual([
    expect.stringContaining("Call for help"),
    "Half typed",
  ]);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Mute" }).click();
  await page.click(".call");
  await untilLive(page);
  await page.click("h1");
  await textOf(page, "#calls-sound").toBe("Unmute");
  expect(await tones()).toBe(0);
  await app.reply(app.bob.phone, "lost");
  await expect.poll(tones).toBeGreaterThan(0);
  await app.setStatus("closed");
  await page.getByRole("button", { name: "Acknowledge" }).click();
  await textOf(page, "#incident-state").toContain("Acknowledged");
  expect(await page.isVisible("#calls-sound")).toBe(false);
});

test("a hidden tab still learns of a call", async () => {
  const app = await startSafety();
  const page = await openPage(app.admin);
  await page.clock.install();
  await page.addInitScript(() => Object.defineProperty(document, "hidden", { value: true }));
  await page.goto("/account");
  await app.reply(app.ada.phone, "SOS");
  await page.clock.runFor(10_000);
  await expect.poll(() => page.title()).toContain("Call for help");
});

test.each([
  [HERE, "position was received", 54.4609],
  [{ permissions: [] }, "could not be sent", null],
])(
  "the player's button calls at once, and adds a position if allowed: %#",
  async (options, said, latitude) => {
    const app = await startSafety();
    const page = await openPage(app.visitor(), { viewport: PHONE, ...options });
    await page.goto(`/card/${app.ada.linkKey}`);
    await page.getByRole("button", { name: "Call for help" }).click();
    await textOf(page, "main").toContain(said);
    expect(await app.incidents()).toMatchObject([{ status: "open", player: app.ada.id, latitude }]);
    await expectAccessible(page);
  },
);

test("a desk with no connection keeps a call, says that nobody knows, and sends it first and once", async () => {
  const { app, ada, zoe, link, desk, cut } = await startTablet();
  await cut();
  await desk.reload();
  await desk.locator(`#row-${zoe.id} .desk-main`).click();
  await desk.getByRole("link", { name: "Incident" }).click();
  await desk.getByLabel("What has happened").fill("Collapsed");
  await desk.getByLabel("Who it is about").fill("1");
  await expectAccessible(desk);
  await desk.getByRole("button", { name: "Call for help" }).click();
  await textOf(desk, "#desk-unsent-call").toContain("nobody else knows");
  await countOn(desk, "taps").toBe(2);

  const savedBy = app.now();
  link.set("up");
  await textOf(desk, "#calls").toContain("Collapsed");
  await countOn(desk, "taps").toBe(0);
  const [incident, ...others] = await app.store.find("incidents", {});
  expect([incident, others]).toMatchObject([
    { kind: "help", playerId: ada.id, checkpointId: app.checkpoint.id },
    [],
  ]);
  expect(incident.openedAt).toBeLessThan(savedBy + 500);
  expect(incident.id < (await app.arrivalOf(zoe)).id).toBe(true);
  expect([await app.arrivalOf(ada), await desk.isVisible("#desk-unsent-call")]).toEqual([undefined, false]);
});

test("a marshal takes the checkpoint's position from the device", async () => {
  const app = await startSafety();
  const page = await openPage(app.marshal, HERE);
  await page.goto("/");
  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByRole("link", { name: "Put this checkpoint on the map" }).click();
  await page.getByRole("button", { name: "Use this device's position" }).click();
  await textOf(page, "#locate").toContain("about 12 m");
  await page.getByRole("button", { name: "Save" }).click();
  await textOf(page, "#desk-notice").toContain("saved");
  expect(await app.store.get("checkpoints", app.checkpoint.id)).toMatchObject({
    latitude: 54.4609,
    longitude: -3.0886,
  });
});

async function startTileServer() {
  const asked = [];
  const server = createServer(({ url, headers }, res) => {
    asked.push({ url, referer: headers.referer });
    res.writeHead(200, { "content-type": "image/png" }).end(readFileSync("public/icon-192.png"));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { asked, url: `http://127.0.0.1:${server.address().port}/{z}/{x}/{y}.png` };
}

test("over tiles, a checkpoint lies where its tile says, with the credit, a Referer and no tile that is not seen", async () => {
  const tiles = await startTileServer();
  const app = await startSafety({ env: { MAP_TILES: tiles.url, MAP_ATTRIBUTION: "© Our <own> tiles" } });
  const [latitude, longitude] = [54.4609, -3.0886];
  await app.put("checkpoints", { ...app.checkpoint, latitude, longitude });
  await app.addCheckpoint({ latitude: 54.48, longitude: -3.05 });
  const page = await openPage(app.admin, { viewport: LAPTOP });
  await page.goto(`${app.pages}/map`);
  await untilLive(page);
  await page.waitForFunction(
    () =>
      document.querySelector(".leaflet-tile") &&
      !document.querySelector(".leaflet-tile:not(.leaflet-tile-loaded)"),
  );
  await textOf(page, ".leaflet-control-attribution").toBe("© Our <own> tiles");
  expect(new Set(tiles.asked.map(({ referer }) => referer))).toEqual(new Set([`${app.url}/`]));

  const boxOf = (selector: string) => page.locator(selector).first().boundingBox();
  const view = await boxOf("#map-tiles");
  for (const { url } of tiles.asked) {
    const { x, y, width, height } = await boxOf(`img[src$="${url}"]`);
    const apart = Math.max(
      x - view.x - view.width,
      view.x - x - width,
      y - view.y - view.height,
      view.y - y - height,
    );
    expect(apart, url).toBeLessThan(2);
  }
  const zoom = Number(tiles.asked[0].url.split("/")[1]);
  const across = ((longitude + 180) / 360) * 2 ** zoom;
  const down = ((1 - Math.log(Math.tan(Math.PI / 4 + (latitude * Math.PI) / 360)) / Math.PI) / 2) * 2 ** zoom;
  const tile = await boxOf(`img[src$="/${zoom}/${Math.floor(across)}/${Math.floor(down)}.png"]`);
  const marker = await boxOf("#map-tiles .map-station");
  expect(Math.abs(marker.x + marker.width / 2 - tile.x - (across % 1) * tile.width)).toBeLessThan(3);
  expect(Math.abs(marker.y + marker.height / 2 - tile.y - (down % 1) * tile.height)).toBeLessThan(3);

  const before = tiles.asked.length;
  await app.press(app.ada);
  await expect.poll(() => page.locator("#map-tiles .map-count").count()).toBe(1);
  expect(tiles.asked).toHaveLength(before);
  await expectAccessible(page);
  expect((await app.admin.fetch("/")).headers.get("content-security-policy")).not.toContain("127.0.0.1");
});
