import { describe, expect, test, vi } from "vitest";
import { MINUTE } from "../../src/core/rules/time.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { refusal, startApi } from "./client.ts";

/** The names on every page. `meanwhile` runs after the first. */
async function walk(api, path: string, meanwhile = async () => {}) {
  let { body } = await api.get(path);
  const pages = [body.items];
  await meanwhile();
  while (body.next !== null) {
    ({ body } = await api.get(`${path}&after=${body.next}`));
    pages.push(body.items);
  }
  return pages.map((items) => items.map(({ name, rank }) => `${rank ?? ""}${name}`).join(" "));
}

describe.each(STORE_KINDS)("paging on %s", (kind) => {
  test("skips and repeats nobody when players come and go", async () => {
    const { api, base, addPlayer } = await startApi({ kind });
    const players = [];
    for (const name of "ABCDE") players.push(await addPlayer({ name }));
    const pages = await walk(api, `${base}/players?limit=2`, async () => {
      for (const { id } of players.slice(0, 2)) await api.delete(`${base}/players/${id}`);
      await addPlayer({ name: "F" });
    });
    expect(pages).toEqual(["A B", "C D", "E F"]);
  });

  test("shows a marshal only their games", async () => {
    const { api, as, addMarshal } = await startApi({ kind });
    const posts = [];
    for (const name of "ABCD") {
      const game = await api.create("/api/games", { name });
      posts.push(await api.create(`/api/games/${game.id}/checkpoints`, { name }));
    }
    expect(
      await walk(as(await addMarshal("mo", [posts[3], posts[0], posts[2]])), "/api/games?limit=2"),
    ).toEqual(["A C", "D"]);
    expect(await as(await addMarshal("idle", [])).items("/api/games")).toEqual([]);
  });
});

test("checkpoints page in course order, past one that was removed", async () => {
  const { api, base, checkpoint, addCheckpoint } = await startApi();
  const course = `${base}/checkpoints`;
  const ids = {};
  for (const name of "BCDE") ids[name] = (await addCheckpoint({ name })).id;
  await api.patch(`${course}/${checkpoint.id}`, { name: "A", position: 5 });
  expect(await walk(api, `${course}?limit=2`, () => api.delete(`${course}/${ids.C}`))).toEqual([
    "B C",
    "D E",
    "A",
  ]);
  const { next } = (await api.get(`${course}?limit=1`)).body;
  for (const name of "BD") await api.delete(`${course}/${ids[name]}`);
  expect(refusal(await api.get(`${course}?after=${next}`))).toEqual([410, "after: cursor_stale"]);
});

async function startRace() {
  const app = await startApi();
  const { api, base, checkpoint } = app;
  const finish = await app.addCheckpoint({ points: 4 });
  const start = app.now() - 60 * MINUTE;
  await api.patch(base, { startsAt: new Date(start).toISOString() });
  for (const [name, team] of Object.entries({ A: "Owls", B: "Owls", C: "Foxes", D: "Foxes", E: null }))
    await app.addPlayer({ name, bib: name, team });
  const seen = (bib: string, at, minutes: number) =>
    api.create(`${base}/arrivals`, {
      checkpoint: at.id,
      bib,
      delivery: "witnessed",
      reason: "Seen",
      arrivedAt: new Date(start + minutes * MINUTE).toISOString(),
    });
  for (const bib of "ABC") await seen(bib, checkpoint, 10);
  await seen("A", finish, 30);
  return { ...app, finish, seen };
}

test("standings rank players and teams", async () => {
  const { api, base, checkpoint, finish } = await startRace();
  const nothing = { points: 0, finished: false, elapsedSeconds: null, missed: [checkpoint.id, finish.id] };
  const halfway = { points: 1, finished: false, elapsedSeconds: 600, missed: [finish.id] };
  expect(await api.items(`${base}/standings`)).toMatchObject([
    { rank: 1, name: "A", points: 5, finished: true, elapsedSeconds: 1800, missed: [] },
    { rank: 2, name: "B", ...halfway },
    { rank: 2, name: "C", ...halfway },
    { rank: 4, name: "D", ...nothing },
    { rank: 4, name: "E", ...nothing },
  ]);
  expect((await api.items(`${base}/standings?by=team`))[0]).toMatchObject({
    rank: 1,
    name: "Owls",
    ...halfway,
  });
  expect(await walk(api, `${base}/standings?by=team&limit=1`)).toEqual(["1Owls", "2Foxes", "3E"]);
});

test("someone who takes the lead between two pages of the standings is still listed once", async () => {
  const { api, base, checkpoint, finish, seen } = await startRace();
  const path = `${base}/standings?limit=2`;
  const overtake = async () => {
    await seen("E", checkpoint, 5);
    await seen("E", finish, 20);
  };
  expect(await walk(api, path, overtake)).toEqual(["1A 2B", "2C 4D", "4E"]);
  expect(await walk(api, path)).toEqual(["1E 2A", "3B 3C", "5D"]);
  const { next } = (await api.get(path)).body;
  expect(refusal(await api.get(`${path}&by=team&after=${next}`))).toEqual([422, "after: field_invalid"]);
});

test("a team that moves up between pages is listed once, and only its changed member is read again", async () => {
  const { api, base, store, checkpoint, seen } = await startRace();
  const find = vi.spyOn(store, "find");
  const pages = await walk(api, `${base}/standings?by=team&limit=1`, async () => {
    await seen("D", checkpoint, 5);
    find.mockClear();
  });
  expect(pages).toEqual(["1Owls", "2Foxes", "3E"]);
  const playersRead = find.mock.calls.flatMap(([table, where]) => (table === "players" ? where : []));
  expect(playersRead).toEqual([{ id: [expect.any(String)] }]);
});

test("every list refuses a bad limit or cursor", async () => {
  const { api, base } = await startApi();
  const lists = [
    "/api/games",
    ...["checkpoints", "players", "arrivals", "standings"].map((name) => `${base}/${name}`),
  ];
  for (const path of lists) {
    for (const limit of ["0", "-1", "1001", "1.5", "ten", "", "1e99", "1&limit=2"])
      expect(refusal(await api.get(`${path}?limit=${limit}`)), limit).toEqual([422, "limit: field_invalid"]);
    for (const after of ["nonsense", "%00", "e30", "", "a&after=b"])
      expect(refusal(await api.get(`${path}?after=${after}`)), after).toEqual([422, "after: field_invalid"]);
    expect((await api.get(`${path}?limit=1000`)).status).toBe(200);
  }
  expect(refusal(await api.get(`${base}/standings?by=age`))).toEqual([422, "by: field_invalid"]);
});
