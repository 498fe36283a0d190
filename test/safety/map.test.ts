import { expect, test } from "vitest";
import { readConfig } from "../../src/app/settings/config.ts";
import { frameAround } from "../../src/safety/map/frame.ts";
import { refusal } from "../api/client.ts";
import { startEvent } from "../results/live-event.ts";
import { watch } from "../results/support.ts";
import { STORE_KINDS } from "../support/postgres.ts";

/** At 60° north, so A to B and B to F are both about 1,113 m. */
const PLACES = { A: [60, 10], B: [60, 10.02], F: [60.01, 10.02] };

async function startMapped(options = {}) {
  const event = await startEvent({ course: "ABF", ...options });
  const { api, base, at } = event;
  await api.patch(`${base}/checkpoints/${at.B.id}`, { maxMinutes: 30 });
  const ada = await event.enter("Ada", undefined, {}, "A10");
  await event.enter("Bob", undefined, {}, "A170");
  await api.create(`${base}/incidents`, { player: ada.id, text: "Fell in the beck" });
  async function place() {
    for (const [name, [latitude, longitude]] of Object.entries(PLACES))
      await api.patch(`${base}/checkpoints/${at[name].id}`, { latitude, longitude });
  }
  return { ...event, ada, place };
}

test.each(STORE_KINDS)(
  "on %s, a diagram becomes a map, true to scale, as positions are given",
  async (kind) => {
    const { page, place, admin, pages, api, base } = await startMapped({ kind });
    const stream = await watch(admin, `${pages}/map/live`);
    expect((await page("/map")).text(".diagram")).toMatch(/A 2 out, 1 overdue.*Incident 1.*B.*F/);
    await place();
    await api.create(`${base}/incidents`, { text: "Here", latitude: 60.005, longitude: 10.01 });
    await api.create(`${base}/incidents`, { text: "A wrong fix", latitude: 0, longitude: 0 });
    await expect.poll(() => stream.latest("map-figure")).toContain("Incident 2");

    const map = await page("/map");
    const [a, b, f] = map
      .$(".map-marker")
      .toArray()
      .map(({ attribs }) => [attribs.x, attribs.y].map(Number.parseFloat));
    const bar = Number.parseFloat(map.$(".map-scale rect").attr("width"));
    expect([map.text(".map-scale"), map.$(".map .map-route").length]).toEqual(["500 m N", 2]);
    expect(((b[0] - a[0]) / bar) * 500).toBeCloseTo(1113, -1);
    expect(((b[1] - f[1]) / bar) * 500).toBeCloseTo(1113, -1);
    expect(map.text(".map")).toMatch(/Incident 1.*2 out, 1 overdue.*Incident 2/);
    expect(map.text(".map")).not.toContain("Incident 3");
    expect(map.text("#map-facts")).toMatch(/A wrong fix.*AB21.*60\.00000, 10\.02000/);
    expect(map.html + map.response.headers.get("content-security-policy")).not.toMatch(/https?:|leaflet/);
  },
);

test("what has no place to be drawn is named beside the map", async () => {
  const { page, place, api, base, at } = await startMapped();
  await place();
  expect((await page("/map")).text("#undrawn")).toBe("");
  await api.patch(`${base}/checkpoints/${at.A.id}`, { latitude: null, longitude: null });
  expect((await page("/map")).text("#undrawn")).toContain("2 players, 1 overdue. Incident 1.");
});

test("a single place, a pole and the 180th meridian all get a frame", () => {
  const alone = { latitude: 90, longitude: 0 };
  expect(frameAround(alone, []).spotOf(alone)).toEqual({ x: expect.closeTo(50), y: expect.closeTo(50) });
  const [west, east] = [179.99, -179.99].map((longitude) => ({ latitude: -17, longitude }));
  const frame = frameAround(west, [east]);
  expect([frame.spotOf(west).x, frame.spotOf(east).x, frame.scale.label]).toEqual([
    expect.closeTo(13),
    expect.closeTo(87),
    "500 m",
  ]);
});

