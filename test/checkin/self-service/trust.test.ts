import { describe, expect, test } from "vitest";
import { MINUTE, SECOND } from "../../../src/core/rules/time.ts";
import { goLive } from "../../messaging/support.ts";
import { Agent } from "../../support/agent.ts";
import { startApp } from "../../support/app.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startOwn } from "./support.ts";

async function start(options = {}) {
  const app = await startOwn({ trustPhones: true }, options);
  const ada = await app.addPlayer({ name: "Ada" });
  const phone = await app.trusted(ada);
  const mill = await app.addCheckpoint({ name: "Mill" });
  const confirm = (agent = phone, headers = {}) =>
    agent.fetch("/confirm", { ...agent.form({ phone: ada.phone.slice(1) }), headers });
  const button = async () =>
    (await app.admin.get(`/?checkpoint=${mill.id}`)).text(`#row-${ada.id} .desk-main`);
  return { app, ada, phone, mill, confirm, button };
}

describe.each(STORE_KINDS)("a trusted phone, on %s", (kind) => {
  test("takes eight checkpoints for one code and one text", async () => {
    const app = await startOwn({ trustPhones: true }, { kind });
    const ada = await app.addPlayer({ name: "Ada" });
    const phone = app.visitor();
    await app.enter(phone, ada, await app.codeAfter(ada.phone, () => app.mainButton(ada)));
    for (let n = 0; n < 7; n++) {
      const at = await app.addCheckpoint();
      await app.mainButton(ada, at);
      expect(await app.arrivalOf(ada, at)).toMatchObject({ status: "pending", delivery: "trusted" });
      const page = await app.ownPage(phone, ada);
      expect(page.$("form:not(.help) button")).toHaveLength(1);
      expect((await page.submit("I am here")).text(".verdict")).toContain(`Ada reached ${at.name}`);
    }
    await app.settled();
    expect((await app.arrivals()).map(({ via }) => via)).toEqual(["web", ...Array(7).fill("trusted")]);
    expect(
      app.simulator
        .thread(ada.phone)
        .map(({ kind }) => kind)
        .sort(),
    ).toEqual(["code", "text"]);
    expect(await app.store.find("outbox", {})).toEqual([]);
    const cost = await app.admin.get(`/games/${app.game.id}/cost`);
    expect([cost.text("#usage-code"), cost.text("#usage-text")]).toEqual(["Codes 1 1", "Texts 1 1"]);
  });

  test("records one arrival for presses at once, and is trusted after a restart", async () => {
    const { app, ada, phone, mill } = await start({ kind });
    await app.stop();
    const again = await startApp({ location: app.location });
    phone.base = again.url;
    await again.press(ada, { at: mill, delivery: "trusted" });
    const page = await phone.get("/verify/447700900001");
    for (const result of await Promise.all([page.submit("I am here"), page.submit("I am here")]))
      expect(result.text("h1")).toBe("You are checked in");
    expect(await again.store.count("activity", { checkpointId: mill.id, action: "confirmed" })).toBe(1);
  });
});

test("neither side can do it alone", async () => {
  const { app, ada, phone, mill, confirm } = await start();
  app.advance(3 * MINUTE);
  expect((await phone.post("/confirm", { phone: "447700900001" })).text("#problem")).toContain(
    "No marshal is waiting",
  );
  expect(await app.arrivals()).toHaveLength(1);

  await app.mainButton(ada, mill);
  const [linked, carded] = [await app.linked(ada), app.visitor()];
  await carded.get(`/card/${ada.linkKey}`);
  for (const other of [app.admin, app.visitor(), linked, carded])
    expect((await confirm(other)).status).toBe(403);
  expect((await app.ownPage(linked, ada)).text()).toContain(
    "Confirm in the browser where you last entered a code",
  );
  expect(await app.statusOf(ada, mill)).toBe("pending");
});

