import { expect, test } from "vitest";
import { PASSWORD, startApp } from "../../support/app.ts";
import { expectAccessible, PHONE, textOf } from "../../support/browser.ts";
import { cachesOn, countOn, enterBib, rowOf, startTablet, untilKept, untilWaiting } from "./support.ts";

const namesOn = (page) => page.locator(".desk-row .desk-who strong").allInnerTexts();

test("offline, the desk reopens and searches the whole roster as the server does", async () => {
  const { app, desk, cut } = await startTablet(
    async (app) => {
      for (let n = 100; n < 155; n++) await app.addPlayer({ bib: String(n) });
      await app.addPlayer({ name: "Søren <b>Ünal</b>", bib: "Z-07", team: "Élan", phone: "07700 900987" });
      await app.addPlayer({ name: "Jörg O’Brien-Иванов" });
      await app.addPlayer({ name: "Yan", bib: "", team: "Élan" });
    },
    { viewport: PHONE },
  );
  const yan = (await app.store.find("players", { name: "Yan" }))[0];
  await app.press(yan);
  await textOf(desk, "#count-waiting").toBe("1");
  await cut();
  await desk.goto(`/?checkpoint=${app.checkpoint.id}&filter=waiting`);
  await expect.poll(() => namesOn(desk)).toEqual(["Yan"]);
  await desk.getByRole("link", { name: "All" }).click();
  await desk.getByRole("link", { name: "Next" }).click();
  await expect.poll(() => namesOn(desk)).toHaveLength(10);

  for (const q of [
    "ZOE",
    "0042",
    "soren unal",
    "#10",
    "987",
    "z-7",
    "07700 900987",
    "nobody",
    "player",
    "o'brien",
    "joerg obrien",
    "ivanov",
    "elan",
  ]) {
    const { $ } = await app.admin.get(`/?${new URLSearchParams({ q })}`);
    const expected = $("#desk-rows .desk-who strong").toArray();
    await desk.getByRole("searchbox").fill(q);
    await desk.waitForURL((url) => url.searchParams.get("q") === q);
    expect(await namesOn(desk), q).toEqual(expected.map((name) => $(name).text()));
  }
  await desk.getByRole("button", { name: "Check in all of Élan" }).click();
  await untilWaiting(desk, 1);
  await expectAccessible(desk);
  await desk.getByRole("button", { name: "Menu" }).click();
  await desk.getByRole("link", { name: "Standings" }).click();
  await textOf(desk, "h1").toBe("No connection");
  await desk.getByRole("link", { name: "Go to the desk" }).click();
  await untilWaiting(desk, 1);
});

test("a connection that hangs counts as none", async () => {
  const { app, ada, zoe, desk, link } = await startTablet();
  link.set("hanging");
  await desk.getByRole("searchbox").fill("zoe");
  await expect.poll(() => namesOn(desk)).toEqual(["Zoë"]);
  await rowOf(desk, zoe).getByRole("button", { name: "Check in" }).click();
  await untilWaiting(desk, 1);
  await desk.goto("/");
  await rowOf(desk, ada).getByRole("button", { name: "Check in" }).click();
  await untilWaiting(desk, 2);
  link.set("up");
  await expect.poll(() => app.store.count("arrivals", { status: "pending" })).toBe(2);
});

test("a new release replaces the cached pages, and keeps the queue", async () => {
  const { desk, link, cut } = await startTablet();
  link.spoil = () => 503;
  await enterBib(desk, "1");
  await untilWaiting(desk, 1);
  link.release = "/assets/next";
  await desk.reload();
  await cachesOn(desk).toEqual(["desks:/assets/next", "files:/assets/next"]);
  await cut();
  await desk.reload();
  await untilWaiting(desk, 1);
  expect(await desk.locator("script").first().getAttribute("src")).toBe("/assets/next/desk.js");
});

test("signing out warns about waiting taps from any page, clears the roster, and keeps the taps", async () => {
  const { app, ada, desk, link } = await startTablet();
  link.spoil = () => 503;
  await enterBib(desk, "1");
  await untilWaiting(desk, 1);
  await desk.goto("/inbox");
  await desk.getByRole("button", { name: "Sign out" }).click();
  await textOf(desk, "main").toContain("holds 1 tap");
  await expectAccessible(desk);
  await desk.getByRole("button", { name: "Keep taps and sign out" }).click();
  await desk.waitForURL("**/login");
  await cachesOn(desk).toEqual([expect.stringMatching(/^files:/)]);
  await countOn(desk, "rosters").toBe(0);
  await countOn(desk, "rosterChanges").toBe(0);
  await countOn(desk, "taps").toBe(1);

  link.spoil = () => undefined;
  await desk.getByLabel("Username").fill("mo");
  await desk.getByLabel("Password").fill(PASSWORD);
  await desk.getByRole("button", { name: "Sign in", exact: true }).click();
  await expect.poll(() => app.statusOf(ada)).toBe("pending");
  await countOn(desk, "taps").toBe(0);
  await untilKept(desk);

  await desk.getByRole("button", { name: "Menu" }).click();
  await desk.getByRole("button", { name: "Sign out" }).click();
  await desk.waitForURL("**/login");
  await cachesOn(desk).toEqual([]);
  await countOn(desk, "rosters").toBe(0);
});

test("without script, a header clears the device, but never while it holds taps that are to be kept", async () => {
  const app = await startApp();
  async function signOut(waiting, fields) {
    const agent = await app.signIn("admin");
    if (waiting) await agent.jar.setCookie(`taps_waiting=${waiting}`, app.url);
    const { status, headers } = await agent.fetch("/logout", agent.form(fields));
    return [
      status,
      headers.get("clear-site-data"),
      (await agent.fetch("/device", { headers: { "x-requested-with": "desk" } })).status,
    ];
  }
  expect(await signOut(0, {})).toEqual([303, '"storage"', 401]);
  expect(await signOut(2, {})).toEqual([200, null, 200]);
  expect(await signOut(2, { taps: "keep" })).toEqual([303, null, 401]);
  expect(await signOut(2, { taps: "discard" })).toEqual([303, '"storage"', 401]);
  expect(await signOut(0, { _csrf: "wrong" })).toEqual([403, null, 200]);
  const lapsed = await app.visitor().fetch("/logout", { method: "POST" });
  expect(lapsed.headers.get("clear-site-data")).toBe('"storage"');
});

test("the manifest's icons exist, and what a device stores is for that desk's staff and holds no token", async () => {
  const app = await startApp();
  const { $ } = await app.admin.get("/");
  const manifest = await (await app.visitor().fetch($("link[rel=manifest]").attr("href"))).json();
  expect(manifest).toMatchObject({ start_url: "/", display: "standalone" });
  for (const { src } of manifest.icons)
    expect((await app.visitor().fetch(src)).headers.get("content-type")).toBe("image/png");

  const elsewhere = await app.addMarshal("mo", [await app.addCheckpoint()]);
  for (const part of ["roster", "stored"]) {
    const path = `/desk/${app.checkpoint.id}/${part}`;
    expect((await elsewhere.fetch(path)).status).toBe(403);
    const response = await app.admin.fetch(path);
    expect(response.status).toBe(200);
    expect(await response.text()).not.toContain(app.admin.csrf);
  }
});
