import { expect, test, vi } from "vitest";
import { changePlayers } from "../../../src/organise/players/change-players.ts";
import { giveBibs } from "../../../src/organise/players/give-bibs.ts";
import { removePlayers } from "../../../src/organise/players/remove-players.ts";
import { refusal } from "../../api/client.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { problemsOn } from "../games/support.ts";
import { idsOf, namesOn, startRoster, textsOf } from "./support.ts";

const ENTRY = { routeId: null, class: null, classKey: null, team: null, startsAt: null, status: null };

test.each(STORE_KINDS)(
  "on %s, ticked players are changed as one would be, and cleared again",
  async (kind) => {
    const app = await startRoster({ kind });
    const long = await app.addRoute("Long");
    const [ada, bo, cy] = [
      await app.addPlayer({ club: "Otley" }),
      await app.addPlayer(),
      await app.addPlayer(),
    ];
    for (const player of [ada, cy]) await app.witness(player);
    const change = async (typed) =>
      (await (await app.open("/players")).submit("Change", { player: [ada.id, bo.id] })).submit(
        "Change 2",
        typed,
      );

    const typed = {
      route: long.id,
      class: " Élite ",
      team: "Owls",
      startsAt: "2027-06-05T10:30",
      status: "nc",
    };
    expect((await change(typed)).text(".notice")).toBe("Changed 2 players.");
    const set = {
      routeId: long.id,
      classKey: "elite",
      teamKey: "owls",
      startsAt: Date.parse("2027-06-05T09:30Z"),
    };
    expect(await app.roster()).toMatchObject([{ ...set, club: "Otley", status: "nc" }, set, cy]);
    expect([await app.arrivalOf(ada), await app.arrivalOf(cy)]).toMatchObject([
      { routeId: long.id },
      { routeId: null },
    ]);
    const detail = expect.stringMatching(/Route: none → Long; Class: none → Élite; Team: none → Owls/);
    expect(await app.recorded("player_edited")).toMatchObject([
      { playerId: ada.id, actor: "admin", detail },
      { playerId: bo.id, detail },
    ]);

    expect((await change({ team: "Owls" })).text(".notice")).toBe("Nothing needed changing.");
    await change({ noClass: "yes" });
    expect((await app.roster())[0]).toMatchObject({ ...set, class: null, classKey: null });
    await change({ route: "none", noTeam: "yes", noStart: "yes", status: "none" });
    expect(await app.roster()).toMatchObject([ENTRY, ENTRY, ENTRY]);
    expect(await app.arrivalOf(ada)).toMatchObject({ routeId: null });
  },
);

test("a refused change names every problem, and keeps the typing and the players", async () => {
  const app = await startRoster();
  const [ada] = await app.addMany(2);
  const asked = await (await app.open("/players")).submit("Change", { player: ada.id });
  expect((await asked.submit("Change 1")).text(".notice.bad")).toContain("to set or to clear");
  const typed = { class: "x".repeat(101), team: "<Owls>", noTeam: "yes", startsAt: "2027-03-28T01:30" };
  const refused = await asked.submit("Change 1", typed);
  expect([refused.status, ...problemsOn(refused)]).toEqual([422, "#class", "#team", "#startsAt"]);
  expect([refused.$("#team").val(), refused.$("#noTeam:checked").length]).toEqual(["<Owls>", 1]);
  expect(await app.roster()).toMatchObject([ENTRY, ENTRY]);
  await refused.submit("Change 1", { class: "", noTeam: undefined, startsAt: "" });
  expect(await app.roster()).toMatchObject([{ ...ENTRY, team: "<Owls>" }, ENTRY]);
});

test("the page means the rows shown, and afterwards the list is as it was left", async () => {
  const app = await startRoster();
  await app.addMany(130, (n) => ({ class: n > 10 ? "Open" : null }));
  const list = await app.open("/players?class=Open&page=2");
  const done = await (await list.submit("Change", { who: "page" })).submit("Change 50", { team: "Owls" });
  expect(done.path).toBe(`${app.base}/players?class=Open&page=2`);
  const owls = (await app.roster()).filter(({ team }) => team === "Owls");
  expect(owls.map(({ name }) => name)).toEqual(namesOn(list));

  const last = await app.open("/players?class=Open&page=3");
  const after = await (await last.submit("Remove", { who: "page" })).submit("Remove 20");
  expect(after.text(".pager")).toContain("Page 2 of 2");
});

