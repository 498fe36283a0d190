import { expect, onTestFinished, test, vi } from "vitest";
import { expectAccessible, LAPTOP, openPage, PHONE, textOf, untilLive } from "../support/browser.ts";
import { newArrival, startRace } from "./support.ts";

const HOSTILE = [
  "<script>throw 1</script>",
  "=1+1",
  "{{7*7}}",
  '"><img src=x onerror=alert(1)>',
  "W".repeat(100),
];

async function openLive(agent, path, options = {}) {
  const page = await openPage(agent, options);
  await page.goto(path);
  await untilLive(page);
  return page;
}

test("two desks, the standings and Still out run at once, without a reload", async () => {
  const race = await startRace({ course: [{}, {}] });
  const [ada, bob] = [await race.addPlayer({ name: "Ada" }), await race.addPlayer({ name: "Bob" })];
  const desks = [];
  for (const [n, stop] of race.stops.entries())
    desks.push(await openLive(await race.addMarshal(`marshal${n}`, [stop]), `/?checkpoint=${stop.id}`));
  const projector = await openLive(race.admin, `${race.base}/standings?view=projector`, { viewport: LAPTOP });
  const stillOut = await openLive(race.admin, `${race.base}/still-out`);
  let loads = 0;
  for (const page of [...desks, projector, stillOut]) page.on("load", () => loads++);

  async function checkIn(player, place) {
    await desks[place].getByRole("searchbox").fill(player.bib);
    await desks[place].getByRole("searchbox").press("Enter");
    await textOf(desks[place], `#row-${player.id}`).toContain("Waiting for code");
    await race.reply(player.phone, race.simulator.lastCode(player.phone));
    await textOf(desks[place], `#row-${player.id}`).toContain("Confirmed");
  }

  await checkIn(bob, 0);
  await textOf(projector, "tbody tr:first-child .name").toBe("Bob");
  await Promise.all([checkIn(ada, 0), checkIn(bob, 1)]);
  await expect.poll(() => projector.locator("tbody .points").allInnerTexts()).toEqual(["2", "1"]);
  await textOf(projector, "#standings-summary").toBe("1 of 2 players finished");
  // Each view updates at its own pace, and Ada already heads this one while Bob is unconfirmed.
  await expect.poll(() => stillOut.locator(".out-row").count()).toBe(1);
  await textOf(stillOut, ".out-rows").toMatch(/^#1 Ada\s+Heading for B/);
  expect(loads).toBe(0);

  // This form came by the stream, which is shared and so carries no token.
  await race.addPlayer({ name: "Absent" });
  await stillOut.getByText("Withdraw all who never started").click();
  await stillOut.getByRole("button", { name: "Withdraw 1 player" }).click();
  await textOf(projector, "tbody tr:last-child").toContain("Withdrawn");
});

test("hostile names stay text, on accessible pages and in live updates", async () => {
  const race = await startRace({
    game: { name: HOSTILE[0], publicKey: "key" },
    course: (at) => [
      { name: HOSTILE[3], closesAt: at(6) },
      { name: HOSTILE[2], maxMinutes: 5, minMinutes: 3 },
      {},
    ],
  });
  const spectator = await openLive(race.visitor(), "/standings/key", { viewport: PHONE });
  let arrival: { id: string };
  for (const [n, name] of HOSTILE.entries()) {
    const player = await race.addPlayer({ name, team: name });
    arrival = await race.seen(player, 0, 5 + n, { via: "witnessed", reason: name, entry: "text" });
    if (n === 0) await race.seen(player, 1, 6, { browser: "one" });
  }
  await expect
    .poll(() => spectator.locator(".name").allTextContents())
    .toEqual(expect.arrayContaining(HOSTILE));
  await expectAccessible(spectator);

  const page = await openPage(race.admin, { viewport: PHONE, colorScheme: "dark" });
  for (const path of [
    "/standings?by=team",
    "/standings?view=projector",
    "/still-out",
    "/review?show=later",
  ]) {
    await page.goto(race.base + path);
    for (const name of HOSTILE) expect(await page.locator("main").textContent()).toContain(name);
    expect(await page.locator("main script, main img[onerror]").count()).toBe(0);
    await expectAccessible(page);
  }
  await page.goto(`${race.base}/review/${arrival.id}`);
  await expectAccessible(page);

  await race.admin.post(`${race.base}/standings/unpublish`);
  await textOf(spectator, "#standings").toContain("no longer published");
  expect(await spectator.locator("#connection-lost").isVisible()).toBe(false);
});

test.each([
  // London's clocks skip from 01:00 to 02:00, and later repeat the hour from 01:00.
  [
    "forward",
    "2025-03-29T23:30:00Z",
    "2025-03-29T23:30:00+00:00",
    "2025-03-30T02:20:00+01:00",
    "2025-03-30T02:10:00+01:00",
  ],
  [
    "back",
    "2025-10-25T22:30:00Z",
    "2025-10-25T23:30:00+01:00",
    "2025-10-26T01:20:00+00:00",
    "2025-10-26T01:10:00+00:00",
  ],
])(
  "over midnight as the clocks go %s, times are the game's, not the server's or the browser's",
  async (way, ...times) => {
    vi.stubEnv("TZ", "Asia/Kathmandu");
    onTestFinished(() => vi.unstubAllEnvs());
    const [start, first, second, corrected] = times;
    expect(new Date(start).getTimezoneOffset()).toBe(-345);
    const race = await startRace({
      game: { timeZone: "Europe/London", startsAt: Date.parse(start) },
      course: [{}, {}, {}],
    });
    const ada = await race.addPlayer();
    await race.put("arrivals", newArrival(ada, race.stops[0], Date.parse(first)));
    const { id } = await race.put("arrivals", newArrival(ada, race.stops[1], Date.parse(second)));

    const page = await openPage(race.admin, { timezoneId: "America/Los_Angeles" });
    await page.goto(`${race.base}/review/${id}`);
    expect(await page.getByLabel("Arrived at").inputValue()).toBe(second.slice(0, 16));
    await page.getByLabel("Reason").fill("Queue");
    if (way === "forward") {
      await page.getByLabel("Arrived at").fill("2025-03-30T01:30");
      await page.getByRole("button", { name: "Correct the time" }).click();
      await textOf(page, "#arrivedAt-error").toContain("Europe/London");
    }
    await page.getByLabel("Arrived at").fill(corrected.slice(0, 16));
    await page.getByRole("button", { name: "Correct the time" }).click();
    await textOf(page, ".notice").toBe("The time is corrected.");

    const elapsed = way === "forward" ? "1:40:00" : "2:40:00";
    for (const [path, selector, shown] of [
      [`/?checkpoint=${race.stops[1].id}`, ".desk-state", corrected.slice(11, 16)],
      [
        `${race.base}/still-out`,
        ".out-row",
        `${way === "forward" ? "Sun 30 Mar" : "Sun 26 Oct"}, ${corrected.slice(11, 16)}`,
      ],
      [`${race.base}/standings`, "tbody .time", elapsed],
    ]) {
      await page.goto(path);
      await textOf(page, selector).toContain(shown);
    }
    expect(await race.csv("results")).toMatchObject([
      { "1. A: arrived": first, "2. B: arrived": corrected, Elapsed: elapsed },
    ]);
  },
);
