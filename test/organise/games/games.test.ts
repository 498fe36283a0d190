import { describe, expect, test } from "vitest";
import { updateGame } from "../../../src/organise/games/save-game.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { problemsOn, startGame, untilCodesAreCancelled } from "./support.ts";

const TEN = Date.parse("2027-05-30T10:00+01:00");
const HOUR = 3_600_000;

test("a new game starts with no checkpoint, and can be made current once it has one", async () => {
  const app = await startGame();
  const typed = { name: "Night Hike", timeZone: "Asia/Tokyo", startsAt: "2027-05-30T23:30", order: "any" };
  const overview = await (await app.admin.get("/games")).submit("Create game", typed);
  const course = await app.admin.get(overview.$("#step-checkpoints a:contains(Add)").attr("href"));
  expect(course.text("main")).toContain("No checkpoints yet");
  const [game] = await app.store.find("games", { name: "Night Hike" });
  expect(game).toMatchObject({ startsAt: Date.parse("2027-05-30T14:30Z"), order: "any", country: "GB" });
  expect((await app.admin.post(`/games/${game.id}/current`)).status).toBe(409);

  await (await course.submit("Add checkpoint", { name: "Gate" })).submit("Make this my current game");
  expect((await app.admin.get("/")).text("h1")).toBe("Gate");
  await (await app.admin.get("/games")).submit("Make current");
  expect((await app.admin.get("/")).text("h1")).toBe("Checkpoint 1");
});

test("a refused form lists every problem and keeps what was typed", async () => {
  const app = await startGame();
  const page = await (await app.open()).submit("Save", {
    name: " ",
    country: "XX",
    startsAt: "2027-03-28T01:30",
  });
  expect(page.status).toBe(422);
  expect(problemsOn(page)).toEqual(["#name", "#country", "#startsAt"]);
  expect(page.text("#startsAt-error")).toContain("the clocks go forward");
  expect(page.$("#startsAt").val()).toBe("2027-03-28T01:30");
  expect(await app.stored()).toEqual(app.game);
});

test("saving the settings unchanged changes nothing, in an hour that comes twice or a zone off the list", async () => {
  const app = await startGame({}, { timeZone: "GB", startsAt: Date.parse("2027-10-31T01:30:00.250Z") });
  const entries = await app.store.count("activity", {});
  expect((await (await app.open()).submit("Save")).text(".notice")).toBe(
    "Saved the settings. See what is left to do",
  );
  expect(await app.stored()).toEqual(app.game);
  expect(await app.store.count("activity", {})).toBe(entries);
});

describe("a change of zone", () => {
  async function changeZone(typed) {
    const app = await startGame({}, { startsAt: TEN });
    await app.put("checkpoints", { ...app.checkpoint, opensAt: TEN + HOUR });
    const page = await (await app.open()).submit("Save", { timeZone: "Europe/Paris", ...typed });
    return { page, times: [(await app.stored()).startsAt, (await app.course())[0].opensAt] };
  }

  test("moves no time, and says how the start now reads", async () => {
    const { page, times } = await changeZone({});
    expect(times).toEqual([TEN, TEN + HOUR]);
    expect(page.text(".notice")).toContain("The start is Sun 30 May, 11:00");
  });

  test("keeps the clock times if asked", async () => {
    expect((await changeZone({ keepClockTimes: "yes" })).times).toEqual([TEN - HOUR, TEN]);
  });

  test("reads a start typed with it in the new zone", async () => {
    expect((await changeZone({ startsAt: "2027-05-30T09:00" })).times).toEqual([TEN - 2 * HOUR, TEN + HOUR]);
  });

  test("is refused whole if a kept clock time does not exist there", async () => {
    const app = await startGame({}, { timeZone: "UTC" });
    await app.put("checkpoints", { ...app.checkpoint, opensAt: Date.parse("2027-03-28T02:30Z") });
    const page = await (await app.open()).submit("Save", { timeZone: "Europe/Paris", keepClockTimes: "yes" });
    expect(problemsOn(page)).toEqual(["#keepClockTimes"]);
    expect((await app.stored()).timeZone).toBe("UTC");
  });
});

test("a copy has the course, moved with the start, and no players or published address", async () => {
  const app = await startGame({}, { startsAt: TEN, teamRule: "any" });
  await app.put("games", { ...app.game, publicKey: "published", finishedAt: TEN });
  await app.addCheckpoint({ name: "Mill", clue: "Up the hill", closesAt: TEN + HOUR });
  await app.addPlayer();
  await (await app.open("/copy")).submit("Make the copy", { name: "June", startsAt: "2027-06-06T10:00" });
  const [copy] = await app.store.find("games", { name: "June" });
  expect(copy).toMatchObject({
    teamRule: "any",
    timeZone: "Europe/London",
    publicKey: null,
    finishedAt: null,
  });
  expect(await app.course(copy.id)).toMatchObject([
    { name: "Checkpoint 1", closesAt: null },
    { name: "Mill", clue: "Up the hill", closesAt: Date.parse("2027-06-06T11:00+01:00") },
  ]);
  expect(await app.store.count("players", { gameId: copy.id })).toBe(0);
  expect((await app.course())[1].closesAt).toBe(TEN + HOUR);
});

test("a finished game takes no taps until it is reopened, though a code already sent still works", async () => {
  const app = await startGame();
  const [early, late] = [await app.addPlayer(), await app.addPlayer()];
  const code = await app.tap(early);
  const finished = await (await app.open()).submit("Finish the game");
  await app.press(late);
  await app.reply(early.phone, code);
  expect([await app.statusOf(early), await app.statusOf(late)]).toEqual(["confirmed", undefined]);
  expect((await app.admin.get("/")).text("#desk-notice")).toContain("This game is finished");
  await finished.submit("Reopen");
  expect(await app.tap(late)).toMatch(/^\d{6}$/);
});

test.each(STORE_KINDS)(
  "a reset keeps the roster, calls off codes and explains again, on %s",
  async (kind) => {
    const app = await startGame({ kind });
    const [ada, bo] = [await app.addPlayer(), await app.addPlayer()];
    const code = await app.tap(ada);
    await app.witness(bo);
    await app.put("players", { ...bo, withdrawn: true, withdrawnAt: app.now() });
    await app.admin.post(`${app.base}/finish`);

    const asked = await app.open("/reset");
    expect(asked.text("main")).toMatch(/removes 2 arrivals.*1 withdrawn player is back/);
    await asked.submit("Reset the game");
    expect(await app.store.find("players", {})).toEqual([ada, bo]);
    expect((await app.stored()).finishedAt).toBeNull();
    expect((await app.enter(await app.linked(ada), ada, code)).text("h1")).not.toBe("You are checked in");
    expect(await app.store.count("arrivals", {})).toBe(0);

    await untilCodesAreCancelled(app);
    await app.tap(ada);
    expect(app.textsTo(ada.phone).filter((text) => text.includes(ada.linkKey))).toHaveLength(2);
  },
);

test("a marshal can neither open these pages nor call their use cases", async () => {
  const app = await startGame();
  const marshal = await app.addMarshal("mo");
  const pages = [
    "",
    "/course",
    "/copy",
    "/reset",
    "/erase",
    "/activity",
    "/print",
    "/print/cards",
    "/print/sheets",
  ];
  for (const path of ["/games", "/activity", ...pages.map((page) => app.base + page)])
    expect((await marshal.get(path)).status, path).toBe(403);
  const refused = await updateGame(app.services, marshal.staff, app.game.id, { name: "Mine" });
  expect(refused._unsafeUnwrapErr()).toEqual([{ reason: "forbidden" }]);
});
