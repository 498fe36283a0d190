import { describe, expect, test } from "vitest";
import { startEvent } from "../results/live-event.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { refusal } from "./client.ts";

describe.each(STORE_KINDS)("on %s", (kind) => {
  test("routes and classes are ranked apart, filtered and paged", async () => {
    const { api, base, at, route, enter, rows } = await startEvent({
      kind,
      routes: { Long: "SABF", Short: "SAF" },
    });
    await enter("Short one", "Short", { class: "Juniors" }, "F25 B15 A10 S-5");
    await enter("Open", "Long", { class: "Open" }, "S-5 A10 B20 F30");
    await enter("Junior", "Long", { class: " juniors" }, "S-5 A10 B20 F40");
    await enter("Absent", "Long", { class: "Juniors" });

    expect(await rows()).toMatchObject([
      { name: "Open", route: route.Long.id, rank: 1, place: 1, classPlace: 1, status: "finished", laps: 1 },
      { name: "Junior", rank: 2, place: 2, classPlace: 1, class: "juniors" },
      { name: "Absent", rank: 3, place: null, classPlace: null, status: "not_started" },
      { name: "Short one", route: route.Short.id, rank: 1, points: 3, elapsedSeconds: 1500 },
    ]);
    const first = (await api.get(`${base}/standings?class=JUNIORS&limit=2`)).body;
    expect(first.items.map(({ rank }) => rank)).toEqual([2, 3]);
    expect(await rows(`?class=JUNIORS&after=${first.next}`)).toMatchObject([{ name: "Short one" }]);
    expect((await rows(`?route=${route.Short.id}&splits=true`)).map(({ splits }) => splits)).toEqual([
      [
        { checkpoint: at.S.id, lap: 1, elapsedSeconds: 0 },
        { checkpoint: at.A.id, lap: 1, elapsedSeconds: 600 },
        { checkpoint: at.F.id, lap: 1, elapsedSeconds: 1500 },
      ],
    ]);
    expect(refusal(await api.get(`${base}/standings?route=none`))).toEqual([404, "route: route_unknown"]);
  });

  test("what is in use cannot be removed, and a route names only this game's checkpoints", async () => {
    const event = await startEvent({ kind, routes: { Long: "SABF" } });
    const { api, base, at, route, checkpoint: foreign } = event;
    const ada = await event.enter("Ada", "Long", {}, "A10");
    const path = `${base}/routes/${route.Long.id}`;
    const bad = { checkpoints: [at.A.id, foreign.id], laps: -1 };
    const problems = ["checkpoints: route_checkpoint_unknown", "laps: number_out_of_range"];
    expect(refusal(await api.patch(path, bad))).toEqual([404, ...problems]);
    expect(refusal(await api.post(`${base}/routes`, { name: "LONG", checkpoints: [] }))).toEqual([
      409,
      "name: duplicate_route",
      "checkpoints: route_empty",
    ]);
    expect(refusal(await api.delete(path))).toEqual([409, "route_in_use"]);
    expect(refusal(await api.delete(`${base}/checkpoints/${at.A.id}`))).toEqual([409, "checkpoint_in_use"]);
    const player = `${base}/players/${ada.id}`;
    expect(refusal(await api.patch(player, { route: "none" }))).toEqual([404, "route: route_unknown"]);
    expect((await api.get(path)).body).toEqual(route.Long);
    expect(await event.visitsOf(ada)).toBe("A10");

    await api.patch(player, { route: null });
    expect((await api.delete(path)).status).toBe(204);
    expect(await api.items(`${base}/routes`)).toEqual([]);
  });

  test("an adjustment counts once for its key, can be changed, and is undone", async () => {
    const { api, base, enter, rows, page } = await startEvent({ kind, course: "AF" });
    const ada = await enter("Ada", undefined, {}, "A10 F20");
    const given = { player: ada.id, points: 5, seconds: -60, reason: "Helped a walker", key: "k" };
    const made = await api.create(`${base}/adjustments`, given);
    expect(await api.create(`${base}/adjustments`, given)).toEqual(made);
    expect(await rows()).toMatchObject([{ points: 7, elapsedSeconds: 1140 }]);
    await api.patch(`${base}/adjustments/${made.id}`, { points: -1 });
    expect(await rows()).toMatchObject([{ points: 1, elapsedSeconds: 1140 }]);

    expect((await api.delete(`${base}/adjustments/${made.id}`)).status).toBe(204);
    await api.create(`${base}/adjustments`, given);
    expect(await api.items(`${base}/adjustments`)).toEqual([]);
    expect(await rows()).toMatchObject([{ points: 2, elapsedSeconds: 1200 }]);
    expect((await page("/activity")).text("main")).toMatch(
      /Undid an adjustment.*Changed an adjustment.*Made an adjustment.*\+5 points, −0:01:00: Helped a walker/,
    );
  });

  test("adjustments go with their player or a reset, and erasing leaves nothing", async () => {
    const { api, admin, base, pages, at, store, enter, rows } = await startEvent({
      kind,
      routes: { Short: "SAF" },
    });
    const give = ({ id }) =>
      api.create(`${base}/adjustments`, { player: id, checkpoint: at.B.id, points: 1, reason: "Song" });
    const [ada, bo] = [
      await enter("Ada", "Short", { status: "dsq" }),
      await enter("Bo", "Short", { status: "nc" }),
    ];
    const cy = await enter("Cy");
    await Promise.all([ada, cy].map(give));
    await api.delete(`${base}/players/${cy.id}`);
    expect(await api.items(`${base}/adjustments`)).toMatchObject([{ player: ada.id }]);
    await admin.post(`${pages}/reset`);
    expect(await store.count("adjustments", {})).toBe(0);
    expect(await api.items(`${base}/players`)).toMatchObject([{ status: null }, { status: "nc" }]);
    await give(bo);
    await api.delete(`${base}/checkpoints/${at.B.id}`);
    expect(await api.items(`${base}/adjustments`)).toMatchObject([{ player: bo.id }]);
    expect(await rows()).toMatchObject([{ points: 0 }, { points: 0 }]);
    await api.delete(base);
    expect([await store.count("routes", {}), await store.count("adjustments", {})]).toEqual([0, 0]);
  });
});

