import { describe, expect, test } from "vitest";
import { readStops, writeStops } from "../../../src/core/rules/stop-lists.ts";
import { PRESETS } from "../../../src/organise/games/presets.ts";
import { startEvent } from "../../results/live-event.ts";
import { startApp } from "../../support/app.ts";

describe("a route as it is typed", () => {
  const names = ["Old Mill", "31", "45", "Ford", "Ford", "Gate, north", "#1"];
  const course = names.map((name, n) => ({ id: String(n + 1), name }));

  test.each([
    ["old mill\r\n\r\n 31 \nOLD MILL", "1 2 1"],
    ["31-45 31", "2 3 2"],
    ["Old Mill, 45; #5 → 31", "1 3 5 2"],
    ["Gate, north", "6"],
    ["Old Mil\nFord\n#8", "route_checkpoint_unknown route_checkpoint_ambiguous route_checkpoint_unknown"],
  ])("%j is %s", (typed, read) => {
    const told = readStops(course, typed).match(
      (ids) => ids,
      (refusals) => refusals.map(({ reason }) => reason),
    );
    expect(told.join(" ")).toBe(read);
  });

  test("reads back as it was written, whatever the names", () => {
    const ids = course.map(({ id }) => id);
    expect(readStops(course, writeStops(course, ids))._unsafeUnwrap()).toEqual(ids);
  });
});

test("a route is added, given players, changed and removed on the pages", async () => {
  const { api, base, page, enter, idsOf } = await startEvent();
  const blank = await page("/routes");
  const refused = await blank.submit("Add the route", { name: "", checkpoints: "S\nQ", laps: "many" });
  expect(refused.text(".notice")).toMatch(/3 problems.*Enter a name.*Laps must.*“Q” is not/);
  expect(refused.$("#checkpoints").val()).toBe("S\nQ");
  const course = await refused.submit("Add the route", {
    name: "Eight",
    checkpoints: "S, A, B, A, F",
    laps: "",
  });
  expect(course.text("main")).toContain("Eight S → A → B → A → F 0 players");
  const [route] = await api.items(`${base}/routes`);
  expect(route).toMatchObject({ checkpoints: idsOf("SABAF"), laps: null, order: null });

  const ada = await enter("Ada");
  await (await page(`/players/${ada.id}`)).submit("Save", { route: route.id, class: "Cubs", status: "nc" });
  expect((await page("/activity")).text("main")).toContain(
    "Route: none → Eight; Class: none → Cubs; Status: none → nc",
  );
  await (await page(`/routes/${route.id}`)).submit("Save", { laps: "0", timeLimitMinutes: "90" });
  await (await page(`/routes/${route.id}`)).submit("Save");
  expect(await api.items(`${base}/routes`)).toEqual([{ ...route, laps: 0, timeLimitMinutes: 90 }]);
  expect((await page(`/course/${route.checkpoints[1]}/remove`)).text("main")).toContain(
    "A is on a route: Eight",
  );
  expect((await (await page(`/routes/${route.id}`)).submit("Remove")).text(".notice")).toContain(
    "still has players",
  );
  await (await page(`/players/${ada.id}`)).submit("Save", { route: "" });
  expect((await (await page(`/routes/${route.id}`)).submit("Remove")).text(".notice")).toBe("Removed Eight.");
});

test("a route that leaves out the finish is warned of", async () => {
  const { page } = await startEvent({ routes: { Whole: "SAF", Cut: "SA" } });
  expect((await page("/course")).text("[aria-label=Routes]")).toMatch(
    /^Whole(?:(?!finish).)*Cut.*does not list a finish/,
  );
});

