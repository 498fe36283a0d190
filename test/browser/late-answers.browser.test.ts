import { expect, test } from "vitest";
import { newPlayer } from "../../src/platform/new-player.ts";
import { enterBib, rowOf } from "../checkin/offline/support.ts";
import { startGame } from "../checkin/support.ts";
import { openPage, textOf, untilLive } from "../support/browser.ts";

async function openDesk(settings = {}) {
  const app = await startGame(settings);
  const ada = await app.addPlayer({ name: "Ada", bib: "1" });
  const zoe = await app.addPlayer({ name: "Zoë", bib: "2" });
  // Requests that pass through a service worker cannot be held.
  const desk = await openPage(app.admin, { serviceWorkers: "block" });
  await desk.goto("/");
  await untilLive(desk);
  await desk.waitForSelector("body[data-roster=kept]");
  return { app, ada, zoe, desk };
}

/** The server answers the next such request at once, but the page hears nothing until `release`. */
async function holdAnswer(page, matches: (url: URL) => boolean) {
  const held = { release: undefined };
  // The page must not give up waiting, however slow the machine is.
  await page.evaluate(() => {
    AbortSignal.timeout = () => new AbortController().signal;
  });
  await page.route(
    matches,
    async (route) => {
      const response = await route.fetch();
      held.release = () => route.fulfill({ response });
    },
    { times: 1 },
  );
  return async () => {
    await expect.poll(() => held.release).toBeDefined();
    return held.release;
  };
}

test("a row that is slow to come after a tap does not cover a newer one", async () => {
  const { app, ada, desk } = await openDesk();
  const untilHeld = await holdAnswer(desk, (url) => url.searchParams.get("ids") === ada.id);
  await enterBib(desk, "1");
  const release = await untilHeld();
  await expect.poll(() => app.statusOf(ada)).toBe("pending");
  await app.reply(ada.phone, app.simulator.lastCode(ada.phone));
  await textOf(desk, `#row-${ada.id}`).toContain("Confirmed");
  await release();
  await textOf(desk, "#desk-notice").toContain("is recorded");
  expect(await rowOf(desk, ada).innerText()).toContain("Confirmed");
});

test("nor does a search that is slow to come", async () => {
  const { app, ada, desk } = await openDesk();
  const untilHeld = await holdAnswer(desk, (url) => url.searchParams.get("q") === "ada");
  await desk.getByRole("searchbox").fill("ada");
  const release = await untilHeld();
  await app.reply(ada.phone, await app.tap(ada));
  await textOf(desk, `#row-${ada.id}`).toContain("Confirmed");
  await release();
  await expect.poll(() => desk.locator(".desk-row").count()).toBe(1);
  expect(await rowOf(desk, ada).innerText()).toContain("Confirmed");
});

test("nor the answer to Call now", async () => {
  const { app, ada, desk } = await openDesk({ voiceFallback: true });
  const code = await app.tap(ada);
  const untilHeld = await holdAnswer(desk, (url) => url.pathname.endsWith("/call"));
  await textOf(desk, `#row-${ada.id}`).toContain("Call at");
  await rowOf(desk, ada).getByRole("link", { name: "more" }).click();
  await desk.getByRole("button", { name: "Call now" }).click();
  const release = await untilHeld();
  await app.reply(ada.phone, code);
  await textOf(desk, `#row-${ada.id}`).toContain("Confirmed");
  await release();
  await textOf(desk, "#desk-notice").toContain("Calling Ada");
  expect(await rowOf(desk, ada).innerText()).toContain("Confirmed");
});

test("nor the rows that a desk asks for after a change too large to push", async () => {
  const { app, ada, zoe, desk } = await openDesk();
  const untilHeld = await holdAnswer(desk, (url) => url.pathname.endsWith("/rows"));
  await app.store.transact(async (tx) => {
    tx.put("players", { ...zoe, name: "Zoë Late" });
    for (let bib = 100; bib < 150; bib++) {
      tx.put("players", newPlayer(app.game.id, { ...zoe, name: "Walker", bib: `${bib}`, phone: null }));
    }
  });
  const release = await untilHeld();
  await app.reply(ada.phone, await app.tap(ada));
  await textOf(desk, `#row-${ada.id}`).toContain("Confirmed");
  await release();
  await textOf(desk, `#row-${zoe.id}`).toContain("Zoë Late");
  expect(await rowOf(desk, ada).innerText()).toContain("Confirmed");
});