test("an arrival half an hour before the start is early, and does not win", async () => {
  const { enter, punch, rows } = await startEvent({ course: "A" });
  expect(await punch(await enter("Early"), "A-30")).toMatchObject([{ flags: ["early"] }]);
  await enter("Ada", undefined, {}, "A20");
  expect(await rows()).toMatchObject([
    { name: "Ada", place: 1 },
    { name: "Early", place: null, points: 0, elapsedSeconds: null },
  ]);
});

test.each([
  ["the game's laps", ({ api, base }) => api.patch(base, { laps: 0 }), 60],
  [
    "a route's laps",
    ({ api, base, idsOf }) => api.post(`${base}/routes`, { name: "R", checkpoints: idsOf("AF"), laps: 2 }),
    60,
  ],
  [
    "a repeat",
    ({ api, base, idsOf }) => api.post(`${base}/routes`, { name: "R", checkpoints: idsOf("ABAF") }),
    60,
  ],
  [
    "a plain route",
    ({ api, base, idsOf }) => api.post(`${base}/routes`, { name: "R", checkpoints: idsOf("AF") }),
    null,
  ],
])("after %s, revisitSeconds is as it must be", async (_, change, seconds) => {
  const event = await startEvent();
  await change(event);
  expect((await event.api.get(event.base)).body.revisitSeconds).toBe(seconds);
  expect((await event.api.patch(event.base, { revisitSeconds: null })).body.revisitSeconds).toBe(seconds);
});

test("a marshal gives points at their own checkpoint, and nothing else", async () => {
  const { api, as, base, at, addMarshal, enter } = await startEvent();
  const marshal = as(await addMarshal("mo", [at.A]));
  const score = { player: (await enter("Ada")).id, points: 3, reason: "Knots" };
  const tried = async (more) => refusal(await marshal.post(`${base}/adjustments`, { ...score, ...more }));
  expect(await tried({})).toEqual([403, "only_judged_scores"]);
  expect(await tried({ checkpoint: at.A.id, seconds: -60 })).toEqual([403, "only_judged_scores"]);
  expect(await tried({ checkpoint: at.B.id })).toEqual([403, "not_your_checkpoint"]);
  expect(await tried({ checkpoint: at.A.id, points: undefined, reason: " " })).toEqual([
    422,
    "points: adjustment_empty",
    "reason: reason_missing",
  ]);
  const penalty = await api.create(`${base}/adjustments`, { ...score, checkpoint: at.A.id });
  expect(refusal(await marshal.delete(`${base}/adjustments/${penalty.id}`))).toEqual([403, "forbidden"]);
  const { id } = await marshal.create(`${base}/adjustments`, { ...score, checkpoint: at.A.id });
  expect((await marshal.delete(`${base}/adjustments/${id}`)).status).toBe(204);
  expect(refusal(await marshal.post(`${base}/players`, { name: "Late", status: "nc" }))).toEqual([
    403,
    "status: forbidden",
  ]);
});

test("start times go to a class or a route in one step, with each team together", async () => {
  const { api, base, route, time, enter } = await startEvent({ routes: { Long: "SABF", Short: "SAF" } });
  for (const team of ["Owls", null, "Owls", null, null]) await enter("Cub", "Long", { class: "Cubs", team });
  await enter("Scout", "Long", { class: "Scouts" });
  await enter("Other cub", "Short", { class: "Cubs" });
  const minutes = async () =>
    (await api.items(`${base}/players`)).map(
      ({ startsAt }) => startsAt && (Date.parse(startsAt) - Date.parse(time(0))) / 60_000,
    );
  const give = (draw) => api.post(`${base}/starts`, draw);
  await give({ route: route.Long.id, class: "cubs", firstAt: time(10), intervalSeconds: 120 });
  expect(await minutes()).toEqual([10, 12, 10, 14, 16, null, null]);
  await give({ firstAt: time(5), intervalSeconds: 600, waveSize: 3 });
  expect(await minutes()).toEqual([5, 5, 5, 5, 15, 15, 15]);
  await give({ class: "Cubs", firstAt: null });
  expect(await minutes()).toEqual([null, null, null, null, null, 15, null]);
  expect(refusal(await give({ class: "Elves", firstAt: time(0) }))).toEqual([422, "class: nobody_to_start"]);
});