test("a form from before these settings leaves them as they are", async () => {
  const game = { laps: 3, timeLimitMinutes: 90, revisitSeconds: 30 };
  const { api, admin, base, pages, at, route, time, enter } = await startEvent({
    game,
    routes: { Long: "SAF" },
  });
  const ada = await enter("Ada", "Long", { class: "Cubs", startsAt: time(5) });
  await admin.post(pages, { name: "Renamed", order: "any" });
  await admin.post(`${pages}/course/${at.F.id}`, { name: "End" });
  await admin.post(`${pages}/players/${ada.id}`, { name: "Ada King", phone: ada.phone });
  expect((await api.get(base)).body).toMatchObject({ name: "Renamed", ...game });
  expect((await api.items(`${base}/checkpoints`)).at(-1)).toMatchObject({ name: "End", kind: "finish" });
  expect(await api.items(`${base}/players`)).toMatchObject([
    { name: "Ada King", route: route.Long.id, class: "Cubs", startsAt: expect.any(String) },
  ]);
});

test("a copy has routes of its own, and start times move with the game's or with its zone", async () => {
  const { api, base, route, page, enter } = await startEvent({
    routes: { Long: "SAF" },
    game: { startsAt: "2027-06-05T10:00Z" },
  });
  await api.patch(`${base}/routes/${route.Long.id}`, { startsAt: "2027-06-05T10:30Z" });
  await enter("Ada", "Long", { startsAt: "2027-06-05T10:45:30Z" });
  await (await page("/copy")).submit("Make the copy", { startsAt: "2027-06-12T09:00" });
  const copy = `/api/games/${(await api.items("/api/games")).at(-1).id}`;
  const [s, a, , f] = (await api.items(`${copy}/checkpoints`)).map(({ id }) => id);
  expect(await api.items(`${copy}/routes`)).toMatchObject([
    { checkpoints: [s, a, f], startsAt: "2027-06-12T09:30:00Z" },
  ]);

  await (await page("")).submit("Save", { timeZone: "Europe/Paris", keepClockTimes: "yes" });
  expect(await api.items(`${base}/routes`)).toMatchObject([{ startsAt: "2027-06-05T10:30:00+02:00" }]);
  expect(await api.items(`${base}/players`)).toMatchObject([{ startsAt: "2027-06-05T10:45:30+02:00" }]);
});

test("start times are given out on a page, and printed in order", async () => {
  const { page, enter } = await startEvent({
    routes: { Long: "SAF" },
    game: { startsAt: "2027-06-05T11:00Z" },
  });
  for (const [name, group] of [
    ["Ada", "Open"],
    ["Bo", "Cubs"],
    ["Cy", "cubs"],
  ])
    await enter(name, "Long", { class: group });
  const draw = { class: "Cubs", firstAt: "2027-06-05T10:00", intervalSeconds: "90" };
  expect((await (await page("/starts")).submit("Give out", { ...draw, firstAt: "" })).status).toBe(422);
  const done = await (await page("/starts")).submit("Give out", draw);
  expect(done.text(".notice")).toBe("Done: 2 players, from Sat 5 Jun, 10:00:00 to 10:01:30.");
  expect((await page("/print/starts")).text("tbody")).toBe(
    "10:00:00 2 Bo Long Cubs 10:01:30 3 Cy Long cubs 11:00:00 1 Ada Long Open",
  );
});

test.each(PRESETS)("the preset $label sets its fields, and nothing else", async ({ label, settings }) => {
  const { admin, store, game } = await startApp();
  const link = (await admin.get("/games")).$(`#new a:contains("${label}")`).attr("href");
  await (await admin.get(link)).submit("Create game", { name: "New" });
  const [, made] = await store.find("games", {});
  expect(made).toEqual({ ...game, ...settings, name: "New", id: made.id });
});

test("a simple game meets no route, class, lap or penalty", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  await app.reply(ada.phone, await app.tap(ada));
  const base = `/games/${app.game.id}`;
  for (const path of [
    "/",
    `/card/${ada.linkKey}`,
    ...["players", "course", "standings", "still-out"].map((each) => `${base}/${each}`),
  ])
    expect((await app.admin.get(path)).text("main"), path).not.toMatch(
      /\b(routes?|class(es)?|laps?|penalty)\b/i,
    );
});