test("the public see the map only while the organiser says so, with no incident and nobody overdue", async () => {
  const { page, place, visitor, api, base, at } = await startMapped();
  await place();
  const address = (await (await page("/standings")).submit("Publish")).$("#public-address").attr("href");
  for (const path of ["/map", "/map/live"]) expect((await visitor().get(address + path)).status).toBe(404);
  expect((await visitor().get(address)).html).not.toContain("/map");

  await (await page("/standings")).submit("Save", { publicMap: "yes" });
  await api.patch(`${base}/checkpoints/${at.A.id}`, { name: "Old mill", clue: "Go east" });
  const map = await visitor().get((await visitor().get(address)).$("a:contains(Map)").attr("href"));
  const stream = await watch(visitor(), `${address}/map/live`);
  expect(map.text(".map")).toContain("2 out");
  expect(map.html + stream.text).not.toMatch(/incident|overdue|beck|Ada|Old mill/i);
  await api.patch(base, { publicMap: false });
  await expect.poll(() => stream.ended).toBe(true);
  expect(stream.latest("map-figure")).toContain("no longer shown");
});

test("a position is typed by an organiser, or by the checkpoint's own marshal", async () => {
  const { page, api, base, at, as, addMarshal } = await startMapped();
  const one = `${base}/checkpoints/${at.A.id}`;
  await api.patch(one, { latitude: 54.1234567, longitude: -3 });
  const form = await page(`/course/${at.A.id}`);
  await form.submit("Save");
  expect((await api.get(one)).body.latitude).toBe(54.1234567);
  expect((await form.submit("Save", { location: "NY 215 072" })).text("#location-error")).toContain(
    "not a position",
  );
  await form.submit("Save", { location: "54°30′N 3°15′W" });
  expect((await api.get(one)).body).toMatchObject({ latitude: 54.5, longitude: -3.25 });
  expect(refusal(await api.patch(one, { latitude: 91 }))).toEqual([422, "latitude: position_out_of_range"]);

  const marshal = await addMarshal("mo", [at.A]);
  await (await marshal.get(`/desk/${at.A.id}/position`)).submit("Save", { location: "1, 2" });
  expect((await api.get(one)).body).toMatchObject({ latitude: 1, longitude: 2 });
  const nowhere = { latitude: null, longitude: null };
  expect((await as(marshal).post(`${one}/position`, nowhere)).body).toMatchObject(nowhere);
  expect(refusal(await as(marshal).post(`${base}/checkpoints/${at.B.id}/position`, nowhere))).toEqual([
    403,
    "not_your_checkpoint",
  ]);
});

test("the tile address is checked, and its credit keeps only its links", () => {
  const tilesOf = (MAP_TILES: string, MAP_ATTRIBUTION = "") =>
    readConfig({ MAP_TILES, MAP_ATTRIBUTION }).tiles;
  expect(tilesOf("https://{s}.tiles.example/{z}/{x}/{y}.png")).toMatchObject({
    source: "https://*.tiles.example",
    credit: [{ text: "Map: tiles.example" }],
  });
  expect(
    tilesOf("http://t.example:81/{z}/{x}/{-y}", '&copy; <a href="https://t.example/c">Us</a> <b>too').credit,
  ).toEqual([{ text: "© " }, { text: "Us", href: "https://t.example/c" }, { text: " <b>too" }]);
  for (const wrong of [
    "https://t.example/{z}/{x}",
    "t.example/{z}/{x}/{y}",
    "https://t.example;x/{z}/{x}/{y}",
  ])
    expect(() => tilesOf(wrong)).toThrow("MAP_TILES must be a tile address");
  expect(() => tilesOf("https://t.example/{z}/{x}/{y}?key={key}")).toThrow("has {key}");
});
