import { describe, expect, test } from "vitest";
import { newPlayer } from "../../../src/organise/players/save-player.ts";
import { refusal } from "../../api/client.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startCorrecting } from "./support.ts";

async function startSheets(options = {}) {
  const app = await startCorrecting(options);
  const post = (lines, more = {}) =>
    app.api.post(`${app.root}/checkpoints/${app.stops[0].id}/sheet`, { text: lines.join("\n"), ...more });
  async function enter(lines, more = {}) {
    const { recorded, already, problems } = (await post(lines, more)).body;
    return [recorded, already, ...problems.map(({ line, code }) => `${line} ${code}`)];
  }
  return { ...app, post, enter };
}

describe.each(STORE_KINDS)("a paper sheet, on %s", (kind) => {
  test("has its good lines go in once, its bad ones named, and nobody texted", async () => {
    const app = await startSheets({ kind, course: [{ clue: "Go north" }, {}] });
    const { ada, bob, enter, hhmm, story, unknown } = app;
    const sheet = [
      "Bib\tTime",
      `17\t${hhmm(10)}`,
      "",
      "42 25:00",
      `99,${hhmm(11)}`,
      `042 ${hhmm(12)}`,
      `17 ${hhmm(10)}`,
      `17 ${hhmm(50)}`,
      `42 17 ${hhmm(13)}`,
    ];
    const first = [2, 1, "4 line_time_invalid", "5 bib_unknown", "8 line_second_time", "9 line_unclear"];
    expect(await enter(sheet, { dryRun: true })).toEqual(first);
    expect([await story(ada), await unknown()]).toEqual(["", []]);
    expect(await enter(sheet)).toEqual(first);
    const all = async () => [await story(ada), await story(bob), await unknown()];
    expect(await all()).toEqual(["A10+50 witnessed", "A12 witnessed", ["99"]]);
    const activity = await app.store.count("activity", {});
    expect(await enter(sheet)).toEqual([0, 5, "4 line_time_invalid", "9 line_unclear"]);
    expect(await app.store.count("activity", {})).toBe(activity);
    await app.settled();
    expect(app.simulator.thread(ada.phone)).toEqual([]);

    await app.undoLast();
    expect(await all()).toEqual(["", "", []]);
    await Promise.all([enter(sheet), enter(sheet)]);
    expect(await all()).toEqual(["A10+50 witnessed", "A12 witnessed", ["99"]]);
  });
});

test("laps over several days follow one another, and are not added again after a shift or a match", async () => {
  const app = await startSheets({ game: { laps: 0, revisitSeconds: 60 } });
  const { api, root, ada, bob, enter, hhmm, story, stops } = app;
  app.advance(3 * 24 * 3_600_000);
  await app.admin.post("/login", { username: "admin", password: "correct horse battery" });
  const sheet = [...[10, 730, 1450, 2000].map((minutes) => `17 ${hhmm(minutes)}`), `24 ${hhmm(2010)}`];
  expect(await enter(sheet)).toEqual([4, 0, "5 bib_unknown"]);
  expect(await story(ada)).toBe("A10 witnessed, A730 witnessed, A1450 witnessed, A2000 witnessed");
  await api.post(`${root}/checkpoints/${stops[0].id}/shift`, { seconds: 300, reason: "Slow watch" });
  await api.patch(`${root}/unknown-bibs/${(await api.items(`${root}/unknown-bibs`))[0].id}`, {
    player: bob.id,
  });
  expect(await enter(sheet)).toEqual([0, 5]);
  expect(await story(bob)).toBe("A2015 witnessed");
});

test("it agrees with the tablet to the minute, vouches for an unconfirmed tap, and knows a name", async () => {
  const { ada, bob, addPlayer, seen, enter, hhmm, story, undoLast } = await startSheets();
  const cy = await addPlayer({ name: "Cy O’Neill", bib: null });
  await seen(ada, 0, 10.5);
  await seen(bob, 0, 11.5, { status: "expired" });
  expect(await enter([`17 ${hhmm(10)}`, `42.0 ${hhmm(11)}`, `Cy O'Neill ${hhmm(12)}`])).toEqual([2, 1]);
  expect([await story(ada), await story(bob), await story(cy)]).toEqual([
    "A10.5 web",
    "A11.5 witnessed",
    "A12 witnessed",
  ]);
  await undoLast();
  expect([await story(ada), await story(bob), await story(cy)]).toEqual(["A10.5 web", "A11.5 expired", ""]);
});

test("a time still to come is named, with or without its date", async () => {
  const { enter, hhmm, iso } = await startSheets();
  expect(await enter([`17 ${hhmm(180)}`, `42 ${iso(180)}`])).toEqual([
    0,
    0,
    "1 line_time_unfit",
    "2 time_in_future",
  ]);
});

test("5,000 lines go in, and one more is refused", { timeout: 120_000 }, async () => {
  const { store, game, post, enter, hhmm } = await startSheets();
  const bibs = Array.from({ length: 5000 }, (_, n) => String(1000 + n));
  await store.transact(async (tx) => {
    for (const bib of bibs)
      tx.put("players", newPlayer(game.id, { name: `P${bib}`, phone: null, bib, team: null, locale: null }));
  });
  const sheet = bibs.map((bib, n) => `${bib}\tSomeone with quite a long name\t${hhmm(n % 100)}:30`);
  expect(refusal(await post([...sheet, "17 12:00"]))).toEqual([413, "text: sheet_too_long"]);
  expect(await enter(sheet)).toEqual([5000, 0]);
  expect(await store.count("arrivals", {})).toBe(5000);
});

test("a marshal previews on the page, and enters what was previewed", async () => {
  const { addMarshal, stops, ada, hhmm, story } = await startSheets();
  const form = await (await addMarshal("mo")).get(`/desk/${stops[0].id}/sheet`);
  expect((await form.submit("Preview")).text("#text-error")).toContain("at least one line");
  const text = `\n17 ${hhmm(10)}\n42 <b>soon</b>`;
  const preview = await form.submit("Preview", { text });
  expect(preview.text("#problems")).toContain("Line 3: 42 <b>soon</b> Left out There is no time");
  expect([preview.$("textarea").val(), await story(ada)]).toEqual([text, ""]);
  expect((await preview.submit("Enter 1 line")).text("[role=status]")).toBe(
    "Recorded 1 arrival. Left out line 3.",
  );
  expect(await story(ada)).toBe("A10 witnessed");
  expect((await form.submit("Preview", { text })).text()).toContain("nothing new on this sheet");
});
