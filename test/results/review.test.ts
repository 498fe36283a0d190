import { expect, test } from "vitest";
import { newGame } from "../../src/organise/games/defaults.ts";
import { startRace } from "./support.ts";

const WITNESSED = { via: "witnessed", reason: "No signal" };
const review = (race, show = "open") => race.admin.get(`${race.base}/review?show=${show}`);
const pointsOf = async (race) => (await race.standings())[0].points;

test("a flagged arrival scores once it is accepted, and the decision can be changed", async () => {
  const race = await startRace({ course: (at) => [{ closesAt: at(5) }] });
  const ada = await race.addPlayer();
  await race.seen(ada, 0, 9);
  const page = await review(race);
  expect(page.text("#cases")).toContain("After closing");
  expect((await page.submit("Accept")).text()).toContain("Nothing to decide");
  expect(await pointsOf(race)).toBe(1);
  await (await review(race, "decided")).submit("Reject");
  expect(await pointsOf(race)).toBe(0);
  expect(await race.rowOf(ada)).toContain("Rejected by an organiser");
});

test("accepting a never-confirmed arrival makes the organiser its witness, at the time of the tap", async () => {
  const race = await startRace();
  const ada = await race.addPlayer();
  await race.tap(ada, { by: await race.addMarshal("mo") });
  const { arrivedAt } = await race.arrivalOf(ada);
  await (await review(race)).submit("Accept");
  expect(await race.arrivalOf(ada)).toMatchObject({
    via: "witnessed",
    staffId: race.adminStaff.id,
    arrivedAt,
  });
  expect(await race.store.count("verifications", { state: "open" })).toBe(0);
  expect(await pointsOf(race)).toBe(1);
});

test("arrivals entered later are listed with when they came, and keep their score", async () => {
  const race = await startRace();
  const ada = await race.addPlayer();
  await race.seen(ada, 0, 5, { ...WITNESSED, entry: "backdated", receivedAt: race.at(50) });
  await race.seen(ada, 1, 60, { entry: "text" });
  await race.seen(ada, 2, 70);
  const page = await review(race, "later");
  expect(page.text(".tabs")).toContain("To decide 0 Entered later 2");
  const received = new Date(race.at(50)).toISOString().slice(11, 19);
  expect(page.text("#cases li:first-child")).toMatch(
    new RegExp(`Witnessed.*earlier time, received .*${received}`),
  );
  expect(await pointsOf(race)).toBe(3);
});

test("a correction is reached from the desk, reports every problem, and is recorded", async () => {
  const race = await startRace();
  const ada = await race.addPlayer();
  await race.seen(ada, 0, 5);
  const desk = await race.admin.get(`/desk/${race.stops[0].id}/players/${ada.id}`);
  const form = await race.admin.get(desk.$("a:contains('Correct the time')").attr("href"));
  const typed = (minutes) => new Date(race.at(minutes)).toISOString().slice(0, 19);

  const refused = await form.submit("Correct", { arrivedAt: typed(500) });
  expect(refused.text(".notice")).toMatch(/2 problems.*still to come.*Give a reason/);
  expect(refused.$("#arrivedAt").val()).toBe(typed(500));
  for (const [arrivedAt, problem] of [
    ["", "Enter the date"],
    ["noon", "noon"],
    [typed(5), "already on record"],
  ])
    expect((await form.submit("Correct", { arrivedAt, reason: "x" })).text("#arrivedAt-error")).toContain(
      problem,
    );

  await refused.submit("Correct", { arrivedAt: typed(3.5), reason: "Queue at the desk" });
  expect((await race.standings())[0].time).toBe("0:03:30");
  expect((await race.csv("activity")).at(-1).Detail).toBe(
    `From ${typed(5)}Z to ${typed(3.5)}Z: Queue at the desk`,
  );
});

test("an arrival cannot be reached through another game", async () => {
  const race = await startRace();
  const { id } = await race.seen(await race.addPlayer(), 0, 5);
  const other = await race.put("games", newGame({ name: "Other", country: "GB" }));
  expect((await race.admin.post(`/games/${other.id}/review/${id}/reject`)).status).toBe(404);
});

test("a fast leg and a browser shared between teams are signs, and cost nothing", async () => {
  const race = await startRace({ course: [{}, { minMinutes: 10 }] });
  const [ada, bob, cy] = [
    await race.addPlayer({ name: "Ada", team: "Red" }),
    await race.addPlayer({ name: "Bob", team: "red" }),
    await race.addPlayer({ name: "Cy", team: "Blue" }),
  ];
  for (const player of [ada, bob]) await race.seen(player, 0, 5, { browser: "one" });
  await race.seen(bob, 1, 15);
  expect((await review(race, "signs")).text()).toContain("No signs of cheating");

  await race.seen(ada, 1, 9);
  await race.seen(cy, 0, 6, { browser: "one" });
  const page = await review(race, "signs");
  expect(page.text(".sign-fast")).toContain("Ada From A to B in 0:04:00");
  expect(page.text(".sign-browser")).toContain("Ada (Red), Bob (red), Cy (Blue)");
  expect((await race.standings())[0]).toMatchObject({ name: "Ada", points: 2 });
});

test("a marshal who witnesses far more than the others is a sign, unless they were offline", async () => {
  const race = await startRace();
  const [keen, offline] = [await race.addMarshal("keen"), await race.addMarshal("cutoff")];
  for (let n = 0; n < 6; n++) {
    const player = await race.addPlayer();
    await race.seen(player, 0, 5);
    await race.seen(player, 1, 6, { ...WITNESSED, staffId: keen.staff.id });
    await race.seen(player, 2, 7, { ...WITNESSED, staffId: offline.staff.id, entry: "backdated" });
  }
  const signs = (await review(race, "signs")).text("#cases");
  expect(signs).toContain("keen witnesses far more than the others 6 of their 6 arrivals");
  expect(signs).not.toContain("cutoff");
});
