import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { MOST_BYTES } from "../../../src/organise/files/limits.ts";
import { refusal, startApi } from "../../api/client.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { zip } from "../roster/support.ts";
import {
  at,
  control,
  course,
  gpx,
  iof,
  LONG,
  names,
  runs,
  SHORT,
  TWO_ROUTES,
  trk,
  WAYPOINTS,
  walk,
  wpt,
} from "./support.ts";

async function start(options) {
  const app = await startApi(options);
  const { api, base } = app;
  const send = (body, query = "", type = "application/xml", to = base) =>
    api.send("POST", `${to}/course${query}`, { body, headers: { "content-type": type } });
  const checkpoints = (of = base) => api.items(`${of}/checkpoints`);
  return {
    ...app,
    send,
    checkpoints,
    sendList: (text) => send(text, "", "text/csv"),
    page: (path) => app.admin.get(`/games/${app.game.id}${path}`),
    async routes(of = base) {
      const all = await checkpoints(of);
      const nameOf = (id) => all.find((each) => each.id === id).name;
      return (await api.items(`${of}/routes`)).map(
        (route) => `${route.name}: ${route.checkpoints.map(nameOf).join(" ")}`,
      );
    },
  };
}
const outcomes = (rows) => rows.map(({ name, outcome }) => `${name} ${outcome}`);
const BOTH = ["Long: Start Bridge Abbey Cairn Finish", "Short: Start Bridge Abbey Finish"];

describe.each(STORE_KINDS)("on %s", (kind) => {
  test("importing again updates by name, and loses no arrival and nothing typed", async () => {
    const app = await start({ kind });
    const { api, base, send, checkpoints, routes } = app;
    await send(TWO_ROUTES);
    const first = await checkpoints();
    expect(first.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
      "Start start",
      "Bridge control",
      "Abbey control",
      "Cairn control",
      "Finish finish",
    ]);
    expect(await routes()).toEqual(BOTH);
    const [, bridge, , cairn] = first;
    await api.patch(`${base}/checkpoints/${bridge.id}`, { clue: "Look up", points: 7 });
    const ada = await app.addPlayer();
    for (const { id } of [bridge, cairn])
      await api.create(`${base}/arrivals`, {
        checkpoint: id,
        player: ada.id,
        delivery: "witnessed",
        reason: "Seen",
      });
    const arrivals = await app.store.find("arrivals", {});

    const again = await send(gpx(wpt("BRIDGE", at(10, 1000)), wpt("Ford", at(500, 1000)), WAYPOINTS[0]));
    expect(outcomes(again.body.checkpoints)).toEqual(["BRIDGE updated", "Ford added", "Abbey unchanged"]);
    const second = await checkpoints();
    expect(names(second)).toEqual(["Start", "BRIDGE", "Ford", "Abbey", "Cairn", "Finish"]);
    expect(second[1]).toMatchObject({ id: bridge.id, clue: "Look up", points: 7, ...at(10, 1000) });
    expect(await app.store.find("arrivals", {})).toEqual(arrivals);
    expect(await api.items(`${base}/tracks`)).toMatchObject([
      { name: "Long", metres: 5980 },
      { name: "Short" },
    ]);
    expect((await app.page("/activity")).text("main")).toContain("1 checkpoint added, 1 checkpoint updated");
  });

  test("tracks are copied with a game, and go with their route or their game", async () => {
    const app = await start({ kind });
    const { api, base } = app;
    await app.send(TWO_ROUTES);
    await (await app.page("/copy")).submit("", { name: "Next year" }, "main");
    const copy = (await api.items("/api/games")).find(({ name }) => name === "Next year");
    const copied = await api.items(`/api/games/${copy.id}/tracks`);
    const copiedRoutes = await api.items(`/api/games/${copy.id}/routes`);
    expect(copied.map(({ route }) => route)).toEqual(copiedRoutes.map(({ id }) => id));

    const [long, short] = await api.items(`${base}/tracks`);
    await api.delete(`${base}/routes/${long.route}`);
    expect(await api.items(`${base}/tracks`)).toEqual([short]);
    expect(refusal(await api.delete(`/api/games/${copy.id}/tracks/${short.id}`))).toEqual([
      404,
      "track_unknown",
    ]);
    await api.delete(`/api/games/${copy.id}/tracks/${copied[0].id}`);
    await (await app.page("/erase")).submit("Erase", { confirm: app.game.name }, "main");
    expect(await app.store.find("tracks", {})).toMatchObject([{ id: copied[1].id }]);
  });

  test("classes put players on routes, whether they entered before or after", async () => {
    const app = await start({ kind });
    const { api, base } = app;
    const own = await api.create(`${base}/routes`, { name: "Own", checkpoints: [app.checkpoint.id] });
    await app.addPlayer({ class: "m21" });
    await app.addPlayer({ class: "M21", routeId: own.id });
    await app.addPlayer({ class: "Open" });
    const { body } = await app.send(
      iof(
        course("A", [31, 32, 31]),
        course("B", [32]),
        runs("M21", "A"),
        runs("Open", "A"),
        runs("Open", "B"),
        runs("W10", "B"),
      ),
    );
    expect(body).toMatchObject({
      playersPlaced: 1,
      warnings: [{ code: "course_forked", message: expect.stringContaining("Open") }],
    });
    await app.addPlayer({ class: "W10" });
    const [a, b] = body.routes.map(({ id }) => id);
    const routeIds = async () => (await api.items(`${base}/players`)).map(({ route }) => route);
    expect(await routeIds()).toEqual([a, own.id, null, b]);
    expect((await api.get(base)).body.revisitSeconds).toBe(60);

    await (await app.page(`/routes/${a}`)).submit("Save", { classes: "M21\n m21 \n" });
    expect((await api.get(`${base}/routes/${a}`)).body.classes).toEqual(["M21"]);
    expect(await routeIds()).toEqual([a, own.id, b, b]);
  });
});