test("with nobody ticked, no button reaches anybody", async () => {
  const app = await startRoster();
  await app.addMany(2, () => ({ class: "Open" }));
  for (const button of ["Change", "Print cards", "Remove"]) {
    const page = await (await app.open("/players?class=Open")).submit(button);
    expect([page.path, page.text(".notice")]).toEqual([
      `${app.base}/players?class=Open`,
      "Select at least one player.",
    ]);
  }
  await app.admin.post(`${app.base}/selection/remove?who=all`);
  expect(await app.roster()).toHaveLength(2);
});

test.each(STORE_KINDS)(
  "on %s, removal takes those in the question, however the list has changed",
  async (kind) => {
    const app = await startRoster({ kind });
    const add = () => app.addPlayer({ team: "Owls" });
    const [ada, bo, cy, other] = [await add(), await add(), await add(), await app.addPlayer()];
    await app.tap(ada);
    for (const player of [bo, other]) {
      await app.witness(player);
      await app.api.create(`${app.root}/adjustments`, { player: player.id, points: 1, reason: "Song" });
    }
    const question = await (await app.open("/players?team=Owls")).submit("Remove", { who: "all" });
    expect(question.text("h1")).toBe("Remove 3 players?");
    expect(question.text("main")).toContain("2 arrivals");
    expect(await app.roster()).toHaveLength(4);

    const late = await add();
    await app.api.patch(`${app.root}/players/${bo.id}`, { team: null });
    await app.api.delete(`${app.root}/players/${cy.id}`);
    const done = await question.submit("Remove 3");
    expect([done.text(".notice"), namesOn(done)]).toEqual(["Removed 2 players and 2 arrivals.", [late.name]]);
    expect(idsOf(await app.roster())).toEqual([other.id, late.id]);
    for (const table of ["arrivals", "adjustments"])
      expect(await app.store.find(table, {})).toMatchObject([{ playerId: other.id }]);
    expect(await app.store.find("verifications", {})).toMatchObject([{ state: "retired" }]);
    expect(await app.recorded("player_removed")).toMatchObject([
      { playerName: cy.name, detail: null },
      { playerName: ada.name, detail: "Arrivals removed: 1" },
      { playerName: bo.name, detail: "Arrivals removed: 1" },
    ]);
    expect((await question.submit("Remove 3")).text(".notice")).toContain("nothing was done");
  },
);

test.each(STORE_KINDS)(
  "on %s, a shared phone stays trusted until the last of its players goes",
  async (kind) => {
    const app = await startRoster({ kind }, { sharedPhones: true, trustPhones: true });
    const add = () => app.addPlayer({ phone: "07700 900001" });
    const ada = await add();
    await app.enter(app.visitor(), ada, await app.tap(ada));
    const [bo, cy] = [await add(), await add()];
    await app.api.post(`${app.root}/players/remove`, { players: [ada.id] });
    expect(await app.store.count("trusts", {})).toBe(1);
    const { body } = await app.api.post(`${app.root}/players/remove`, { players: [bo.id, cy.id, cy.id] });
    expect([body, await app.store.count("trusts", {})]).toEqual([{ players: 2, arrivals: 0 }, 0]);
  },
);

