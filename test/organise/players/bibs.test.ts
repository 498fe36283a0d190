import { expect, test } from "vitest";
import { refusal } from "../../api/client.ts";
import { startApp } from "../../support/app.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startRoster } from "./support.ts";

const bibsOf = (players) => players.map(({ bib }) => bib);

test.each(STORE_KINDS)("on %s, the lowest free numbers go out in order of entry, and once", async (kind) => {
  const app = await startRoster({ kind });
  const held = [null, "002", null, "A3", null, "４"];
  await app.addMany(6, (n) => ({ name: `Z${9 - n}`, bib: held[n - 1] }));
  const stranger = await app.addStranger();
  const answers = await Promise.all([1, 2].map(() => app.api.post(`${app.root}/bibs`, {})));
  expect(answers.map(({ body }) => bibsOf(body.items)).sort()).toEqual([[], ["1", "3", "5"]]);
  expect(bibsOf(await app.roster())).toEqual(["1", "002", "3", "A3", "5", "４"]);
  expect(await app.api.items(`${app.root}/players?q=5`)).toMatchObject([{ name: "Z4" }]);
  expect(await app.recorded("bibs_given")).toMatchObject([{ detail: "3 players, from 1 to 5" }]);
  expect(await app.store.get("players", stranger.id)).toEqual(stranger);
});

test.each(STORE_KINDS)("on %s, a number that a marshal has seen on somebody is left out", async (kind) => {
  const app = await startRoster({ kind });
  await app.addMany(2, () => ({ bib: null }));
  const keep = (bib) =>
    app.api.post(`${app.root}/arrivals`, { checkpoint: app.checkpoint.id, keepUnknown: true, bib });
  await keep("0101");
  await app.api.delete(`${app.root}/unknown-bibs/${(await keep("102")).body.id}`);
  const done = await (await app.open("/players")).submit("Give bibs", { from: "100" });
  expect(done.text(".notice")).toContain("Gave bibs to 2 players, from 100 to 102. Left out 101,");
  expect(done.$(".give-bibs")).toHaveLength(0);
  expect(await app.store.count("arrivals", {})).toBe(0);
  expect(await app.api.items(`${app.root}/unknown-bibs`)).toMatchObject([{ bib: "0101" }]);
});

test("a bad first number is refused, and the list stays as it was", async () => {
  const app = await startRoster();
  await app.addMany(2, (n) => ({ bib: null, team: `T${n}` }));
  const refused = await (await app.open("/players?team=T1")).submit("Give bibs", { from: "A1" });
  expect([refused.status, refused.$("#from").val(), refused.$("#filter-team").val()]).toEqual([
    422,
    "A1",
    "T1",
  ]);
  expect(refused.text("#from-error")).toContain("1 to 1,000,000");
  expect(refusal(await app.api.post(`${app.root}/bibs`, { from: 0 }))).toEqual([
    422,
    "from: number_out_of_range",
  ]);
  expect((await refused.submit("Search")).path).toContain(`${app.base}/players?`);
  const done = await refused.submit("Give bibs", { from: "" });
  expect([done.path, bibsOf(await app.roster())]).toEqual([`${app.base}/players?team=T1`, ["1", "2"]]);
});

test("giving bibs from the list of those without leads to the whole list", async () => {
  const app = await startApp();
  await app.addPlayer({ name: "Ada", bib: null });
  const list = await (await app.admin.get(`/games/${app.game.id}/players?without=bib`)).submit("Give bibs");
  expect(list.text("main table")).toContain("Ada");
});