test("a dry run answers as the import would, and changes nothing", async () => {
  const { send, checkpoints } = await start();
  const dry = await send(TWO_ROUTES, "?dryRun=true");
  expect(names(await checkpoints())).toEqual(["Checkpoint 1"]);
  const real = await send(TWO_ROUTES);
  expect(JSON.stringify(dry.body)).toBe(JSON.stringify(real.body).replace(/"id":"[^"]+"/g, '"id":null'));
});

test("one track orders the course and makes no route, and a second file's does", async () => {
  const { send, checkpoints, routes, api, base } = await start();
  await send(gpx(WAYPOINTS, trk("Walk", LONG)));
  await send(gpx(WAYPOINTS, trk("Walk", LONG.slice(1))));
  expect(names(await checkpoints())).toEqual(["Start", "Bridge", "Abbey", "Cairn", "Finish"]);
  expect(await routes()).toEqual([]);
  await send(gpx(trk("Short", SHORT)));
  expect(await routes()).toEqual([BOTH[1]]);
  expect(await api.items(`${base}/tracks`)).toMatchObject([{ route: null }, { name: "Short" }]);
});

test("a track alone draws a route that the game has, and leaves its stops", async () => {
  const { send, checkpoints, routes, api, base } = await start();
  await send(gpx(WAYPOINTS));
  const [first, second] = await checkpoints();
  const route = await api.create(`${base}/routes`, { name: "Long", checkpoints: [first.id, second.id] });
  await send(gpx(trk("Whitby long route 2027", LONG)));
  await send(gpx(trk("Recce", SHORT)), "?route=long");
  expect(await routes()).toEqual(["Long: Start Abbey"]);
  expect(await api.items(`${base}/tracks`)).toMatchObject([{ name: "Recce", route: route.id }]);
});

test("a loop with one line sets out from it", async () => {
  const { send, routes } = await start();
  const loop = walk([0, 0], [0, 1000], [1000, 1000], [0, 0]);
  await send(gpx(wpt("Start/Finish", at(0, 0)), WAYPOINTS.slice(0, 2), trk("Lap", loop)), "?route=Lap");
  expect(await routes()).toEqual(["Lap: Start/Finish Bridge Abbey Start/Finish"]);
});

test("the installation's first checkpoint gives way only while it is untouched", async () => {
  const fresh = await start();
  await fresh.api.create(`${fresh.base}/routes`, { name: "Long", checkpoints: [fresh.checkpoint.id] });
  await fresh.sendList("Mill\nFord");
  expect(await fresh.routes()).toEqual(["Long: Mill Ford"]);

  const used = await start();
  await used.press(await used.addPlayer());
  await used.sendList("Mill\nFord");
  expect(names(await used.checkpoints())).toEqual(["Checkpoint 1", "Mill", "Ford"]);
});

test("a list of the whole course sets its order, and gives a post its sign", async () => {
  const { sendList, checkpoints, store } = await start();
  await sendList("Mill\nFord\nFinish");
  await sendList("Gate");
  expect(names(await checkpoints())).toEqual(["Mill", "Ford", "Gate", "Finish"]);
  await sendList("Name,Question,Answer\nGate,How many bars?,5\nFord\nMill\nFinish");
  expect(names(await checkpoints())).toEqual(["Gate", "Ford", "Mill", "Finish"]);
  expect(await store.find("checkpoints", { name: "Gate" })).toMatchObject([{ postKey: expect.any(String) }]);
});

test("a list's hours are on the game's day, and need one", async () => {
  const { sendList, checkpoints, api, base } = await start();
  const list = "Name,Opens,Closes\nMill,22:30,00:15\nFord,2030-06-02 01:00";
  expect((await sendList(list)).body.detail).toMatch(/^Mill: “22:30” has no date/);
  await api.patch(base, { timeZone: "Europe/London", startsAt: "2030-06-01T22:00:00+01:00" });
  await sendList(list);
  expect((await checkpoints()).map(({ opensAt, closesAt }) => [opensAt, closesAt])).toEqual([
    ["2030-06-01T22:30:00+01:00", "2030-06-02T00:15:00+01:00"],
    ["2030-06-02T01:00:00+01:00", null],
  ]);
});

describe.each(["course", "roster"])("with the %s first, the two files make one game", (first) => {
  test.each([
    [
      "by route",
      gpx(WAYPOINTS, trk("10km", LONG), trk("Short", SHORT)),
      "Name,Route\nAda,10 KM\nBen,short",
      [5, 4],
    ],
    [
      "by class",
      iof(course("A", [31, 32]), course("B", [32]), runs("M21", "A"), runs("W10", "B")),
      "Name,Class\nAda,M21\nBen,W10",
      [4, 3],
    ],
  ])("%s", async (_, file, text, stops) => {
    const { send, page, api, base } = await start();
    const roster = async () => (await (await page("/roster")).submit("Preview", { text })).submit("Import");
    for (const step of first === "course" ? [() => send(file), roster] : [roster, () => send(file)])
      await step();
    const routes = await api.items(`${base}/routes`);
    expect(routes.map(({ checkpoints }) => checkpoints.length)).toEqual(stops);
    expect((await api.items(`${base}/players`)).map(({ route }) => route)).toEqual(
      routes.map(({ id }) => id),
    );
  });
});

test("a KMZ is read as the KML in it", async () => {
  const pin = "<Placemark><name>Mill</name><Point><coordinates>-0.62,54.48</coordinates></Point></Placemark>";
  const { send, checkpoints } = await start();
  await send(zip({ "doc.kml": `<kml>${pin}</kml>`, "images/pin.png": "" }), "", "application/octet-stream");
  expect(await checkpoints()).toMatchObject([{ name: "Mill", latitude: 54.48, longitude: -0.62 }]);
});

test("the GPX export imports back unchanged, and into another game, with no clue in it", async () => {
  const app = await start();
  const { api, base, send } = app;
  await send(TWO_ROUTES);
  await api.create(`${base}/checkpoints`, { name: "Nowhere" });
  await api.create(`${base}/checkpoints`, { name: "<R&D>", clue: "Secret", latitude: 1e-7, longitude: 180 });
  const response = await app.admin.fetch(`/games/${app.game.id}/export/course.gpx`);
  const exported = await response.text();
  expect(response.headers.get("content-type")).toContain("application/gpx+xml");
  expect(exported).toContain('<wpt lat="0.0000001" lon="-180">');
  expect(exported).not.toMatch(/Secret|Nowhere/);

  const { checkpoints, routes, tracks } = (await send(exported)).body;
  expect(new Set([...checkpoints, ...routes, ...tracks].map(({ outcome }) => outcome))).toEqual(
    new Set(["unchanged"]),
  );
  const other = `/api/games/${(await api.create("/api/games", { name: "Other" })).id}`;
  await send(exported, "", undefined, other);
  expect(await app.routes(other)).toEqual(BOTH);
  expect(await api.items(`${other}/tracks`)).toHaveLength(2);
});

test("a file with any fault changes nothing, and each fault is named", async () => {
  const { send, sendList, checkpoints, api, base } = await start();
  const { body } = await sendList(`Name,Points,Question\nMill,lots\nFord,1,Why?\nGate,2`);
  expect(body.errors.map(({ message, detail }) => message ?? detail)).toEqual([
    expect.stringMatching(/^Mill: Points must be/),
    expect.stringMatching(/^Ford: .*answer/),
  ]);
  expect(refusal(await send(iof(course("A", [31]), course("a", [32]))))).toEqual([
    422,
    "course_entry_invalid",
  ]);
  expect(refusal(await send("not a course", "", "text/plain"))).toEqual([415, "course_list_undeclared"]);
  expect(refusal(await send(`<!DOCTYPE gpx [<!ENTITY a "b">]><gpx/>`))).toEqual([422, "xml_entities"]);
  expect(refusal(await send(`<gpx>${"<a>".repeat(100_000)}`))).toEqual([413, "xml_too_deep"]);
  const tooLarge = Buffer.alloc(MOST_BYTES + 1, " ");
  expect(refusal(await send(tooLarge))).toEqual([413, "too_large"]);
  const chunked = await api.send("POST", `${base}/course`, {
    body: Readable.from([tooLarge]),
    duplex: "half",
  });
  expect(refusal(chunked)).toEqual([413, "too_large"]);
  expect(names(await checkpoints())).toEqual(["Checkpoint 1"]);
});

test("grid metres leave a position that was typed since", async () => {
  const { send, checkpoints, api, base } = await start();
  const file = iof(control(31, { latitude: 6_627_000, longitude: 651_000 }), course("A", [31]));
  const { body } = await send(file);
  expect(body.warnings[0].message).toMatch(/6627000, 651000.*grid/);
  await api.patch(`${base}/checkpoints/${body.checkpoints[0].id}`, at(0, 0));
  await send(file);
  expect((await checkpoints())[1]).toMatchObject({ name: "31", ...at(0, 0) });
});

test("the map draws a route by its track, with those who are out on it", async () => {
  const app = await start();
  const { api, base } = app;
  const { body } = await app.send(TWO_ROUTES);
  const ada = await app.addPlayer({ routeId: body.routes[0].id });
  const abbey = body.checkpoints.find(({ name }) => name === "Abbey").id;
  await api.create(`${base}/arrivals`, {
    checkpoint: abbey,
    player: ada.id,
    delivery: "witnessed",
    reason: "Seen",
  });
  const map = await app.page("/map");
  expect(map.$(".map path.map-track")).toHaveLength(2);
  expect(map.$(".map line")).toHaveLength(0);
  // The way to the cairn goes due north first, where a straight line would go north-west.
  const x = (selector) => Number.parseFloat(map.$(selector).closest("svg").attr("x"));
  expect(x(".map .map-count")).toBeCloseTo(x(".map-marker title:contains(Abbey)"), 1);

  await (await app.page("/course")).submit("Remove the track");
  expect((await app.page("/map")).$(".map path.map-track")).toHaveLength(1);
});

test("with a track and no positions, the map keeps its diagram of who is where", async () => {
  const app = await start();
  await app.send(gpx(trk("Walk", LONG)));
  const map = await app.page("/map");
  expect([map.$(".map-track").length, map.$(".diagram").length]).toEqual([1, 1]);
});

test("checkpoints of one name keep their own places when a file comes again", async () => {
  const { send, checkpoints } = await start();
  const waters = [wpt("Water", at(2000, 500)), wpt("Water", at(0, 500))];
  await send(gpx(waters, WAYPOINTS, trk("Walk", LONG)));
  const first = await checkpoints();
  const { body } = await send(gpx(wpt("Water", at(1500, 1000)), waters, WAYPOINTS, trk("Walk", LONG)));
  expect(outcomes(body.checkpoints).slice(0, 3)).toEqual([
    "Water added",
    "Water unchanged",
    "Water unchanged",
  ]);
  const where = (rows) => rows.map(({ id, latitude }) => ({ id, latitude }));
  expect(where((await checkpoints()).toSpliced(4, 1))).toEqual(where(first));
});

test.each([
  ["one piece", [trk("Walk", LONG)]],
  ["two", [trk("Out", LONG.slice(0, 250)), trk("Back", LONG.slice(250))]],
])("a track in %s orders the course, though a waypoint lies off it", async (_, tracks) => {
  const { send, checkpoints } = await start();
  const { body } = await send(gpx(WAYPOINTS, wpt("Tower", at(500, 1200)), tracks), "?route=");
  expect(names(await checkpoints())).toEqual(["Start", "Bridge", "Tower", "Abbey", "Cairn", "Finish"]);
  expect(body.warnings).toEqual([{ code: "course_off_track", message: expect.stringContaining(": Tower.") }]);
});

test("a track does not take the route of another whose name it contains", async () => {
  const { send, routes, api, base } = await start();
  await send(gpx(WAYPOINTS));
  const [first] = await api.items(`${base}/checkpoints`);
  for (const name of ["Marathon", "5 km"])
    await api.create(`${base}/routes`, { name, checkpoints: [first.id] });
  await send(gpx(WAYPOINTS, trk("Marathon", LONG), trk("Half Marathon", SHORT), trk("2.5 km", SHORT)));
  await send(gpx(WAYPOINTS, trk("Mini Marathon", SHORT)));
  expect(await routes()).toEqual([
    "Marathon: Start Bridge Abbey Cairn Finish",
    "5 km: Start",
    ...["Half Marathon", "2.5 km", "Mini Marathon"].map((name) => `${name}: Start Bridge Abbey Finish`),
  ]);
});

test("tracks of one name are two routes if they set out together, and else parts of one", async () => {
  const { send, routes } = await start();
  const parts = [trk("Parts", LONG.slice(0, 250)), trk("Parts", LONG.slice(250))];
  await send(gpx(WAYPOINTS, trk("Path", LONG), trk("Path", SHORT), parts));
  expect(await routes()).toEqual([
    "Path: Start Bridge Abbey Cairn Finish",
    "Path (2): Start Bridge Abbey Finish",
    "Parts: Start Bridge Abbey Cairn Finish",
  ]);
});

test("a route keeps the stops that a map cannot show, and the preview says what else it loses", async () => {
  const app = await start();
  const { api, base, send, routes } = app;
  const { body } = await send(TWO_ROUTES);
  const [begin, bridge, abbey, cairn, finish] = (await app.checkpoints()).map(({ id }) => id);
  const kit = await api.create(`${base}/checkpoints`, { name: "Kit" });
  const edit = (checkpoints) => api.patch(`${base}/routes/${body.routes[1].id}`, { checkpoints });
  await edit([begin, kit.id, bridge, abbey, bridge, finish]);
  const exported = await (await app.admin.fetch(`/games/${app.game.id}/export/course.gpx`)).text();
  for (const file of [TWO_ROUTES, exported]) {
    await send(file);
    expect(await routes()).toEqual([BOTH[0], "Short: Start Kit Bridge Abbey Bridge Finish"]);
  }

  await edit([begin, cairn, finish]);
  const preview = await (await app.page("/course/import")).submit("Preview", { text: TWO_ROUTES });
  expect(preview.text("#routes tbody tr:last-child")).toContain("Updated It was Start, Cairn, Finish.");
});

test("a track alone gives its stops to a route that a roster made before there was a course", async () => {
  const { send, routes, api, admin } = await start();
  const { id } = await api.create("/api/games", { name: "Other" });
  const roster = await admin.get(`/games/${id}/roster`);
  await (await roster.submit("Preview", { text: "Name,Route\nAda,Short" })).submit("Import");
  for (const file of [gpx(WAYPOINTS), gpx(trk("Short", SHORT))])
    await send(file, "", undefined, `/api/games/${id}`);
  expect(await routes(`/api/games/${id}`)).toEqual([BOTH[1]]);
});

test("a start and finish in one, on no route, warns that a tap there is a finish", async () => {
  const { send } = await start();
  const file = gpx(wpt("Start/Finish", at(0, 0)), WAYPOINTS.slice(0, 3), trk("Lap", LONG));
  expect((await send(file, "?dryRun=true")).body.warnings).toMatchObject([{ code: "course_both_ends" }]);
  expect((await send(file, "?route=Lap")).body.warnings).toEqual([]);
});