test.each(STORE_KINDS)(
  "on %s, the API does all or nothing, and nothing reaches another game",
  async (kind) => {
    const app = await startRoster({ kind });
    const players = idsOf(await app.addMany(2, (n) => ({ class: n === 1 ? "Open" : null })));
    const stranger = await app.addStranger();
    const post = (verb, body) => app.api.post(`${app.root}/players/${verb}`, body);
    const before = await app.roster();
    const mixed = [...players, stranger.id];
    for (const [verb, body, expected] of [
      ["remove", { players: mixed }, [404, "players: player_unknown"]],
      ["remove", { players: [] }, [422, "players: nobody_selected"]],
      ["remove", {}, [422, "players: field_missing"]],
      ["change", { players: mixed, team: "Owls" }, [404, "players: player_unknown"]],
      ["change", { players }, [422, "changes_missing"]],
      ["change", { players, bib: 1 }, [422, "bib: field_unknown"]],
      [
        "change",
        { players, route: "gone", team: "x".repeat(101) },
        [404, "route: route_unknown", "team: too_long"],
      ],
    ])
      expect(refusal(await post(verb, body)), JSON.stringify(body)).toEqual(expected);
    expect(await app.roster()).toEqual(before);

    expect((await post("change", { players, class: "Open" })).body).toEqual({ changed: 1, unchanged: 1 });
    expect((await post("change", { players, class: null })).body).toEqual({ changed: 2, unchanged: 0 });
    await app.admin.post(`${app.base}/selection/change`, { players: stranger.id, team: "Owls" });
    await app.admin.post(`${app.base}/selection/remove`, { players: stranger.id });
    expect((await app.open(`/print/cards?player=${stranger.id}`)).$(".player-card")).toHaveLength(0);
    expect(await app.store.get("players", stranger.id)).toEqual(stranger);
  },
);

test("the use cases refuse a marshal too", async () => {
  const app = await startRoster();
  const ids = idsOf(await app.addMany(1, () => ({ bib: null })));
  const asMarshal = [app.services, (await app.addMarshal("mo")).staff, app.game.id];
  for (const outcome of [
    await changePlayers(...asMarshal, ids, { team: "Owls" }),
    await removePlayers(...asMarshal, ids),
    await giveBibs(...asMarshal, null),
  ])
    expect(outcome._unsafeUnwrapErr()).toEqual([{ reason: "forbidden" }]);
});

test.each(STORE_KINDS)("on %s, thousands fit one form, and take no query each", async (kind) => {
  const app = await startRoster({ kind });
  const long = await app.addRoute("Long");
  await app.addMany(4000);
  let reads = 0;
  const transact = app.store.transact.bind(app.store);
  const counting =
    (read) =>
    (table, ...more) => {
      if (["players", "arrivals", "games", "routes"].includes(table)) reads++;
      return read(table, ...more);
    };
  vi.spyOn(app.store, "transact").mockImplementation((work) =>
    transact((tx) =>
      work({ ...tx, get: counting(tx.get), find: counting(tx.find), count: counting(tx.count) }),
    ),
  );
  const everyone = async (button) => (await app.open("/players")).submit(button, { who: "all" });
  await (await everyone("Change")).submit("Change 4,000", { route: long.id, noClass: "yes" });
  expect(await app.store.count("players", { routeId: long.id })).toBe(4000);
  expect(await app.recorded("players_edited")).toMatchObject([
    { detail: "4,000 players. Route: Long; Class: none" },
  ]);
  const question = await everyone("Remove");
  expect(textsOf(question, ".selected li").at(-1)).toBe("and 3,950 others");
  expect((await question.submit("Remove 4,000")).text(".notice")).toBe("Removed 4,000 players.");
  expect(reads).toBeLessThan(50);
});

test("cards are printed for those ticked, or in batches for all who match", async () => {
  const app = await startRoster();
  const players = await app.addMany(203, (n) => ({ club: n > 2 ? "Otley" : null }));
  const list = await app.open("/players?club=Otley");
  const ticked = await list.submit("Print cards", { player: [players[5].id, players[3].id] });
  expect(textsOf(ticked, ".player-card h2")).toEqual(["P4", "P6"]);
  expect(ticked.$(".page-head a").attr("href")).toBe(`${app.base}/players?club=Otley`);
  const first = await list.submit("Print cards", { who: "all" });
  expect([first.$(".player-card").length, first.text(".pager")]).toEqual([200, "Batch 1 of 2 Next"]);
  expect((await app.admin.get(first.$("a[rel=next]").attr("href"))).text(".player-card h2")).toBe("P203");
});
