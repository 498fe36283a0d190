import { load } from "cheerio";
import { describe, expect, test, vi } from "vitest";
import { DAY } from "../../../src/core/rules/time.ts";
import { startApi } from "../../api/client.ts";
import { newArrival, startRace, watch } from "../../results/support.ts";
import { STORE_KINDS } from "../../support/postgres.ts";

const statesOf = (steps) => steps.map(({ code, state }) => `${code} ${state}`);
const statesOn = (page) =>
  page
    .$(".steps > li")
    .toArray()
    .map(({ attribs }) => `${attribs.id.slice("step-".length)} ${attribs["data-state"]}`);
const linkIn = (page, code: string) => page.$(`#step-${code} .button`).first().attr("href");
const stageOn = (page) => page.text("#overview-stages [aria-current]");

async function startOverview(kind = "lowdb") {
  const app = await startApi({ kind });
  await app.api.patch(app.base, { name: "Night hike" });
  await app.api.patch(`${app.base}/checkpoints/${app.checkpoint.id}`, { name: "Gate" });
  const pages = `/games/${app.game.id}`;
  const read = async () => (await app.api.get(`${app.base}/overview`)).body;
  return {
    ...app,
    pages,
    read,
    open: (query = "") => app.admin.get(`${pages}/overview${query}`),
    check: async (code: string) => (await read()).checklist.find((each) => each.code === code),
    startIn: (ms: number) => app.api.patch(app.base, { startsAt: new Date(app.now() + ms).toISOString() }),
    add: (list: string, fields) => app.api.create(`${app.base}/${list}`, fields),
  };
}

/** Ada is home, Bo overdue, Cy on his way with a code unanswered, Di unseen and overdue, and Ed withdrawn. */
async function startMidGame(kind = "lowdb") {
  const app = await startRace({ kind, course: [{}, { maxMinutes: 30 }, { kind: "finish" }] });
  const players = [];
  for (const name of ["Ada", "Bo", "Cy", "Di", "Ed"]) players.push(await app.addPlayer({ name }));
  const [ada, bo, cy, , ed] = players;
  for (const place of [0, 1, 2]) await app.seen(ada, place, 10 + 20 * place);
  await app.seen(bo, 0, 12);
  await app.seen(cy, 0, 110, { status: "expired" });
  await app.admin.post(`${app.base}/players/${ed.id}/withdraw`, {});
  await app.admin.json("POST", `/api${app.base}/incidents`, { player: bo.id });
  await app.put("deskContacts", { id: app.stops[0].id, gameId: app.game.id, at: app.now() });
  return {
    ...app,
    players,
    open: (query = "") => app.admin.get(`${app.base}/overview${query}`),
    read: async () => (await app.admin.json("GET", `/api${app.base}/overview`)).body,
  };
}

