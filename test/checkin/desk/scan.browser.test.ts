import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encode } from "uqr";
import { expect, onTestFinished, test } from "vitest";
import { playerLink } from "../../../src/checkin/arrivals/player-texts.ts";
import { countTones, expectAccessible, textOf } from "../../support/browser.ts";
import { launchChromium } from "../../support/chromium.ts";
import { newLocation } from "../../support/postgres.ts";
import { countOn, rowOf, startTablet, untilWaiting } from "../offline/support.ts";

const [WIDTH, HEIGHT] = [640, 480];

/** A grey picture of a card held askew, or of nothing. */
function frameOf(text: string | null) {
  const { data } = text === null ? { data: [] } : encode(text, { ecc: "M" });
  const [cos, sin] = [Math.cos(0.3) / 6, Math.sin(0.3) / 6];
  const picture = Buffer.alloc(WIDTH * HEIGHT * 1.5, 128);
  for (let n = 0; n < WIDTH * HEIGHT; n++) {
    const [x, y] = [(n % WIDTH) - WIDTH / 2, Math.floor(n / WIDTH) - HEIGHT / 2];
    const [column, row] = [x * cos + y * sin, y * cos - x * sin].map((at) =>
      Math.floor(at + data.length / 2),
    );
    picture[n] = data[row]?.[column] ? 70 : 180;
  }
  return Buffer.concat([Buffer.from("FRAME\n"), picture]);
}

/** A tablet whose camera sees these, two a second, round and round. */
async function startCamera(scenes, args = ["--use-fake-ui-for-media-stream"]) {
  const film = join((await newLocation("lowdb")).dataDir, "camera.y4m");
  const own = await launchChromium([
    ...args,
    "--use-fake-device-for-media-stream",
    `--use-file-for-fake-video-capture=${film}`,
  ]);
  onTestFinished(() => own.close());
  return startTablet(
    async (app, page) => {
      const frames = (await scenes(app)).map(frameOf);
      writeFileSync(
        film,
        Buffer.concat([Buffer.from(`YUV4MPEG2 W${WIDTH} H${HEIGHT} F2:1 Ip A1:1 C420\n`), ...frames]),
      );
      await page.addInitScript(countTones);
      await page.addInitScript(countPictures);
    },
    { own, viewport: { width: 375, height: 667 } },
  );
}

function countPictures() {
  const { postMessage } = Worker.prototype;
  window.pictures = 0;
  Worker.prototype.postMessage = function (...message) {
    window.pictures++;
    postMessage.apply(this, message);
  };
}

const cardOf = (app, player) => playerLink(app.services.site, player);
const named = async (app, name) => (await app.store.find("players", { name }))[0];
const tones = (desk) => desk.evaluate(() => window.tones);

test("the camera taps a card once while it is in view, with a sound and the name, on a desk opened offline", async () => {
  const { app, ada, desk, link, cut } = await startCamera(async (app) => {
    const card = cardOf(app, await named(app, "Ada"));
    return [card, card, null];
  });
  await cut();
  await desk.reload();
  await desk.getByRole("button", { name: "Scan a card" }).click();
  await textOf(desk, "#desk-scanned").toBe("1 Ada");
  await untilWaiting(desk, 1);
  await expectAccessible(desk);
  await desk.waitForFunction(() => window.pictures > 60);
  expect(await tones(desk)).toBe(1);

  link.set("up");
  await expect.poll(() => app.statusOf(ada)).toBe("pending");
  expect(link.taps).toHaveLength(1);
  const track = await desk.evaluateHandle(() => document.querySelector("video").srcObject.getTracks()[0]);
  await desk.getByRole("button", { name: "Scan a card" }).click();
  await expect.poll(() => track.evaluate(({ readyState }) => readyState)).toBe("ended");
});

test("another QR code checks nobody in", async () => {
  const { desk, link } = await startCamera(async () => ["42"]);
  await desk.getByRole("button", { name: "Scan a card" }).click();
  await textOf(desk, "#desk-notice").toContain("not a player's card");
  await textOf(desk, "#desk-scanned").toBe("Not checked in");
  expect(link.taps).toEqual([]);
});

