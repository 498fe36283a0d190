import { expect, test } from "vitest";
import { textOf } from "../../support/browser.ts";
import { countOn, enterBib, rowOf, startTablet, untilWaiting } from "./support.ts";

/** Keeps the device's storage busy, as a slow tablet's is, until the function that this gives is called. */
async function holdStorage(page) {
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        globalThis.holding = true;
        indexedDB.open("desk").onsuccess = ({ target }) => {
          const shelf = target.result.transaction("taps", "readwrite").objectStore("taps");
          const keepBusy = () => {
            resolve();
            if (globalThis.holding) shelf.count().onsuccess = keepBusy;
          };
          shelf.count().onsuccess = keepBusy;
          target.result.close();
        };
      }),
  );
  return () => page.evaluate(() => Reflect.deleteProperty(globalThis, "holding"));
}

const noticeOn = (page) => page.locator("#desk-notice").textContent();

test("a tap that is slow to be saved does not cover the warning about a later one", async () => {
  const { desk, cut } = await startTablet();
  await cut();
  const release = await holdStorage(desk);
  await enterBib(desk, "42");
  await enterBib(desk, "Cy");
  await textOf(desk, "#desk-notice").toContain("Nobody was checked in: “Cy”");
  await release();
  await untilWaiting(desk, 1);
  expect(await noticeOn(desk)).toContain("Nobody was checked in: “Cy”");

  await enterBib(desk, "1");
  await textOf(desk, "#desk-notice").toBe("Saved on this device: Ada (1).");
});

test("nor does an undo that is slow to be saved", async () => {
  const { ada, desk, cut } = await startTablet();
  await cut();
  await enterBib(desk, "1");
  await untilWaiting(desk, 1);
  await rowOf(desk, ada).getByRole("link", { name: "More" }).click();
  await desk.getByRole("dialog").waitFor();
  const release = await holdStorage(desk);
  await desk.getByRole("button", { name: "Undo this tap" }).click();
  await enterBib(desk, "Cy");
  await textOf(desk, "#desk-notice").toContain("Nobody was checked in: “Cy”");
  await release();
  await countOn(desk, "taps").toBe(0);
  await desk.locator("#desk-tray").waitFor({ state: "hidden" });
  expect(await noticeOn(desk)).toContain("Nobody was checked in: “Cy”");
});