describe.each(STORE_KINDS)("the overview, on %s", (kind) => {
  test("names what is wrong, problems first, and ticks each line as it is put right", async () => {
    const app = await startOverview(kind);
    const { api, base, pages, checkpoint: gate, add } = app;
    const ford = await add("checkpoints", { name: "<i>Ford</i>" });
    await add("checkpoints", { name: "Post", unstaffed: true });
    await add("checkpoints", { name: "On no route" });
    const hall = await add("checkpoints", { name: "Hall" });
    const route = await add("routes", { name: "Short", checkpoints: [gate.id, ford.id] });
    const ada = await app.addPlayer({ routeId: route.id });
    const bo = await add("players", { name: "Bo" });
    await app.addMarshal("mia");

    const page = await app.open();
    expect(stageOn(page)).toBe("Before Now");
    expect(statesOn(page)).toEqual([
      ...["finish", "routes", "marshals"].map((code) => `${code} problem`),
      ...["phones", "bibs", "safety_contact", "rehearsal", "live"].map((code) => `${code} todo`),
      ...["cost note", "checkpoints done", "players done", "print waiting"],
    ]);
    expect(statesOf((await app.read()).checklist)).toEqual(statesOn(page));
    expect(page.text("#steps-title")).toBe("8 things left to do");
    expect(page.text("#step-marshals p")).toBe("<i>Ford</i>.");
    expect(["finish", "routes", "phones", "bibs", "print"].map((code) => linkIn(page, code))).toEqual(
      [
        `course/${hall.id}#kind`,
        ...["route", "phone", "bib"].map((each) => `players?without=${each}`),
        "print",
      ].map((path) => `${pages}/${path}`),
    );

    const staff = await app.admin.get(linkIn(page, "marshals"));
    await staff.submit("Send invitation", { phone: "07700 900900" });
    expect(await app.check("marshals")).toMatchObject({ state: "todo", count: 1, ids: [ford.id] });
    expect((await app.open()).text("#step-marshals p")).toBe("<i>Ford</i> (invited).");

    await api.patch(`${base}/checkpoints/${hall.id}`, { kind: "finish" });
    expect(await app.check("finish")).toMatchObject({ state: "problem", ids: [route.id] });
    expect(linkIn(await app.open(), "finish")).toBe(`${pages}/routes/${route.id}`);

    await api.patch(`${base}/routes/${route.id}`, { checkpoints: [gate.id, ford.id, hall.id] });
    await api.patch(`${base}/players/${bo.id}`, { phone: "07700 900102", bib: "9", route: route.id });
    await app.addMarshal("sam", [ford, hall]);
    await add("safety-contacts", { name: "First aid", phone: "07700 900950" });
    await app.tap(ada);
    await app.admin.post(`${pages}/reset`, {});
    expect(statesOn(await app.open()).filter((each) => !each.endsWith("done"))).toEqual([
      "live todo",
      "cost note",
      "print ready",
    ]);
  });

  test("a rehearsal a week early leaves the game before its start, and is remembered after the reset", async () => {
    const app = await startOverview(kind);
    await app.startIn(7 * DAY);
    await app.addPlayer();
    await app.tap(await app.addPlayer());
    expect(await app.read()).toMatchObject({ stage: "before", reason: "rehearsed", counts: { started: 1 } });
    expect((await app.open("?show=during")).text("#overview-reason")).toContain("a rehearsal");
    const page = await app.open();
    expect(statesOn(page)[0]).toBe("reset problem");

    const reset = await (await app.admin.get(linkIn(page, "reset"))).submit("Reset the game");
    expect(statesOn(reset)).toContain("rehearsal done");
    expect(reset.$("#step-reset")).toHaveLength(0);

    await app.startIn(-1000 * 60);
    expect(await app.read()).toMatchObject({ stage: "before", reason: "not_started" });
    expect(await app.check("start")).toMatchObject({ state: "problem" });
    await app.startIn(1000 * 60);
    expect(await app.check("live")).toMatchObject({ state: "problem" });
    app.advance(1000 * 61);
    expect(await app.read()).toMatchObject({ stage: "during", reason: "start_passed" });
  });

  test("counts as Still out does, and gives the chart's facts as a table", async () => {
    const app = await startMidGame(kind);
    const page = await app.open();
    expect(stageOn(page)).toBe("During Now");
    expect(page.text("#overview-counts")).toBe(
      "3 started of 5 players 3 still out 1 not seen yet 1 home and 1 withdrawn 2 overdue 1 open incident 2 silent desks B, C",
    );
    const stillOut = await app.admin.get(page.$("#count-overdue a").attr("href"));
    expect(stillOut.text("#out-counts")).toBe("3 still out 2 overdue 1 finished 1 withdrawn");
    expect(stillOut.$("#out-legs small.warning")).toHaveLength(2);

    const { counts, silentCheckpoints, arrivals } = await app.read();
    expect(counts).toMatchObject({ started: 3, out: 3, home: 1, overdue: 2, incidents: 1, silentDesks: 2 });
    expect(silentCheckpoints).toEqual([app.stops[1].id, app.stops[2].id]);
    const cells = page.$("#rate-table td").toArray();
    expect(cells.map((cell) => Number(page.$(cell).text()))).toEqual(
      arrivals.periods.flatMap((period) => [period.arrivals, period.atFinish]),
    );
    expect(page.text("#rate-summary")).toMatch(/^5 arrivals/);
    expect(page.$(".rate-plot .rate-finish")).toHaveLength(1);
  });

  test("follows the game live, reading only the arrivals of the player concerned", async () => {
    const app = await startMidGame(kind);
    const stream = await watch(app.admin, `${app.base}/overview/live`);
    const find = vi.spyOn(app.store, "find");
    const di = app.players[3];
    await app.seen(di, 0, 115);
    await expect.poll(() => load(stream.latest("overview-counts"))("#count-started b").text()).toBe("4");
    expect(stream.latest("overview-chart")).toContain("6 arrivals");
    expect(find.mock.calls.filter(([table]) => table === "arrivals")).toEqual([
      ["arrivals", { playerId: [di.id] }],
    ]);

    await app.admin.json("DELETE", `/api${app.base}`);
    await expect.poll(() => stream.ended).toBe(true);
  });

  test("leads from who is still out to erasing", async () => {
    const app = await startMidGame(kind);
    await app.admin.json("POST", `/api${app.base}/arrivals`, {
      checkpoint: app.stops[0].id,
      bib: "99",
      keepUnknown: true,
    });
    const page = await app.open("?show=after");
    expect(statesOn(page)).toEqual([
      ...["still_out problem", "incidents problem", "review todo", "mark_finished todo", "publish todo"],
      ...["exports waiting", "backup waiting", "erase waiting"],
    ]);
    expect(page.text("#step-review")).toMatch(/2 to review.*1 arrival counts only.*1 unknown bib/);
    expect(page.$(".steps .primary").text()).toBe("See who");

    const finished = await page.submit("Finish the game");
    expect(stageOn(finished)).toBe("After Now");
    const review = await app.admin.get(linkIn(finished, "review"));
    await (await review.submit("Accept")).submit("Discard");
    const standings = await app.admin.get(linkIn(finished, "publish"));
    expect(standings.$(".standings-publish[open]")).toHaveLength(1);
    await standings.submit("Publish");
    expect(statesOf((await app.read()).wrapUp).slice(2)).toEqual([
      ...["review done", "mark_finished done", "publish done"],
      ...["exports ready", "backup ready", "erase waiting"],
    ]);

    for (const { id } of app.players.slice(1, 4))
      await app.admin.post(`${app.base}/players/${id}/withdraw`, {});
    const [incident] = await app.store.find("incidents", {});
    await app.admin.json("PATCH", `/api${app.base}/incidents/${incident.id}`, { status: "closed" });
    const last = await app.open();
    expect([statesOn(last)[0], statesOn(last).at(-1)]).toEqual(["still_out done", "erase ready"]);
    for (const code of ["publish", "exports", "backup", "erase"])
      expect((await app.admin.get(linkIn(last, code))).status, code).toBe(200);
    expect((await last.submit("Reopen")).text("#overview-reason")).toContain("Everyone is home");
  });
});

