import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { isOffRoute, itineraryOf } from "../../../src/core/rules/itinerary.ts";
import { removeCheckpoint } from "../../../src/organise/course/remove-checkpoint.ts";
import { addRoute, updateRoute } from "../../../src/organise/routes/save-route.ts";
import { contestOf, courseOf, routesOf } from "../../../src/platform/look-ups/course.ts";
import { startApp } from "../../support/app.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { countsOn, paste, playersIn, samplePath, texts, upload } from "./support.ts";

const routesIn = (app) => routesOf(app.store, app.game.id);
const stopsIn = async (app) => (await courseOf(app.store, app.game.id)).map(({ id }) => id);
const setGame = (app, changes) => app.put("games", { ...app.game, timeZone: "Europe/London", ...changes });
async function route(app, name, settings = {}) {
  const checkpointIds = await stopsIn(app);
  return (
    await addRoute(app.services, app.adminStaff, app.game.id, { name, checkpointIds, ...settings })
  )._unsafeUnwrap();
}
async function routeNames(app) {
  const routes = await routesIn(app);
  return (await playersIn(app)).map(({ routeId }) => routes.find(({ id }) => id === routeId)?.name ?? null);
}
const exported = async (app, request = app.admin.form()) =>
  Buffer.from(await (await app.admin.fetch(`/games/${app.game.id}/roster.csv`, request)).arrayBuffer());

describe.each(STORE_KINDS)("on %s", (kind) => {
  test("entries bring their routes, and start on their route's day", async () => {
    const app = await startApp({ kind });
    await setGame(app, { startsAt: Date.parse("2030-06-01T09:00Z") });
    const short = await route(app, "SHÖRT", { startsAt: Date.parse("2030-06-02T09:00Z") });
    const preview = await upload(app, readFileSync(samplePath("more/race-entries.csv")));
    expect(texts(preview, "#players thead th").join()).toBe(
      "Row,Name,Phone,Bib,Class,Route,Club,Start,Will be",
    );
    expect(preview.text("#players")).toContain("Emergency contact: Kay Marsh +44 7700 900902");
    expect(preview.text("#routes")).toContain("Already in the game: SHÖRT (1 player).");
    await preview.submit("Import 2 players and create 1 route");
    expect((await preview.submit("Import")).text(".notice")).toContain("2 unchanged");

    const routes = await routesIn(app);
    expect(routes).toMatchObject([short, { name: "Long", checkpointIds: await stopsIn(app) }]);
    expect(await playersIn(app)).toMatchObject([
      {
        routeId: routes[1].id,
        classKey: "m45",
        club: "Fell Striders",
        startsAt: Date.parse("2030-06-01T09:02Z"),
        emergencyName: "Kay Marsh",
        emergencyPhone: "+447700900902",
      },
      { routeId: short.id, club: null, startsAt: Date.parse("2030-06-02T09:04Z") },
    ]);
  });

  test("importing again moves a player with their arrivals, and an empty cell erases nothing", async () => {
    const app = await startApp({ kind });
    const header = "Name,Phone,Route,Club,Medical\nAda,07700 900101,";
    await (await paste(app, `${header}Long,Reds,Zebra allergy`)).submit("Import");
    await app.tap((await playersIn(app))[0]);
    const preview = await paste(app, `${header}Short,,`);
    expect(countsOn(preview)).toEqual([0, 1, 0, 0]);
    expect(preview.text("#players")).toContain("Short was Long");
    await preview.submit("Import");

    const [, { id: routeId }] = await routesIn(app);
    expect(await playersIn(app)).toMatchObject([{ routeId, club: "Reds", notes: "Zebra allergy" }]);
    expect(await app.store.find("arrivals", {})).toMatchObject([{ routeId }]);
    expect(JSON.stringify([await app.store.find("activity", {}), app.logs])).not.toContain("Zebra");
  });
});

test("a name that differs is given a route, a new one or none", async () => {
  const app = await startApp();
  const [long] = [await route(app, "Long"), await route(app, "10K")];
  const preview = await paste(
    app,
    "Name,Route\nAda,Lang\nBen,10 k\nCy,Fun run\nDi,FunRun\nEd,Undecided\n,Nobody's",
  );
  const [lang, , undecided, ...others] = preview
    .$("#routes select")
    .toArray()
    .map(({ attribs }) => attribs.name);
  expect(others).toEqual([]);
  await preview.submit("Import", { [lang]: long.id, [undecided]: "none" });
  expect(await routeNames(app)).toEqual(["Long", "10K", "Fun run", "Fun run", null]);
  expect(await routesIn(app)).toHaveLength(3);
});

test("a simple game does without routes at one press", async () => {
  const app = await startApp();
  const preview = await (await paste(app, "Name,Distance\nAda,5K\nBen,10K")).submit("Use no routes");
  await preview.submit("Import 2 players");
  expect([await routeNames(app), await routesIn(app)]).toEqual([[null, null], []]);
});