test("its cookie is signed and HttpOnly, and counts for no other number", async () => {
  const { app, ada, phone, mill, confirm } = await start();
  const cookie = (await phone.jar.getCookies(app.url)).find(({ key }) => key === "trusted");
  expect([cookie.httpOnly, cookie.sameSite, cookie.TTL() > 100 * 86_400_000]).toEqual([true, "lax", true]);
  const bo = await app.addPlayer();
  const bos = await app.trusted(bo);
  await app.mainButton(ada, mill);
  const signature = (await bos.jar.getCookies(app.url))
    .find(({ key }) => key === "trusted")
    .value.split(".")[1];
  const forged = new Agent(app.url, { cookie: `trusted=${cookie.value.split(".")[0]}.${signature}` });
  for (const other of [bos, forged]) expect((await confirm(other)).status).toBe(403);
});

test.each([
  [{ "sec-fetch-site": "cross-site" }, "pending"],
  [{ "sec-fetch-site": "same-site" }, "pending"],
  [{ origin: "https://rival.test" }, "pending"],
  [{ origin: "null" }, "pending"],
  [{ referer: "https://rival.test/page" }, "pending"],
  [{ "sec-fetch-site": "same-origin" }, "confirmed"],
])("a press with %j leaves it %s", async (headers, status) => {
  const { app, ada, phone, mill, confirm } = await start();
  await app.mainButton(ada, mill);
  expect((await confirm(phone, headers)).status).toBe(status === "pending" ? 403 : 303);
  expect(await app.statusOf(ada, mill)).toBe(status);
});

test("with no press, the main button turns to a code, which keeps the time and moves the trust", async () => {
  const { app, ada, mill, confirm, button } = await start();
  expect(await button()).toBe("Check in by their press");
  await app.mainButton(ada, mill);
  const { arrivedAt } = await app.arrivalOf(ada, mill);
  await app.mainButton(ada, mill);
  expect(await button()).toBe("Waiting for their press");
  app.advance(31 * SECOND);
  await expect.poll(async () => (await app.arrivalOf(ada, mill)).problem).toBe("no_press");
  expect(await button()).toBe("Send a code by web page");
  expect(app.codesTo(ada.phone)).toBe(1);

  const second = app.visitor();
  await app.enter(second, ada, await app.codeAfter(ada.phone, () => app.mainButton(ada, mill)));
  expect(await app.arrivalOf(ada, mill)).toMatchObject({ via: "web", arrivedAt });
  const cave = await app.addCheckpoint();
  await app.mainButton(ada, cave);
  expect([(await confirm()).status, await app.statusOf(ada, cave)]).toEqual([403, "pending"]);
  await confirm(second);
  expect(await app.statusOf(ada, cave)).toBe("confirmed");
});

test("a marshal can choose a code at once, and then a press will not do", async () => {
  const { app, ada, mill, confirm } = await start();
  await app.mainButton(ada, mill);
  await app.codeAfter(ada.phone, () => app.press(ada, { at: mill, delivery: "sms" }));
  await confirm();
  expect(await app.arrivalOf(ada, mill)).toMatchObject({ status: "pending", delivery: "sms" });
});

test("a tap waits ten minutes for its press", async () => {
  const { app, ada, mill, confirm } = await start();
  await app.mainButton(ada, mill);
  app.advance(10 * MINUTE + SECOND);
  await confirm();
  await expect.poll(() => app.statusOf(ada, mill)).toBe("expired");
  expect(await app.rowOf(ada, mill)).toContain("No press came");
});

test.each([
  [
    "revoking on the page",
    async (app, ada) => (await app.admin.get(`/games/${app.game.id}/players/${ada.id}`)).submit("Revoke"),
  ],
  ["revoking by the API", (app, ada) => app.api.delete(`${app.base}/players/${ada.id}/trust`)],
  ["a reset", (app) => app.admin.post(`/games/${app.game.id}/reset`)],
  [
    "a change of number, even back again",
    async (app, ada) => {
      for (const phone of ["07700 900555", ada.phone])
        await app.api.patch(`${app.base}/players/${ada.id}`, { phone });
    },
  ],
])("trust ends with %s", async (_, end) => {
  const { app, ada, mill, confirm } = await start();
  const read = async () => (await app.api.get(`${app.base}/players/${ada.id}/trust`)).body.trusted;
  expect(await read()).toBe(true);
  await end(app, ada);
  expect(await read()).toBe(false);
  await app.codeAfter(ada.phone, () => app.press(ada, { at: mill, delivery: "trusted" }));
  expect((await confirm()).status).toBe(403);
});

