import { describe, expect, test } from "vitest";
import { STORE_KINDS } from "../support/postgres.ts";
import { refusal, startApi } from "./client.ts";

describe.each(STORE_KINDS)("on %s", (kind) => {
  test("a game is created, read, changed and erased", async () => {
    const { api, game: first } = await startApi({ kind });
    const game = await api.create("/api/games", {
      name: " Night  Hike ",
      timeZone: "asia/kolkata",
      country: "fr",
      startsAt: "2030-06-01T09:00:00Z",
      locale: "fr-FR",
    });
    const path = `/api/games/${game.id}`;
    expect(game).toMatchObject({
      name: "Night Hike",
      country: "FR",
      startsAt: "2030-06-01T14:30:00+05:30",
      order: "fixed",
      teamRule: "all",
      locale: "fr-fr",
    });
    expect(await api.items(`${path}/checkpoints`)).toEqual([]);
    expect((await api.get(path)).body).toEqual(game);

    const moved = await api.patch(path, { ...game, timeZone: "America/New_York", order: "any" });
    expect(moved.body).toEqual({
      ...game,
      timeZone: "America/New_York",
      order: "any",
      startsAt: "2030-06-01T05:00:00-04:00",
    });
    expect((await api.patch(path, { locale: "de" })).body).toEqual({ ...moved.body, locale: "de" });
    expect((await api.patch(path, { startsAt: null, locale: null })).body).toMatchObject({
      startsAt: null,
      locale: null,
    });

    const checkpoint = await api.create(`${path}/checkpoints`, { name: "Ford" });
    const player = await api.create(`${path}/players`, { name: "Zoé", phone: "06 39 98 00 01" });
    expect(player.phone).toBe("+33639980001");
    await api.create(`${path}/arrivals`, {
      checkpoint: checkpoint.id,
      player: player.id,
      delivery: "sms",
      key: "k",
    });
    expect((await api.delete(path)).status).toBe(204);
    expect(refusal(await api.get(path))).toEqual([404, "game_unknown"]);
    expect(await api.items("/api/games")).toMatchObject([{ id: first.id }]);
  });

  test("checkpoints are added, changed, moved and removed with their arrivals", async () => {
    const { api, base, checkpoint: start, addPlayer } = await startApi({ kind });
    await api.patch(base, { timeZone: "Europe/Paris" });
    const details = {
      name: "Ford",
      points: 5,
      required: false,
      minMinutes: 10,
      maxMinutes: 40,
      clue: "Under\nthe oak",
    };
    const ford = await api.create(`${base}/checkpoints`, { ...details, opensAt: "2030-01-01T08:00Z" });
    expect(ford).toMatchObject({
      ...details,
      position: 2,
      opensAt: "2030-01-01T09:00:00+01:00",
      closesAt: null,
    });
    const path = `${base}/checkpoints/${ford.id}`;

    expect(refusal(await api.patch(path, { name: "Lost", position: 3, maxMinutes: 5 }))).toEqual([
      422,
      "maxMinutes: most_below_least",
      "position: number_out_of_range",
    ]);
    expect((await api.get(path)).body).toEqual(ford);
    expect((await api.patch(path, { position: 1, clue: null })).body).toEqual({
      ...ford,
      position: 1,
      clue: null,
    });
    expect(await api.items(`${base}/checkpoints`)).toMatchObject([
      { id: ford.id },
      { id: start.id, position: 2 },
    ]);

    await api.create(`${base}/arrivals`, {
      checkpoint: ford.id,
      player: (await addPlayer()).id,
      delivery: "web",
    });
    expect((await api.delete(path)).status).toBe(204);
    expect(await api.items(`${base}/arrivals`)).toEqual([]);
    expect(await api.items(`${base}/checkpoints`)).toMatchObject([{ id: start.id, position: 1 }]);
  });

  test("players are added, changed and removed with their arrivals", async () => {
    const { api, base, checkpoint } = await startApi({ kind });
    const added = await api.post(`${base}/players`, {
      name: "Ada",
      phone: "07700 900001",
      bib: 7,
      team: "Owls",
      locale: "FR",
    });
    const ada = added.body;
    expect(ada).toEqual({
      id: ada.id,
      name: "Ada",
      phone: "+447700900001",
      bib: "7",
      team: "Owls",
      locale: "fr",
      route: null,
      class: null,
      club: null,
      startsAt: null,
      status: null,
      withdrawn: false,
      emergencyName: null,
      emergencyPhone: null,
      notes: null,
    });
    const path = added.headers.get("location");
    expect((await api.get(path)).body).toEqual(ada);
    expect(
      refusal(await api.post(`${base}/players`, { name: "Twin", phone: "+44 7700 900001", bib: "007" })),
    ).toEqual([409, "phone: duplicate_phone", "bib: duplicate_bib"]);

    await Promise.all([api.patch(path, { team: null }), api.patch(path, { name: "Ada L" })]);
    expect((await api.get(path)).body).toEqual({ ...ada, name: "Ada L", team: null });
    expect((await api.patch(path, { phone: null })).body.phone).toBeNull();
    expect((await api.patch(path, { bib: 0 })).body).toMatchObject({ phone: null, bib: "0" });
    expect((await api.patch(path, ada)).body).toEqual(ada);

    await api.create(`${base}/arrivals`, { checkpoint: checkpoint.id, bib: 7, delivery: "web" });
    expect((await api.delete(path)).status).toBe(204);
    expect(refusal(await api.delete(path))).toEqual([404, "player_unknown"]);
    expect(await api.items(`${base}/arrivals`)).toEqual([]);
  });
});

test("what the API changes is in the activity record under the caller's name", async () => {
  const { api, base, store, game } = await startApi();
  await api.patch(base, { name: "Renamed" });
  await api.create(`${base}/players`, { name: "Ada" });
  expect(await store.find("activity", { gameId: game.id })).toMatchObject([
    { action: "game_edited", actor: "admin" },
    { action: "player_added", actor: "admin" },
  ]);
});

test("a finished game takes no more taps until it is reopened", async () => {
  const { api, base, checkpoint, addPlayer } = await startApi();
  const tap = { checkpoint: checkpoint.id, player: (await addPlayer()).id, delivery: "web" };
  expect((await api.patch(base, { finished: true })).body.finishedAt).toEqual(expect.any(String));
  expect(refusal(await api.post(`${base}/arrivals`, tap))).toEqual([409, "game_finished"]);
  expect((await api.patch(base, { finished: false })).body.finishedAt).toBeNull();
  await api.create(`${base}/arrivals`, tap);
});

test("a player is withdrawn and reinstated, but not by a change that is refused", async () => {
  const { api, base, addPlayer, store } = await startApi();
  const { id } = await addPlayer();
  const path = `${base}/players/${id}`;
  expect(refusal(await api.patch(path, { withdrawn: true, name: "" }))).toEqual([422, "name: name_missing"]);
  expect((await api.get(path)).body.withdrawn).toBe(false);
  expect((await api.patch(path, { withdrawn: true })).body.withdrawn).toBe(true);
  expect((await api.patch(path, { team: "Owls" })).body.withdrawn).toBe(true);
  expect((await api.patch(path, { withdrawn: false })).body).toMatchObject({
    withdrawn: false,
    team: "Owls",
  });
  const actions = (await store.find("activity", { playerId: id })).map(({ action }) => action);
  expect(actions).toEqual(["player_added", "withdrawn", "player_edited", "reinstated"]);
});
