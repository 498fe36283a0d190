import { expect, test } from "vitest";
import { MINUTE, startRace, watch } from "../results/support.ts";
import { STORE_KINDS } from "../support/postgres.ts";

async function listed(race, query = "") {
  const { $ } = await race.admin.get(`${race.base}/still-out${query}`);
  return $(".out-row strong bdi")
    .toArray()
    .map((name) => $(name).text());
}

test("everyone unaccounted for is listed, the overdue first, with a number to call", async () => {
  const race = await startRace({
    game: { teamRule: "any", graceMinutes: 600 },
    course: [{}, { maxMinutes: 30 }, {}],
  });
  const [absent, fresh, late, later, home] = [
    await race.addPlayer({ name: "Absent", team: "Red" }),
    await race.addPlayer({ name: "Fresh" }),
    await race.addPlayer({ name: "Late" }),
    await race.addPlayer({ name: "Later" }),
    await race.addPlayer({ name: "Home", team: "Red" }),
  ];
  await race.tap(fresh);
  await race.seen(late, 0, 60);
  await race.seen(later, 0, 10, { ruling: "rejected" });
  for (const place of [0, 1, 2]) await race.seen(home, place, 10 + place);

  expect((await race.standings("?by=team"))[0]).toMatchObject({ name: "Red", finished: true });
  expect(await listed(race)).toEqual(["Later", "Late", "Fresh", "Absent"]);
  expect(await listed(race, `?leg=${race.stops[0].id}&q=late`)).toEqual(["Later", "Late"]);
  const page = await race.admin.get(`${race.base}/still-out`);
  expect(page.text("#out-counts")).toBe("4 still out 2 overdue 1 finished 0 withdrawn");
  expect(page.text(`#out-${later.id}`)).toMatch(/Overdue by 1 h 2\d min.*Last seen at A.*Rejected/);
  expect(page.text(`#out-${fresh.id}`)).toMatch(/Last seen at A.*Not confirmed/);
  expect(page.$(`#out-${absent.id} a`).attr("href")).toBe(`tel:${absent.phone}`);
  expect(page.text(`#leg-${race.stops[0].id}`)).toContain("3 on this leg, 2 overdue");
});

test("it says when each desk was last heard from", async () => {
  const race = await startRace();
  await race.admin.get(`/?checkpoint=${race.stops[1].id}`);
  race.advance(7 * MINUTE);
  const page = await race.admin.get(`${race.base}/still-out`);
  expect(page.text(`#leg-${race.stops[1].id} .warning`)).toBe("Desk heard from 7 min ago");
  expect(page.text(`#leg-${race.stops[2].id} .warning`)).toBe("Desk not heard from yet");
});

test("an organiser withdraws and reinstates, and a marshal's page follows without the buttons", async () => {
  const race = await startRace();
  const ada = await race.addPlayer({ name: "Ada" });
  await watch(race.admin, `${race.base}/still-out/live`);
  const stream = await watch(await race.addMarshal("mo"), `${race.base}/still-out/live`);
  expect(stream.latest("out-people")).toContain("Ada");

  const form = await race.admin.get(`${race.base}/players/${ada.id}/withdraw`);
  expect((await form.submit("Withdraw", { note: "x".repeat(201) })).text("#note-error")).toContain(
    "at most 200",
  );
  await form.submit("Withdraw", { note: "Rang in" });
  await expect.poll(() => stream.latest("out-people")).toContain("Nobody is still out");
  await (await race.admin.get(`${race.base}/still-out?show=withdrawn`)).submit("Reinstate");
  expect(await listed(race)).toEqual(["Ada"]);
  expect(stream.text).not.toContain("Withdraw");
  expect((await race.csv("activity")).slice(-2)).toMatchObject([
    { Who: "admin", Action: "Marked as withdrawn", Player: "Ada", Detail: "Rang in" },
    { Action: "Reinstated" },
  ]);
});

test.each(STORE_KINDS)(
  "on %s, non-starters go in one step, and one who turns up comes back",
  async (kind) => {
    const race = await startRace({ kind });
    const [tapped, tardy] = [
      await race.addPlayer({ name: "Tapped" }),
      await race.addPlayer({ name: "Tardy" }),
    ];
    await race.addPlayer({ name: "Absent" });
    const page = await race.admin.get(`${race.base}/still-out`);
    await race.seen(tapped, 0, 5, { status: "expired" });
    expect((await page.submit("Withdraw 3 players")).text(".notice")).toContain("Marked 2 ");
    expect(await listed(race)).toEqual(["Tapped"]);

    race.advance(MINUTE);
    await race.seen(tardy, 0, 6, { entry: "backdated", receivedAt: race.now() });
    expect(await listed(race)).toEqual(["Tardy", "Tapped"]);
    await race.admin.post(`${race.base}/players/${tardy.id}/withdraw`);
    expect(await listed(race, "?show=withdrawn")).toEqual(["Tardy", "Absent"]);
  },
);
