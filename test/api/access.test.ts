import { expect, test } from "vitest";
import { operationsIn, refusal, startApi } from "./client.ts";

async function start() {
  const app = await startApi();
  const { api, base, checkpoint, game } = app;
  const player = await app.addPlayer();
  const arrival = await api.create(`${base}/arrivals`, {
    checkpoint: checkpoint.id,
    player: player.id,
    delivery: "web",
  });
  const other = await api.create("/api/games", { name: "Other" });
  const route = await api.create(`${base}/routes`, { name: "Long", checkpoints: [checkpoint.id] });
  const adjustment = await api.create(`${base}/adjustments`, {
    player: player.id,
    points: 1,
    reason: "Song",
  });
  const incident = await api.create(`${base}/incidents`, { kind: "note", text: "Gate locked" });
  const contact = await api.create(`${base}/safety-contacts`, { name: "First aid", phone: "07700 900950" });
  const keep = async () =>
    (await api.post(`${base}/arrivals`, { checkpoint: checkpoint.id, keepUnknown: true })).body;
  await api.delete(`${base}/unknown-bibs/${(await keep()).id}`);
  const [unknownBib, [correction]] = [await keep(), await api.items(`${base}/corrections`)];
  const records = {
    game,
    checkpoint,
    player,
    arrival,
    route,
    adjustment,
    incident,
    contact,
    unknownBib,
    correction,
  };
  const ids = Object.fromEntries(Object.entries(records).map(([name, { id }]) => [name, id]));
  const guarded = operationsIn(app.document).filter(({ security }) => security.length > 0);

  /** The ids of the guarded operations, by the status that each gives this caller for an empty body. */
  async function tryAll(caller, operations = guarded, named = ids) {
    const byStatus = {};
    for (const { method, path, operationId } of operations) {
      const address = path.replace(/\{(\w+)\}/g, (_, name) => named[name]);
      const { status } = await caller[method.toLowerCase()](address, {});
      byStatus[status] = [...(byStatus[status] ?? []), operationId];
    }
    return byStatus;
  }
  return { ...app, player, arrival, other, ids, guarded, tryAll };
}

test("a stranger is asked to sign in everywhere", async () => {
  const { as, visitor, tryAll } = await start();
  expect(Object.keys(await tryAll(as(visitor())))).toEqual(["401"]);
  expect((await as(visitor()).get("/api/me")).headers.get("www-authenticate")).toBe("Bearer");
});

test("a browser's write needs its CSRF token", async () => {
  const { api, admin, guarded, tryAll } = await start();
  admin.csrf = "";
  expect(
    Object.keys(
      await tryAll(
        api,
        guarded.filter(({ method }) => method !== "GET"),
      ),
    ),
  ).toEqual(["403"]);
  expect((await api.get("/api/me")).body).toEqual({ name: "admin", role: "organiser" });
});

test("a marshal of another game learns nothing of this one", async () => {
  const { as, addMarshal, addCheckpoint, other, tryAll } = await start();
  const marshal = as(await addMarshal("mo", [await addCheckpoint({ gameId: other.id })]));
  expect(await tryAll(marshal)).toEqual({ 200: ["readMe", "listGames"], 403: expect.any(Array) });
});

test("a marshal reads the game, adds late players, and taps and undoes only at their own checkpoint", async () => {
  const { as, base, addMarshal, addCheckpoint, checkpoint, player, tryAll } = await start();
  const own = await addCheckpoint();
  const marshal = as(await addMarshal("mo", [own]));
  const answers = await tryAll(marshal);
  expect(answers[403]).toEqual([
    "createGame",
    "updateGame",
    "deleteGame",
    "reissueJoinLink",
    "readOverview",
    "createCheckpoint",
    "updateCheckpoint",
    "deleteCheckpoint",
    "reissueSign",
    "createRoute",
    "updateRoute",
    "deleteRoute",
    "importCourse",
    "deleteTrack",
    "updatePlayer",
    "deletePlayer",
    "revokeTrust",
    "giveStarts",
    "changePlayers",
    "removePlayers",
    "giveBibs",
    "moveArrival",
    "undoArrival",
    "matchUnknownBib",
    "discardUnknownBib",
    "shiftTimes",
    "enterSheet",
    "swapBibs",
    "undoCorrection",
    "updateAdjustment",
    "undoAdjustment",
    "listSafetyContacts",
    "createSafetyContact",
    "readSafetyContact",
    "updateSafetyContact",
    "deleteSafetyContact",
  ]);
  expect(answers[422]).toEqual([
    "placeCheckpoint",
    "createPlayer",
    "createArrival",
    "createAdjustment",
    "createIncident",
    "answerIncident",
    "commentOnIncident",
  ]);

  await marshal.create(`${base}/players`, { name: "Late" });
  const tap = { player: player.id, delivery: "witnessed", reason: "Seen" };
  expect(refusal(await marshal.post(`${base}/arrivals`, { ...tap, checkpoint: checkpoint.id }))).toEqual([
    403,
    "not_your_checkpoint",
  ]);
  const { id } = await marshal.create(`${base}/arrivals`, { ...tap, checkpoint: own.id });
  expect((await marshal.delete(`${base}/arrivals/${id}`)).status).toBe(204);
});

test("an id from another game is not found", async () => {
  const { api, guarded, ids, other, tryAll } = await start();
  const nested = guarded.filter(({ path }) => /\{game\}.*\{/.test(path));
  expect(await tryAll(api, nested, { ...ids, game: other.id })).toEqual({
    404: nested.map(({ operationId }) => operationId),
  });
  expect(
    refusal(
      await api.post(`/api/games/${other.id}/arrivals`, { checkpoint: ids.checkpoint, player: ids.player }),
    ),
  ).toEqual([404, "checkpoint: checkpoint_unknown", "player: player_unknown"]);
});

test("a clue reaches only organisers, and a link key nobody", async () => {
  const { api, as, base, addMarshal, checkpoint, player, ids, guarded } = await start();
  await api.patch(`${base}/checkpoints/${checkpoint.id}`, { clue: "Under the oak" });
  const everything = async (caller) => {
    const paths = guarded
      .filter(({ method }) => method === "GET")
      .map(({ path }) => path.replace(/\{(\w+)\}/g, (_, name) => ids[name]));
    return JSON.stringify(await Promise.all(paths.map(caller.get)));
  };
  const organisers = await everything(api);
  const marshals = await everything(as(await addMarshal("mo")));
  expect(organisers).toContain("Under the oak");
  expect(marshals).toContain(checkpoint.name);
  expect(marshals).not.toContain("Under the oak");
  expect(organisers + marshals).not.toContain(player.linkKey);
});