test("a new installation is asked for a name, a course and players, in that order", async () => {
  const app = await startApi();
  const first = async () => statesOf((await app.api.get(`${app.base}/overview`)).body.checklist).slice(0, 3);
  expect(await first()).toEqual(["name todo", "checkpoints todo", "players problem"]);
  // Once its one checkpoint is in use, it is the course.
  await app.press(await app.addPlayer());
  expect(await first()).not.toContain("checkpoints todo");
});

test("a small game with one checkpoint has a short list", async () => {
  const app = await startOverview();
  for (let n = 0; n < 10; n++) await app.addPlayer({ bib: null });
  expect(statesOn(await app.open())).toEqual([
    ...["safety_contact todo", "rehearsal todo", "live todo", "cost note"],
    ...["checkpoints done", "players done", "phones done", "print ready"],
  ]);
  for (let n = 0; n < 11; n++) await app.addPlayer({ bib: null });
  expect(await app.check("bibs")).toMatchObject({ state: "todo", count: 21 });
});

test("Organise, and making, copying or choosing a game, all lead to its overview", async () => {
  const app = await startOverview();
  const games = await app.admin.get("/games");
  expect(games.$(".masthead a:contains(Organise)").attr("href")).toBe(`${app.pages}/overview`);
  const made = await games.submit("Create game", { name: "Hike" });
  expect(statesOn(made).slice(0, 2)).toEqual(["checkpoints problem", "players problem"]);
  expect(linkIn(made, "checkpoints")).toMatch(/\/course\/import$/);
  expect(linkIn(made, "players")).toMatch(/\/roster$/);

  const copy = await (await app.admin.get(`${app.pages}/copy`)).submit("Make the copy", { name: "Again" });
  const chosen = await copy.submit("Make this my current game");
  expect(chosen.text(".page-head")).toBe("Again Overview");
});