test("whoever is given a removed player's number gets none of their trust", async () => {
  const { app, ada, confirm } = await start();
  await app.api.delete(`${app.base}/players/${ada.id}`);
  await app.addPlayer({ phone: ada.phone });
  expect((await confirm()).status).toBe(403);
});

test("a code earns no trust by text, or in a game that has not asked for it", async () => {
  for (const trustPhones of [true, false]) {
    const app = await startOwn({ trustPhones });
    const ada = await app.addPlayer();
    if (trustPhones) await app.reply(ada.phone, await app.tap(ada));
    else await app.trusted(ada);
    expect([await app.statusOf(ada), await app.store.count("trusts", {})]).toEqual(["confirmed", 0]);
  }
});

test("a browser whose answer was lost gets its cookie by sending the code again, and no other does", async () => {
  const app = await startOwn({ trustPhones: true });
  const ada = await app.addPlayer();
  const [phone, rival] = [app.visitor(), app.visitor()];
  const page = await app.ownPage(phone, ada);
  const pin = await app.tap(ada);
  const lost = new Agent(app.url, { cookie: await phone.jar.getCookieString(app.url) });
  await lost.post("/check", { phone: "447700900001", pin });
  await app.enter(rival, ada, pin);
  await page.submit("", { pin });
  const cookies = (agent) => agent.jar.getCookieString(app.url);
  expect(await cookies(phone)).toContain("trusted=");
  expect(await cookies(rival)).not.toContain("trusted=");
});

test("trust from a rehearsal counts for nothing in live mode", async () => {
  const { app, ada, phone, mill, confirm } = await start();
  const live = await goLive(app);
  phone.base = live.url;
  await live.press(ada, { at: mill, delivery: "trusted" });
  expect([(await live.arrivalOf(ada, mill)).delivery, (await confirm()).status]).toEqual(["web", 403]);
});

test("each lap asks for a press of its own", async () => {
  const { app, ada, mill, confirm, button } = await start();
  await app.api.patch(app.base, { laps: 3 });
  for (const visit of [1, 2]) {
    await app.mainButton(ada, mill);
    expect(await button()).toBe("Waiting for their press");
    await confirm();
    expect((await app.arrivals()).at(-1)).toMatchObject({ visit, via: "trusted" });
    app.advance(5 * MINUTE);
  }
});

test("a press that never came costs neither the next lap nor a code, and is not asked for further on", async () => {
  const { app, ada, phone, mill, button } = await start();
  await app.api.patch(app.base, { laps: 3 });
  await app.mainButton(ada, mill);
  app.advance(5 * MINUTE);
  expect(await button()).toBe("Check in again by their press");
  await app.mainButton(ada, mill);
  await (await app.ownPage(phone, ada)).submit("I am here");
  expect((await app.arrivals()).slice(1)).toMatchObject([
    { status: "pending" },
    { visit: 2, via: "trusted" },
  ]);
  expect((await app.ownPage(phone, ada)).text("h1")).toBe("Ada");
});

test("once trust is revoked, a waiting row offers a code at once", async () => {
  const { app, ada, mill, button } = await start();
  await app.mainButton(ada, mill);
  await app.api.delete(`${app.base}/players/${ada.id}/trust`);
  expect(await button()).toBe("Send a code by web page");
});

test("a roster that swaps two numbers ends the trust of both", async () => {
  const { app } = await start();
  await app.trusted(await app.addPlayer({ name: "Bo" }));
  const text = "Name,Phone,Bib\nAda,07700 900002,1\nBo,07700 900001,2";
  await (await (await app.admin.get(`/games/${app.game.id}/roster`)).submit("Preview", { text })).submit(
    "Import",
  );
  expect(await app.store.count("trusts", {})).toBe(0);
});
