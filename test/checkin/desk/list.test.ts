import { describe, expect, test } from "vitest";
import { newPlayer } from "../../../src/platform/new-player.ts";
import { startApp } from "../../support/app.ts";
import { STORE_KINDS } from "../../support/postgres.ts";

const namesOn = (page) =>
  page
    .$("li[id^=row-] .desk-who strong")
    .map((_, name) => page.$(name).text())
    .get();

describe.each(STORE_KINDS)("the desk, on %s", (kind) => {
  test("counts and filters agree", async () => {
    const app = await startApp({ kind });
    const [ada, bea, cy, , eve] = await Promise.all(
      ["Ada", "Bea", "Cy", "Dot", "Eve"].map((name) => app.addPlayer({ name })),
    );
    await app.reply(ada.phone, await app.tap(ada));
    await app.tap(bea);
    app.simulator.fail("start", "422");
    await app.press(cy);
    await app.put("players", { ...eve, withdrawn: true });
    await app.settled();
    for (const [filter, name] of Object.entries({
      confirmed: "Ada",
      waiting: "Bea",
      attention: "Cy",
      expected: "Dot",
    })) {
      const page = await app.admin.get(`/?filter=${filter}`);
      expect([namesOn(page), page.text(`#count-${filter}`)]).toEqual([[name], "1"]);
    }
  });

  test("finds by name, accents aside, by bib and by the end of a number", async () => {
    const app = await startApp({ kind });
    await app.addPlayer({ name: "Zoë Müller", bib: "007", phone: "07700 900123" });
    await app.addPlayer({ name: "100% _Łukasz_", bib: "123", phone: "07700 900456" });
    const found = async (q) => namesOn(await app.admin.get(`/?q=${encodeURIComponent(q)}`));
    for (const q of ["zoe", "MULLER zo", "7", "#07", "900123", "07700 900123"])
      expect(await found(q), q).toEqual(["Zoë Müller"]);
    for (const q of ["lukasz", "%", "_", "456"]) expect(await found(q), q).toEqual(["100% _Łukasz_"]);
    expect(await found("123")).toEqual(["100% _Łukasz_", "Zoë Müller"]);
  });

  test("pages in bib order", async () => {
    const app = await startApp({ kind });
    await app.store.transact(async (tx) => {
      for (let n = 120; n > 0; n--)
        tx.put(
          "players",
          newPlayer(app.game.id, { name: `P${n}`, phone: null, bib: `${n}`, team: null, locale: null }),
        );
    });
    const names = [];
    for (let path = "/?filter=expected"; path; ) {
      const page = await app.admin.get(path);
      names.push(...namesOn(page));
      path = page.$("a[rel=next]").attr("href");
    }
    expect(names).toEqual(Array.from({ length: 120 }, (_, n) => `P${n + 1}`));
  });
});

test("names who a team still needs, and taps the rest at once", async () => {
  const app = await startApp();
  const [ada, bea, cy, dot] = await Promise.all(
    ["Ada", "Bea", "Cy", "Dot"].map((name) => app.addPlayer({ name, team: "Owls" })),
  );
  await app.put("players", { ...dot, withdrawn: true });
  await app.tap(ada);
  expect(await app.rowOf(ada)).toMatch(/needs Bea, Cy(?!,)/);
  await (await app.admin.get("/?q=owls")).submit("Check in all of Owls");
  expect((await app.arrivalOf(bea)).arrivedAt).toBe((await app.arrivalOf(cy)).arrivedAt);
  expect(await app.arrivalOf(dot)).toBeUndefined();
});

test("a form keeps to its own checkpoint after another tab has switched", async () => {
  const app = await startApp();
  const [ada, second] = [await app.addPlayer(), await app.addCheckpoint()];
  const firstTab = await app.admin.get("/");
  await app.admin.get(`/?checkpoint=${second.id}`);
  await firstTab.submit("Go", { q: "001" });
  expect(await app.store.find("arrivals", { playerId: ada.id })).toMatchObject([
    { checkpointId: app.checkpoint.id },
  ]);
});
