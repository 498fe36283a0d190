import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { otherThan, PASSWORD, startApp } from "../support/app.ts";

const NOT_PLAYING = { phone: "+447700900999" };

test("a stranger sees the same pages for a player's number as for any other", async () => {
  const app = await startApp();
  const ada = await app.addPlayer({ name: "Ada" });
  const wrong = otherThan(await app.tap(ada));
  async function seenFor({ phone }) {
    const stranger = app.visitor();
    const digits = phone.slice(1);
    const pages = [
      await stranger.get(`/verify/${digits}?k=guess`),
      await stranger.get(`/result/${digits}`),
      await app.enter(stranger, { phone }, wrong),
    ];
    return pages.map(({ status, html }) => [status, html.replaceAll(digits, "")]);
  }
  expect(await seenFor(ada)).toEqual(await seenFor(NOT_PLAYING));
  await app.reply(ada.phone, app.simulator.lastCode(ada.phone));
  expect(await seenFor(ada)).toEqual(await seenFor(NOT_PLAYING));
});

test("strangers get two tries between them, and the player keeps the third", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  const code = await app.tap(ada);
  await Promise.all(Array.from({ length: 6 }, () => app.enter(app.visitor(), ada, otherThan(code))));
  expect(app.simulator.calls.filter(({ call }) => call === "check")).toHaveLength(2);
  expect((await app.enter(await app.linked(ada), ada, code)).text("h1")).toBe("You are checked in");
});

test("the right code shows that arrival and its clue, but not the player's progress", async () => {
  const app = await startApp();
  const ada = await app.addPlayer({ name: "Ada" });
  const [mill] = [
    await app.addCheckpoint({ name: "Mill", clue: "Follow the river" }),
    await app.addCheckpoint({ name: "Cave", clue: "Look up" }),
  ];
  const code = await app.tap(ada, { at: mill });
  expect((await (await app.linked(ada)).get("/verify/447700900001")).html).not.toContain("river");
  const page = await app.enter(app.visitor(), ada, code);
  expect(page.text()).toMatch(/Ada reached Mill.*Follow the river/);
  expect(page.text()).not.toContain("progress");
  const own = await (await app.linked(ada)).get("/verify/447700900001");
  expect(own.text()).toMatch(/Follow the river.*1 of 3 checkpoints.*Mill/);
  expect(own.html).not.toMatch(/Cave|Look up/);
});

test("correcting a number takes the link and the code back from the wrong one", async () => {
  const app = await startApp();
  const ada = await app.addPlayer({ name: "Ada" });
  const code = await app.tap(ada);
  await (await app.admin.get(`/games/${app.game.id}/players/${ada.id}`)).submit("Save", {
    phone: "07700 900555",
  });
  await app.enter(app.visitor(), ada, code);
  expect(await app.statusOf(ada)).toBe("expired");
  expect((await app.visitor().get(`/verify/447700900555?k=${ada.linkKey}`)).html).not.toContain("Ada");
});

test("a crowd's failures from one address never shut out a player with their link", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  const code = await app.tap(ada);
  const guess = () =>
    app.visitor().fetch("/check", {
      method: "POST",
      body: new URLSearchParams({ phone: "447700900999", pin: "123456" }),
    });
  for (let n = 0; n < 100; n++) expect((await guess()).status).toBe(303);
  expect((await guess()).status).toBe(429);
  expect((await app.enter(await app.linked(ada), ada, code)).text("h1")).toBe("You are checked in");
});

test("the code page has no script, loads nothing, and is under 6 KB compressed", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  await app.tap(ada);
  const page = await (await app.linked(ada)).get("/verify/447700900001");
  expect(page.$("script, [src], link:not([href^='data:'])")).toHaveLength(0);
  expect(page.$("#pin").attr()).toMatchObject({
    type: "text",
    inputmode: "numeric",
    autocomplete: "one-time-code",
  });
  expect(page.response.headers.get("content-encoding")).toBe("gzip");
  expect(gzipSync(page.html, { level: 1 }).length).toBeLessThan(6000);
});

test("logs are JSON, and hold no code, key, password or number", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  app.simulator.fail("start", "500");
  const code = await app.tap(ada);
  app.simulator.fail("check", "401");
  await app.enter(await app.linked(ada), ada, code);
  await app.reply(ada.phone, code);
  app.services.log.error(
    { err: Object.assign(new Error(`No row for ${ada.phone}`), { config: { code } }) },
    "A bug",
  );
  const said = JSON.stringify(app.logs.map((line) => ({ ...JSON.parse(line), pid: 0 })));
  expect(said).toContain("vonage_credentials");
  for (const secret of [code, ada.linkKey, "7700900001", PASSWORD, app.admin.csrf, "eyJ"])
    expect(said).not.toContain(secret);
});