test("a camera that is refused says so", async () => {
  const { desk } = await startCamera(async () => [null], ["--use-fake-ui-for-media-stream=deny"]);
  await desk.getByRole("button", { name: "Scan a card" }).click();
  await textOf(desk, "#desk-notice").toContain("The camera is not allowed");
  expect(await desk.getByRole("button", { name: "Scan a card" }).getAttribute("aria-pressed")).toBe("false");
});

test("a scanner that types works wherever the focus is, and its link is kept nowhere", async () => {
  const { app, ada, zoe, desk, link, cut } = await startTablet((app) =>
    app.addPlayer({ name: "Cy", phone: "", noPhone: true }),
  );
  const cy = await named(app, "Cy");
  const asked = [];
  desk.on("request", (request) => asked.push(request.url() + request.postData()));
  await cut();
  await rowOf(desk, zoe).getByRole("button").focus();
  await desk.keyboard.type(cardOf(app, ada).slice(0, -3));
  await desk.waitForTimeout(400);
  await desk.keyboard.type(`${ada.linkKey.slice(-3)}\n`);
  await textOf(desk, "#desk-scanned").toBe("1 Ada");
  await desk.keyboard.type(cardOf(app, cy));
  await textOf(desk, "#desk-scanned").toContain("Cy");
  await untilWaiting(desk, 2);
  await desk.keyboard.type(`${app.url}/card/aB3dE5gH7jK9mN\n`);
  await textOf(desk, "#desk-notice").toContain("not on this device's list. The time is noted");
  await desk.getByRole("button", { name: "Give bibs" }).click();
  await desk.locator("#desk-kept [name=bib]:focus").waitFor();
  const notedBy = Date.now();
  await desk.keyboard.type(`${cardOf(app, zoe)}\n`);
  await textOf(desk, "#desk-scanned").toBe("042 Zoë");
  await desk.keyboard.press("Escape");
  await desk.getByLabel("Name", { exact: true }).fill("Half ");
  await desk.keyboard.type(`${cardOf(app, ada)}\n`);
  await textOf(desk, "#desk-scanned").toBe("1 Ada");
  expect(await desk.getByLabel("Name", { exact: true }).inputValue()).toBe("Half ");

  const { origins } = await desk.context().storageState({ indexedDB: true });
  const stored = await (await app.admin.fetch(`/desk/${app.checkpoint.id}/stored`)).text();
  const kept = JSON.stringify([origins, stored, asked, desk.url()]);
  expect(kept).toContain("Zoë");
  for (const { linkKey } of [ada, zoe, cy]) expect(kept).not.toContain(linkKey.slice(0, 8));
  link.set("up");
  await countOn(desk, "taps").toBe(0);
  expect((await app.store.find("arrivals", {})).map(({ playerId }) => playerId)).toEqual([
    ada.id,
    cy.id,
    zoe.id,
  ]);
  expect((await app.arrivalOf(zoe)).arrivedAt).toBeLessThan(notedBy);
  expect((await app.arrivalOf(cy)).via).toBe("witnessed");
});

test("what a device keeps of a card opens no page", async () => {
  const { app, ada } = await startTablet();
  const [{ card }] = (await app.admin.json("GET", `/desk/${app.checkpoint.id}/roster`)).body;
  const page = (key) => app.visitor().get(`/card/${key}`);
  expect([(await page(ada.linkKey)).status, (await page(card)).status]).toEqual([200, 404]);
});

test("a card printed by the first release is read, even before the device has the roster", async () => {
  const backup = JSON.parse(
    readFileSync(new URL("../../samples/format-1/backup.json", import.meta.url), "utf8"),
  );
  const { linkKey, phone } = backup.tables.players.find((player) => player.phone);
  const { app, ada, desk } = await startTablet();
  await desk.route("**/rows?*", (route) => route.abort());
  await desk.route("**/roster", (route) => route.abort());
  await desk.route("**/live", () => undefined);
  await desk.reload();
  await app.put("players", { ...ada, linkKey });
  await desk.keyboard.type(`https://race.example/verify/${phone.slice(1)}?k=${linkKey}\n`);
  await textOf(desk, "#desk-scanned").toBe("1 Ada");
  await expect.poll(() => app.statusOf(ada)).toBe("pending");
});
