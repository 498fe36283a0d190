import { expect, test } from "vitest";
import { startGame } from "../organise/games/support.ts";
import { STORE_KINDS } from "../support/postgres.ts";

const rowsOn = (page) =>
  page
    .$("tbody tr")
    .toArray()
    .map((row) => page.text(row).replace(/^.*?\d\d:\d\d:\d\d /, ""));

test.each(STORE_KINDS)(
  "activity says who did what, newest first, by player or checkpoint, on %s",
  async (kind) => {
    const app = await startGame({ kind });
    const mill = await app.addCheckpoint({ name: "Mill" });
    const [zoe, zoran] = [await app.addPlayer({ name: "Zoë" }), await app.addPlayer({ name: "Zoran" })];
    await app.reply(zoe.phone, await app.tap(zoe, { by: await app.addMarshal("mo") }));
    await app.witness(zoran, mill);

    const all = await app.open("/activity");
    expect(rowsOn(await all.submit("Filter", { q: "zoe" }))).toEqual([
      "Zoë Confirmed By text Zoë Checkpoint 1",
      "mo Tapped Zoë Checkpoint 1",
      "admin Added the player Zoë",
    ]);
    expect(rowsOn(await all.submit("Filter", { checkpoint: mill.id }))).toEqual([
      "admin Witnessed No signal Zoran Mill",
    ]);
    expect(rowsOn(await all.submit("Filter", { q: "001", checkpoint: mill.id }))).toEqual([]);
    const choice = await all.submit("Filter", { q: "zo" });
    expect(choice.text("h2 + .cluster")).toMatch(/^#1 Zoë ?#2 Zoran$/);
    expect((await all.submit("Filter", { q: "nobody" })).text(".empty")).toContain("Nobody matches");

    await app.admin.post(`${app.base}/players/${zoran.id}/remove`);
    expect((await app.open(`/activity?player=${zoran.id}`)).text("#filtered")).toContain("Only Zoran");
  },
);

test("activity is paged", async () => {
  const app = await startGame();
  for (let n = 0; n < 55; n++) await app.addPlayer();
  const first = await app.open("/activity");
  expect(rowsOn(first)).toHaveLength(50);
  expect(rowsOn(await app.admin.get(first.$("a[rel=next]").attr("href")))[0]).toBe(
    "admin Added the player Player 5",
  );
});
