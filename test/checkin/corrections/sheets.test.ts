import { describe, expect, test } from "vitest";
import { newPlayer } from "../../../src/platform/new-player.ts";
import { refusal } from "../../api/client.ts";
import { PASSWORD } from "../../support/app.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startCorrecting } from "./support.ts";

async function startSheets(options = {}) {
  const app = await startCorrecting(options);
  const post = (lines, { place = 0, ...more } = {}) =>
    app.api.post(`${app.root}/checkpoints/${app.stops[place].id}/sheet`, { text: lines.join("\n"), ...more });
  async function enter(lines, more = {}) {
    const { recorded, already, problems } = (await post(lines, more)).body;
    return [recorded, already, ...problems.map(({ line, code }) => `${line} ${code}`)];
  }
  async function wait(days: number) {
    app.advance(days * 24 * 3_600_000);
    await app.admin.post("/login", { username: "admin", password: PASSWORD });
  }
  return { ...app, post, enter, wait };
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
  await app.wait(3);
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

const LAPS = { game: { laps: 0, revisitSeconds: 60 }, course: [{}, {}] };

test("sheets of laps that are typed the next day fall on the day of the race, and add no lap to the tablet's", async () => {
  const { ada, bob, enter, hhmm, story, wait, witness } = await startSheets(LAPS);
  for (const minutes of [10.9, 70.5]) await witness({ player: bob.id }, 0, minutes);
  await wait(2);
  const lines = (bib, ...all) => all.map((minutes) => `${bib} ${hhmm(minutes)}`);
  expect(await enter([...lines(17, 10, 40), ...lines(42, 11, 41, 70)])).toEqual([3, 2]);
  await enter(lines(17, 25, 55), { place: 1 });
  const plain = async (player) => (await story(player)).replaceAll(" witnessed", "");
  expect([await plain(ada), await plain(bob)]).toEqual(["A10, B25, A40, B55", "A10.9, A41, A70.5"]);
});

test("a lap twelve hours on, or under another day's date, is a lap of its own", async () => {
  const app = await startSheets({ ...LAPS, game: { ...LAPS.game, startsAt: Date.UTC(2024, 5, 1, 20) } });
  expect(await app.enter(["17 22:05"])).toEqual([1, 0]);
  expect(await app.enter(["17 06:00", "17 10:05"])).toEqual([2, 0]);
  for (const day of ["2024-06-03", "2024-06-04"])
    expect(await app.enter([day, "42 12:00", "99 12:00"])).toEqual([1, 0, "3 bib_unknown"]);
});

test("a sheet is known again whatever has become of its lines, and another sheet is not taken for it", async () => {
  const { api, root, ada, bob, enter, hhmm, story, store, seen } = await startSheets();
  const sheet = [`17 ${hhmm(10)}`, `42 ${hhmm(20)}`];
  await enter(sheet);
  await api.post(`${root}/players/${ada.id}/swap-bib`, { with: bob.id });
  await api.delete(`${root}/arrivals/${(await store.find("arrivals", { playerId: bob.id }))[0].id}`);
  expect(await enter(sheet)).toEqual([0, 2]);
  await api.patch(`${root}/arrivals/${(await seen(bob, 1, 30)).id}`, { player: ada.id, reason: "Wrong row" });
  expect(await enter([`Bob,17,${hhmm(30)}`], { place: 1 })).toEqual([1, 0]);
  expect([await story(ada), await story(bob)]).toEqual(["A10 witnessed, B30 witnessed", "B30 witnessed"]);
});

test("an unknown bib takes its day from the lines around it, and a long gap is pointed out", async () => {
  const { admin, api, root, ada, enter, hhmm, seen, wait, at, stops } = await startSheets();
  await wait(2);
  await seen(ada, 0, 1440);
  await enter([`71 ${hhmm(20)}`, `17 ${hhmm(30)}`], { place: 1 });
  expect(Date.parse((await api.items(`${root}/unknown-bibs`))[0].arrivedAt)).toBe(at(1460));
  const preview = await admin.post(`/desk/${stops[2].id}/sheet`, {
    text: `17 ${hhmm(60)}\n42 ${hhmm(1400)}`,
  });
  expect(preview.text("tbody")).toMatch(/^#42 Bob .* Check the day #17 Ada(?!.*Check)/);
});

test("undoing a sheet leaves a tap that has come since as the arrival, and waits for a match to be undone", async () => {
  const { api, root, ada, addPlayer, enter, hhmm, story, witness, undoLast, unknown } = await startSheets();
  await enter([`17 ${hhmm(10)}`, `99 ${hhmm(10)}`]);
  await witness({ player: ada.id }, 0, 50);
  const cy = await addPlayer({ bib: "99" });
  const [sheet] = await api.items(`${root}/corrections`);
  expect((await api.send("POST", `${root}/corrections/${sheet.id}/undo`)).body.detail).toContain(
    "The kept time of 99",
  );
  await undoLast();
  await addPlayer();
  expect([await story(cy), await unknown()]).toEqual(["", ["99"]]);
  await undoLast();
  expect([await story(ada), await unknown()]).toEqual(["A50 witnessed", []]);
});

test("one player's times past 1,000 are named, and copies of a line do not count towards that", async () => {
  const { enter, iso } = await startSheets();
  const times = Array.from({ length: 1001 }, (_, n) => `17 ${iso(n / 10).slice(11, 19)}`);
  expect((await enter(times, { dryRun: true })).slice(-2)).toEqual([
    "1000 line_second_time",
    "1001 line_too_many",
  ]);
  expect(await enter(Array(1001).fill(times[0]))).toEqual([1, 1000]);
});

test("a sheet that takes several transactions for one arrival is undone whole", async () => {
  const { ada, enter, hhmm, story, undoLast } = await startSheets();
  await enter(Array.from({ length: 60 }, (_, n) => `17 ${hhmm(2 * n)}`));
  expect((await story(ada)).split("+")).toHaveLength(60);
  await undoLast();
  expect(await story(ada)).toBe("");
});
