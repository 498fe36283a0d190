import { describe, expect, test } from "vitest";
import { newPlayer } from "../../../src/platform/new-player.ts";
import { MINUTE, startRace } from "../../results/support.ts";
import { STORE_KINDS } from "../../support/postgres.ts";

/** Three have been all the way, ten minutes to a leg. It is now minute 120. */
async function startField(options = {}) {
  const app = await startRace({ ...options, game: { order: "fixed", ...options.game } });
  const hhmm = (minutes: number) => new Date(app.at(minutes)).toISOString().slice(11, 16);
  async function enter(name: string, times: number[], details = {}) {
    const player = await app.addPlayer({ name, ...details });
    for (const [place, minutes] of times.entries())
      if (minutes !== null) await app.seen(player, place, minutes);
    return player;
  }
  async function rows(place: number, query = "") {
    const page = await app.admin.get(`/?checkpoint=${app.stops[place].id}${query}`);
    return page
      .$("#desk-rows > li")
      .toArray()
      .map(
        (row) =>
          `${page.$(row).find(".desk-who strong").text()}:${page.$(row).find(".desk-state strong").text()}`,
      );
  }
  /** As a device with no connection sorts them. */
  async function offline(place: number) {
    const { body } = await app.admin.json("GET", `/desk/${app.stops[place].id}/roster`);
    return body.sort((a, b) => a.order - b.order).map(({ name, word }) => `${name}: ${word}`);
  }
  return { ...app, hhmm, enter, rows, offline };
}

describe.each(STORE_KINDS)("on %s", (kind) => {
  test("those waiting for a code come first, then those due soonest, and bib order is a choice", async () => {
    const app = await startField({ kind });
    const { enter, rows, offline, hhmm, stops } = app;
    await enter("No-show", []);
    await enter("Two legs away", [115], { startsAt: app.at(105) });
    await enter("Long gone", [10, 20]);
    await enter("Late", [65, 75], { startsAt: app.at(55) });
    await enter("Later", [108, 118], { startsAt: app.at(98) });
    await enter("Sooner", [102, 112], { startsAt: app.at(92) });
    await app.tap(await enter("Waiting", [10, 20]), { at: stops[2] });
    await app.put("players", { ...(await enter("Gone", [10])), withdrawn: true });
    for (const n of [1, 2, 3]) await enter(`Home ${n}`, [10, 20, 30 + n / 1000]);

    const expected = [
      "Waiting: Waiting for code",
      `Late: Was due ${hhmm(85)}`,
      `Sooner: Due ${hhmm(122)}`,
      `Later: Due ${hhmm(128)}`,
      `Two legs away: Due ${hhmm(135)}`,
      `Long gone: Was due ${hhmm(30)}`,
      "No-show: Expected",
      "Home 3: Confirmed",
      "Home 2: Confirmed",
      "Home 1: Confirmed",
      "Gone: Withdrawn",
    ];
    expect(await rows(2)).toEqual(expected);
    expect(await offline(2)).toEqual(expected);
    expect((await rows(2, "&filter=all")).slice(0, 2)).toEqual([expected[6], expected[4]]);
  });
});

test("with nothing to predict from, the nearest come first, with when they were seen", async () => {
  const { enter, rows, hhmm, rowOf, stops } = await startField({ course: [{}, {}, {}, {}] });
  await enter("Skipped it", [10, 20, null, 40]);
  await enter("At A", [90]);
  const second = await enter("At B second", [10, 110]);
  await enter("At B first", [11, 100]);
  expect(await rows(2)).toEqual(
    ["At B first", "At B second", "At A", "Skipped it"].map((name) => `${name}: Expected`),
  );
  expect(await rowOf(second, stops[2])).toContain(`Seen ${hhmm(110)} at B`);
});

test("the start lists players by their start times, and those who are long past theirs last", async () => {
  const { enter, rows, hhmm, at } = await startField({ course: [{ kind: "start" }, {}] });
  for (const minutes of [60, 130, 125]) await enter(`At ${minutes}`, [], { startsAt: at(minutes) });
  expect(await rows(0)).toEqual(
    [125, 130, 60].map((minutes) => `At ${minutes}: ${minutes < 120 ? "Was due" : "Due"} ${hhmm(minutes)}`),
  );
});

test("in a lap race, each is due again after their own last lap", async () => {
  const app = await startField({ course: [{ kind: "finish" }], game: { laps: 5, revisitSeconds: 60 } });
  const players = [];
  for (const lap of [50, 45, 55]) {
    const player = await app.addPlayer({ name: `Laps of ${lap}` });
    for (const visitNumber of [1, 2])
      await app.seen(player, 0, lap * visitNumber, { visitNumber, superseded: visitNumber === 1 });
    players.push(player);
  }
  expect(await app.rows(0)).toEqual([45, 50, 55].map((lap) => `Laps of ${lap}: Confirmed`));
  expect(await app.rowOf(players[0])).toMatch(/Due again \d\d:\d\d\. Visit 2 of 5/);
});

test("a failed code stays at the top only while they may still be standing there", async () => {
  const app = await startField();
  await app.enter("Coming", []);
  await app.seen(await app.enter("Just now", []), 0, 118, { status: "failed" });
  await app.seen(await app.enter("Long ago", []), 0, 20, { status: "expired" });
  expect(await app.rows(0)).toEqual(["Just now: Failed", "Coming: Expected", "Long ago: Expired"]);
});

test("a large game pages through everyone once, drops who has come at once, and catches up on the rest", async () => {
  const app = await startField({ game: { startsAt: null } });
  const players = Array.from({ length: 600 }, (_, n) =>
    newPlayer(app.game.id, { name: `P${n}`, phone: null, bib: `${n}`, team: null, locale: null }),
  );
  await app.store.transact(async (tx) => players.map((player) => tx.put("players", player)));
  const first = async () => (await app.rows(1))[0];
  expect(await first()).toBe("P0: Expected");
  await app.seen(players[0], 1, 110);
  await app.seen(players[599], 0, 100);
  expect(await first()).toBe("P1: Expected");
  app.advance(MINUTE);
  await expect.poll(first).toBe("P599: Expected");
  const all = [];
  for (let page = 1; page <= 12; page++) all.push(...(await app.rows(1, `&page=${page}`)));
  expect([new Set(all).size, all.at(-1)]).toEqual([600, "P0: Confirmed"]);
});
