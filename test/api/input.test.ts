import fc from "fast-check";
import { expect, test } from "vitest";
import { operationsIn, refusal, startApi } from "./client.ts";

test("a body that cannot be read is refused with its cause", async () => {
  const { api, base } = await startApi();
  const json = { "content-type": "application/json" };
  const cases = [
    [json, '{"name": ', [400, "bad_request"]],
    [json, '"Ada"', [400, "bad_request"]],
    [json, "[]", [422, "body_not_object"]],
    [json, "{}", [422, "name: field_missing"]],
    [json, JSON.stringify({ name: "a".repeat(70_000) }), [413, "too_large"]],
    [{ ...json, "content-encoding": "gzip" }, '{"name":"Ada"}', [400, "bad_request"]],
    [{ "content-type": "text/plain" }, '{"name":"Ada"}', [415, "json_needed"]],
    [{ "content-type": "application/x-www-form-urlencoded" }, '{"name":"Ada"}', [415, "json_needed"]],
    [{}, undefined, [415, "json_needed"]],
  ];
  for (const [headers, body, expected] of cases)
    expect(refusal(await api.send("POST", `${base}/players`, { headers, body }))).toEqual(expected);
  expect(await api.items(`${base}/players`)).toEqual([]);
});

test("misshapen fields and broken rules are reported together", async () => {
  const { api, base } = await startApi();
  const game = await api.post("/api/games", {
    order: "random",
    startsAt: "2030-06-01T09:00",
    timezone: "UTC",
    country: "XX",
    timeZone: "Mars/Olympus",
    locale: "français",
  });
  expect(refusal(game)).toEqual([
    422,
    "name: field_missing",
    "startsAt: field_invalid",
    "order: field_invalid",
    "timezone: field_unknown",
    "timeZone: time_zone_unknown",
    "country: country_unknown",
    "locale: locale_invalid",
  ]);
  expect(game.body.detail).toContain("“order” must be one of: fixed, any.");
  expect(
    refusal(await api.post(`${base}/checkpoints`, { name: " ", points: "3", required: 1, minMinutes: -1 })),
  ).toEqual([
    422,
    "points: field_invalid",
    "required: field_invalid",
    "name: name_missing",
    "minMinutes: number_out_of_range",
  ]);
  expect(
    refusal(await api.post(`${base}/players`, { name: "A\0da", phone: "12", bib: 1.5, team: "\ud800" })),
  ).toEqual([
    422,
    "name: field_invalid",
    "bib: field_invalid",
    "team: field_invalid",
    "phone: phone_invalid",
  ]);
});

test("a time needs a real date and an offset", async () => {
  const { api, base } = await startApi();
  await api.patch(base, { timeZone: "Europe/London" });
  for (const startsAt of [
    "2030-06-01T10:00:00+02:00",
    "2030-06-01T08:00Z",
    "2030-06-01T03:00:00.000000-0500",
  ])
    expect((await api.patch(base, { startsAt })).body.startsAt).toBe("2030-06-01T09:00:00+01:00");
  for (const startsAt of [
    "2030-06-01",
    "2030-06-01T09:00:00",
    "2030-02-30T09:00:00Z",
    "0001-01-01T00:00:00Z",
    "soon",
    "",
    1900000000000,
  ])
    expect(refusal(await api.patch(base, { startsAt }))).toEqual([422, "startsAt: field_invalid"]);
});

test("an unknown address or method gets a problem document", async () => {
  const { admin } = await startApi();
  expect(refusal(await admin.json("GET", "/api/nothing"))).toEqual([404, "not_found"]);
  expect(refusal(await admin.json("GET", "/api/games/%00"))).toEqual([404, "not_found"]);
  expect(refusal(await admin.json("GET", "/api/games/%E0%A4%A"))).toEqual([404, "game_unknown"]);
  const put = await admin.json("PUT", "/api/games", {});
  expect([...refusal(put), put.headers.get("allow")]).toEqual([405, "method_not_allowed", "HEAD, GET, POST"]);
});

test("whatever one field holds, the answer is one that the document describes", {
  tags: ["postgres"],
  timeout: 120_000,
}, async () => {
  // PostgreSQL is the fussier store about text and numbers.
  const { api, document, game, checkpoint, addPlayer } = await startApi({ kind: "postgres" });
  const ids = { game: game.id, checkpoint: checkpoint.id, player: (await addPlayer()).id };
  const base = `/api/games/${game.id}`;
  const sound = {
    arrivals: { checkpoint: ids.checkpoint, player: ids.player, delivery: "witnessed", reason: "Seen" },
    adjustments: { player: ids.player, points: 1, reason: "Song" },
    "{adjustment}": {},
    routes: { name: "Other", checkpoints: [ids.checkpoint] },
    position: { latitude: 1, longitude: 1 },
    incidents: { text: "Fell", latitude: 1, longitude: 1 },
    "{incident}": {},
    answer: { text: "Stay" },
    comment: { text: "Rang" },
    "safety-contacts": { name: "First aid", phone: "+447700900950" },
    starts: { firstAt: "2027-06-05T10:00:00Z" },
    "{arrival}": { reason: "Misread" },
    "{unknownBib}": { player: ids.player },
    shift: { seconds: -1, reason: "Fast watch" },
    sheet: { text: "9 2020-06-01 14:05" },
    "swap-bib": { with: (await addPlayer()).id },
  };
  ids.arrival = (await api.create(`${base}/arrivals`, sound.arrivals)).id;
  ids.unknownBib = (
    await api.post(`${base}/arrivals`, { checkpoint: ids.checkpoint, keepUnknown: true })
  ).body.id;
  ids.route = (await api.create(`${base}/routes`, { ...sound.routes, name: "Long" })).id;
  ids.adjustment = (await api.create(`${base}/adjustments`, sound.adjustments)).id;
  ids.incident = (await api.create(`${base}/incidents`, { player: ids.player })).id;
  ids.contact = (await api.create(`${base}/safety-contacts`, { name: "Leader", phone: "+447700900951" })).id;
  const awkward = [
    "\0",
    "\udc00",
    " ",
    "__proto__",
    "é".repeat(3000),
    2 ** 31,
    2 ** 53,
    -1,
    null,
    "1000-01-01T00:00:00Z",
    "2999-12-31T23:59:59-23:59",
  ];
  const values = [...awkward, ...fc.sample(fc.jsonValue({ maxDepth: 1 }), { seed: 1, numRuns: 3 })];
  const writes = operationsIn(document).filter(
    ({ requestBody, security }) => requestBody?.content["application/json"] && security.length > 0,
  );
  expect(writes).toHaveLength(27);
  for (const { path, method, requestBody } of writes) {
    const address = path.replace(/\{(\w+)\}/g, (_, name) => ids[name]);
    const usual = sound[path.split("/").at(-1)] ?? { name: "Ada" };
    for (const field of Object.keys(requestBody.content["application/json"].schema.properties))
      for (const value of values) {
        const { status } = await api[method.toLowerCase()](address, { ...usual, [field]: value });
        expect(status, `${method} ${path} ${field}`).toBeLessThan(500);
      }
  }
});
