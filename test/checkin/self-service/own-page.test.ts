import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { MINUTE } from "../../../src/core/rules/time.ts";
import { scan, startOwn } from "./support.ts";

test("a player's page says what to do next, with their clue, progress, time left and place", async () => {
  const app = await startOwn({ trustPhones: true, timeLimitMinutes: 60 });
  const [ada, bo] = [await app.addPlayer({ name: "Ada", team: "Owls" }), await app.addPlayer()];
  const [oak, home] = [
    await app.addPost({ clue: "Go downhill" }),
    await app.addPost({ name: "Hut", kind: "finish" }),
  ];
  const next = async (agent) => (await app.ownPage(agent, ada)).text("#next");
  expect(await next(await app.linked(ada))).toBe(
    "What next Go to your first checkpoint. Tell the marshal when you arrive.",
  );

  await scan(await app.trusted(bo), oak);
  const phone = await app.trusted(ada);
  app.advance(20 * MINUTE);
  expect(await next(phone)).toMatch(
    /Go on to your next checkpoint. Scan the sign.*Time left, until \d\d:\d\d39 min Place2 of 2Your team's place2 of 2$/,
  );
  const page = await scan(phone, oak);
  expect(page.text()).toMatch(/Follow your clue.*Go downhill.*2 of 3 checkpoints/);
  expect(page.html).not.toContain("Hut");
  await app.api.patch(app.base, { nameNext: true });
  app.advance(45 * MINUTE);
  expect(await next(phone)).toMatch(/Go to Hut.*Time ran out at/);
  expect((await scan(phone, home)).text("#next")).toBe(
    "What next You have finished. Well done! Place1 of 2Your team's place1 of 2",
  );
});

test.each([
  ["fr", "Je suis là"],
  ["es", "Estoy aquí"],
  ["de", "Ich bin hier"],
])("in %s, every new page is whole and in that language", async (locale, button) => {
  const app = await startOwn({ trustPhones: true, joinOpen: true, locale, timeLimitMinutes: 60 });
  const ada = await app.addPlayer();
  const post = await app.addPost({
    question: "?",
    answers: ["a"],
    latitude: 1,
    longitude: 1,
    radiusMetres: 9,
  });
  const phone = await app.trusted(ada);
  await app.mainButton(ada, await app.addCheckpoint());
  const waiting = await app.ownPage(phone, ada);
  const pages = [
    waiting,
    await waiting.submit(button),
    await phone.post(post.postUrl, { answer: "b" }),
    await phone.post(post.postUrl, { answer: "a", latitude: 2, longitude: 2 }),
    await app.visitor().get(post.postUrl),
    await app.visitor().get(app.shown.joinUrl),
    await app.visitor().post(post.postUrl, { phone: ada.phone }),
  ];
  for (const page of pages) {
    expect(page.$("html").attr("lang"), page.path).toBe(locale);
    expect(page.text("main"), page.path).not.toMatch(/undefined|null|\{\w+\}|\bthe\b|\byour\b/i);
  }
});

test("with thirty long clues behind them, each page is one request under 6 KB", async () => {
  const app = await startOwn({
    trustPhones: true,
    joinOpen: true,
    order: "any",
    timeLimitMinutes: 60,
    locale: "de",
  });
  const ada = await app.addPlayer({ team: "Owls" });
  const phone = await app.trusted(ada);
  const noise = (length: number) => randomBytes(length).toString("base64").slice(0, length);
  const posts = [];
  for (let n = 0; n < 30; n++) {
    posts.push(
      await app.addPost({ name: noise(40), clue: noise(500), latitude: 1, longitude: 1, radiusMetres: 50 }),
    );
    await phone.post(posts[n].postUrl);
  }
  const pages = [
    await app.ownPage(phone, ada),
    await phone.get("/result/447700900001"),
    await phone.get(posts[0].postUrl),
    await phone.get(app.shown.joinUrl),
  ];
  for (const { $, html, path, response } of pages) {
    expect($("[src], link:not([href^='data:'])"), path).toHaveLength(0);
    expect(gzipSync(html, { level: 1 }).length + [...response.headers].join().length, path).toBeLessThan(
      6000,
    );
  }
  expect(pages[0].text()).toContain(posts[29].clue);
  const all = await phone.get(pages[0].$("a[href*=all]").attr("href"));
  for (const { clue } of posts) expect(all.text()).toContain(clue);
});

test("in any order, the finish is not among those to choose from", async () => {
  const app = await startOwn({ order: "any", nameNext: true });
  const ada = await app.addPlayer();
  for (const details of [{}, { name: "Hut", kind: "finish" }]) await app.addPost(details);
  expect((await app.ownPage(await app.linked(ada), ada)).text("#next")).toMatch(
    /in any order: [^,]+, Oak\. When you arrive, scan the sign or tell the marshal\. Leave the finish until last\.$/,
  );
});