test("a game that players join by link needs no roster", async () => {
  const app = await startOverview();
  await app.api.patch(app.base, { joinOpen: true });
  expect((await app.open()).text("#step-players h3")).toBe("Players join by link Done");
});

test("a safety contact who cannot be texted is none", async () => {
  const app = await startOverview();
  const { phone } = await app.add("safety-contacts", { name: "First aid", phone: "07700 900950" });
  expect(await app.check("safety_contact")).toMatchObject({ state: "done", count: 1 });
  await app.reply(phone, "STOP");
  expect(await app.check("safety_contact")).toMatchObject({ state: "todo", count: 0 });
});

test("the cost follows routes, laps, posts and trusted phones, as on the Cost page, against the cap", async () => {
  const app = await startOverview();
  const { checkpoint: gate, add } = app;
  const post = await add("checkpoints", { name: "Post", unstaffed: true });
  const hall = await add("checkpoints", { name: "Hall", kind: "finish" });
  const short = await add("routes", { name: "Short", checkpoints: [hall.id] });
  const long = await add("routes", { name: "Long", checkpoints: [gate.id, post.id, hall.id], laps: 5 });
  for (const { id } of [short, long]) await app.addPlayer({ routeId: id });
  // One desk for the first; two desks five times, and one code for all posts, for the second.
  expect((await app.read()).expected).toEqual({ codes: 12, texts: 2, lookUps: 2, total: 16, cap: null });
  expect((await app.open()).text("#step-cost")).toMatch(/roughly 2 EUR.*12 codes.*16 in all, with no cap/);

  const cost = await (await app.admin.get(`${app.pages}/cost`)).submit("Save the cap", { cap: "15" });
  expect(cost.text("main")).toMatch(/In all 0 16.*above the cap/);
  expect(statesOn(await app.open())).toContain("cost problem");
  await app.api.patch(app.base, { trustPhones: true });
  expect(await app.check("cost")).toMatchObject({ state: "note", count: 6 });
});

test("a game that nobody marked finished moves on after a quiet day, and still says who is out", async () => {
  const app = await startMidGame();
  app.advance(DAY);
  const page = await (await app.signIn("admin")).get(`${app.base}/overview`);
  expect(stageOn(page)).toBe("After Now");
  expect(page.text("#step-still_out h3")).toBe("3 players are still out Problem");
});

test("the chart leaves out a rehearsal that nobody reset, and says so", async () => {
  const app = await startMidGame();
  for (const place of [0, 1]) await app.seen(app.players[3], place, -7 * 24 * 60);
  expect((await app.open()).text("#rate-summary")).toMatch(/^5 arrivals.*2 arrivals from a rehearsal/);
  expect(statesOf((await app.read()).checklist)).not.toContain("reset problem");
});

test("live arrivals of players with no start are real, however late the others start", async () => {
  const app = await startOverview();
  const tonight = new Date(app.now() + DAY / 2).toISOString();
  await app.add("players", { name: "Owl", phone: "07700 900801", startsAt: tonight });
  await app.put("arrivals", newArrival(await app.addPlayer(), app.checkpoint, app.now()));
  expect(await app.read()).toMatchObject({ stage: "during", reason: "under_way" });
  expect(await app.check("reset")).toBeUndefined();
});

test("a finished game is not told to reset, and a quiet one says who is still out", async () => {
  const app = await startOverview();
  await app.tap(await app.addPlayer());
  await app.admin.post(`${app.pages}/finish`, {});
  expect((await app.open()).text("#overview-reason")).toMatch(/^Finished [^.]+\.$/);

  const quiet = await startRace({ game: { startsAt: null } });
  await quiet.seen(await quiet.addPlayer(), 0, -2 * 24 * 60);
  const page = await quiet.admin.get(`${quiet.base}/overview`);
  expect(page.text("#overview-reason")).toContain("looks to be over, but 1 player is still out.");
});