test("no more routes are made than a game can have", async () => {
  const app = await startApp();
  await route(app, "Long");
  const rows = Array.from({ length: 100 }, (_, n) => `Ada,${n + 1},Loop ${n}`);
  const preview = await paste(app, ["Name,Bib,Route", ...rows].join("\n"));
  expect(preview.text("#routes .notice")).toContain("100 new routes");
  expect(preview.text("#outcome .primary")).toBe("Import 100 players");
  const menus = preview.$("#routes select").toArray();
  await preview.submit("Import", Object.fromEntries(menus.map(({ attribs }) => [attribs.name, "new"])));
  expect([(await routesIn(app)).length, (await playersIn(app)).length]).toEqual([100, 100]);
});

test("a route made before the course follows it, until it is given stops", async () => {
  const app = await startApp();
  const remove = async (id) => (await removeCheckpoint(app.services, app.adminStaff, id))._unsafeUnwrap();
  for (const id of await stopsIn(app)) await remove(id);
  await (await paste(app, "Name,Route\nAda,Long")).submit("Import");
  const [a, b, spare] = [await app.addCheckpoint(), await app.addCheckpoint(), await app.addCheckpoint()];
  await remove(spare.id);
  const [long] = await routesIn(app);
  const lap = async () => itineraryOf(await contestOf(app.store, app.game), long.id).lap.map(({ id }) => id);
  expect([await lap(), isOffRoute(long, a.id)]).toEqual([[a.id, b.id], false]);

  const update = (changes) => updateRoute(app.services, app.adminStaff, long, changes);
  expect((await update({ timeLimitMinutes: 90 })).isOk()).toBe(true);
  await update({ checkpointIds: [b.id] });
  expect(await lap()).toEqual([b.id]);
  expect((await update({ checkpointIds: [] }))._unsafeUnwrapErr()).toMatchObject([{ reason: "route_empty" }]);
});

test("with no start date the day is asked, and kept when importing again", async () => {
  const app = await startApp();
  await setGame(app, {});
  const preview = await paste(app, "Name,Start\nAda,10:02");
  expect(preview.text("#starts")).toContain("The game has no start date");
  await preview.submit("Import", { day: "2030-06-01" });
  expect(await playersIn(app)).toMatchObject([{ startsAt: Date.parse("2030-06-01T09:02Z") }]);
  expect(countsOn(await paste(app, "Name,Start\nAda,10:02"))).toEqual([0, 0, 1, 0]);
});

test.each([
  ["The player's", { phone: "+447700900101", emergencyPhone: null }],
  ["The emergency contact's", { phone: null, emergencyPhone: "+447700900101" }],
])("whose number it is takes one press: %s", async (answer, expected) => {
  const app = await startApp();
  const answered = await (await paste(app, "Name,Emergency contact,Phone\nAda,Pat,07700 900101")).submit(
    answer,
  );
  expect(answered.$("#whose-phone")).toHaveLength(0);
  await answered.submit("Import");
  expect(await playersIn(app)).toMatchObject([{ emergencyName: "Pat", ...expected }]);
});

test("a count of rows becomes bibs at one press", async () => {
  const app = await startApp();
  await (await (await paste(app, "No.,Name\n1,Ada\n2,Ben")).submit("Use it as bibs")).submit("Import");
  expect(await playersIn(app)).toMatchObject([{ bib: "1" }, { bib: "2" }]);
});

test("an export gives the same roster, in its own game or a new one", async () => {
  const [app, other] = [await startApp(), await startApp()];
  for (const each of [app, other]) await setGame(each, { startsAt: Date.parse("2030-10-26T09:00Z") });
  const { id: routeId } = await route(app, "N/A");
  await app.addPlayer({
    team: "None",
    class: "No",
    club: "Cancelled",
    routeId,
    // The second time that the clocks show it.
    startsAt: Date.parse("2030-10-27T01:30:15.250Z"),
    emergencyName: "Ward 12345 (ask for Pat)",
    emergencyPhone: "+12025550101",
    notes: '"Mild, she says\n\n,\n;;\nGP: 020 7946 0001',
  });
  await app.addPlayer({ name: "Vacant", class: "=1", emergencyName: "-", notes: "Yes" });
  await app.addPlayer({ notes: `-${"x".repeat(999)}` });
  const file = await exported(app);
  expect(countsOn(await upload(app, file))).toEqual([0, 0, 3, 0]);
  await (await upload(other, file)).submit("Import");
  expect((await exported(other)).toString()).toBe(file.toString());

  const ordinary = await exported(app, {});
  expect(ordinary.toString()).not.toMatch(/Emergency|Ward|Mild|5550101/);
  expect(countsOn(await upload(app, ordinary))).toEqual([0, 0, 3, 0]);
  expect(await app.store.count("activity", { gameId: app.game.id, action: "emergency_exported" })).toBe(1);
});

test("an export of five columns is still taken at its word", async () => {
  const app = await startApp();
  await (
    await upload(app, "\ufeffName,Phone,Bib,Team,Language\r\nTotal,'+447700900101,1,None,no\r\n")
  ).submit("Import");
  expect(await playersIn(app)).toMatchObject([{ name: "Total", bib: "1", team: "None", locale: "no" }]);
});

test.each([
  ["Name,Class\nAda,W21", false],
  ["Name,Reach me on\nAda,ask", true],
])("with no phones in %j, choosing the columns is offered: %s", async (text, isOffered) => {
  const notice = (await paste(await startApp(), text)).text(".notice");
  expect(notice).toContain("No column of the players' own phone numbers");
  expect(notice.includes("Choose the columns")).toBe(isOffered);
});
