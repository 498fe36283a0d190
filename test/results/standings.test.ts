import { expect, test } from "vitest";
import { startApp } from "../support/app.ts";
import { standingsIn, startRace, watch } from "./support.ts";

async function publish(race, typed = {}, button = "Publish") {
  const page = await (await race.admin.get(`${race.base}/standings`)).submit(button, typed);
  return new URL(page.text("#public-address")).pathname;
}

const namesOn = (stream) => standingsIn(stream.latest("standings")).map(({ name }) => name);

test("a row says what was witnessed, rehearsed, flagged and missed", async () => {
  const race = await startRace({ course: (at) => [{}, { closesAt: at(5) }, {}] });
  const ada = await race.addPlayer();
  await race.seen(ada, 0, 4, { via: "witnessed", reason: "No signal", practice: true });
  await race.seen(ada, 1, 9);
  const page = await race.admin.get(`${race.base}/standings`);
  expect(page.text("tbody .progress")).toBe("1 witnessed Practice Needs B, C");
  expect(
    page
      .$("tbody .strip i")
      .toArray()
      .map(({ attribs }) => attribs.class),
  ).toEqual(["witnessed", "held", "none"]);
  expect(await race.csv("results")).toMatchObject([
    { "Witnessed at": "A", "Practice at": "A", Missed: "B, C", "1. A: split": "0:04:00", "2. B: split": "" },
  ]);
});

test("results follow a course that is edited in mid-game", async () => {
  const race = await startRace({ course: [{}, {}] });
  await race.seen(await race.addPlayer(), 0, 4);
  const stream = await watch(race.admin, `${race.base}/standings/live`);
  await race.put("checkpoints", { ...race.stops[0], points: 7 });
  await race.put("checkpoints", { ...race.stops[1], required: false });
  await expect
    .poll(() => standingsIn(stream.latest("standings")))
    .toMatchObject([{ points: 7, finished: true }]);
});

test("a long list is paged, and its ties carry over", async () => {
  const race = await startRace();
  const players = await Promise.all(Array.from({ length: 260 }, () => race.addPlayer()));
  await race.seen(players[259], 0, 4);
  for (const player of players.slice(0, 60)) await race.seen(player, 0, 5);
  expect((await race.standings())[0]).toMatchObject({ rank: 1, name: "Player 260" });
  expect((await race.standings("?page=2"))[0]).toMatchObject({ rank: 2, name: "Player 50" });
  expect(await race.standings("?page=999")).toHaveLength(10);
  expect(await race.csv("results")).toHaveLength(260);
});

test("a projector can turn its own pages, and comes round again", async () => {
  const race = await startRace();
  for (let n = 0; n < 11; n++) await race.addPlayer();
  const stream = await watch(race.admin, `${race.base}/standings/live?view=turning`);
  for (const first of ["Player 11", "Player 1"]) {
    race.advance(10_000);
    await race.put("games", race.game);
    await expect.poll(() => namesOn(stream)[0]).toBe(first);
  }
});

test("published standings follow the initials setting at once, and stop when unpublished", async () => {
  const race = await startRace();
  const ada = await race.addPlayer({ name: "Ada Lovelace", team: "The Lovelaces" });
  const address = await publish(race);
  const spectator = race.visitor();
  const stream = await watch(spectator, `${address}/live`);
  expect(namesOn(stream)).toEqual(["Ada Lovelace"]);

  expect(await publish(race, { initialsOnly: "yes" }, "Save")).toBe(address);
  await expect.poll(() => namesOn(stream)).toEqual(["A. L."]);
  for (const query of ["", "?by=team", "?view=projector"])
    expect((await spectator.get(address + query)).html).not.toMatch(/lovelace/i);
  expect(await race.standings()).toMatchObject([{ name: "Ada Lovelace" }]);

  await (await race.admin.get(`${race.base}/standings`)).submit("Unpublish");
  await race.seen(ada, 0, 4);
  await expect.poll(() => stream.ended).toBe(true);
  expect(stream.latest("standings")).toContain("no longer published");
  expect(stream.text).not.toContain("0:04:00");
  expect(await publish(race)).not.toBe(address);
  for (const path of [address, `${address}/live`]) expect((await spectator.get(path)).status).toBe(404);
});

test("the public never sees a phone number, nor the names of a hunt's places", async () => {
  const race = await startRace({ course: [{ clue: "Look up" }, { name: "Secret Cave" }] });
  await race.addPlayer({ name: "07700 900001", bib: "07700900001", team: "Call +44 7700 900001" });
  const address = await publish(race);
  for (const query of ["", "?by=team", "?view=projector"]) {
    const { html } = await race.visitor().get(address + query);
    const stream = await watch(race.visitor(), `${address}/live${query}`);
    expect(standingsIn(html)).toHaveLength(1);
    expect(html + stream.text).not.toMatch(/900001|Secret Cave/);
  }
});

test("marshals of the game may look, and only organisers may act", async () => {
  const race = await startRace();
  const ada = await race.addPlayer();
  const { id } = await race.seen(ada, 0, 4);
  const [marshal, outsider] = [await race.addMarshal("mo"), await race.addMarshal("out", [])];
  for (const path of ["/standings", "/still-out"]) {
    expect((await marshal.get(race.base + path)).text()).not.toMatch(/Publish|Withdraw/);
    for (const each of [path, `${path}/live`])
      expect((await outsider.get(race.base + each)).status).toBe(403);
  }
  for (const path of ["/review", `/review/${id}`, "/export/results.csv", "/export/activity.csv"])
    expect((await marshal.get(race.base + path)).status).toBe(403);
  for (const path of [
    "/standings/publish",
    "/still-out/non-starters",
    `/players/${ada.id}/withdraw`,
    `/review/${id}/reject`,
  ])
    expect((await marshal.post(race.base + path)).status).toBe(403);
});

test("standings follow what another process does", { tags: ["postgres"] }, async () => {
  const race = await startRace({ kind: "postgres" });
  const other = await startApp({ location: race.location });
  const ada = await race.addPlayer();
  const stream = await watch(other.admin, `${race.base}/standings/live`);
  await race.seen(ada, 0, 4);
  await expect.poll(() => standingsIn(stream.latest("standings"))).toMatchObject([{ points: 1 }]);
  await race.admin.post(`${race.base}/players/${ada.id}/remove`);
  await expect.poll(() => stream.latest("standings")).toContain("No players yet");
});
