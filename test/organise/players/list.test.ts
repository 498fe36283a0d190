import { expect, test, vi } from "vitest";
import { refusal } from "../../api/client.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { namesOn, startRoster, textsOf } from "./support.ts";

test.each(STORE_KINDS)("on %s, the page and the API filter alike", async (kind) => {
  const app = await startRoster({ kind });
  const long = await app.addRoute("Long");
  await app.addPlayer({ name: "Ada", routeId: long.id, class: "Élite", team: "Owls", club: "Otley AC" });
  await app.addPlayer({ name: "Bo", bib: "123", routeId: long.id, club: "OTLEY ac", status: "nc" });
  const cy = await app.addPlayer({ name: "Cy", bib: "", phone: "", noPhone: true, class: "elite" });
  await app.api.patch(`${app.root}/players/${cy.id}`, { withdrawn: true });
  await app.addStranger();
  const expected = {
    "": ["Ada", "Bo", "Cy"],
    [`route=${long.id}`]: ["Ada", "Bo"],
    "class=ELITE": ["Ada", "Cy"],
    "team=owls": ["Ada"],
    "club=otley++ac": ["Ada", "Bo"],
    "status=nc": ["Bo"],
    "status=withdrawn": ["Cy"],
    "without=phone": ["Cy"],
    "without=route": ["Cy"],
    "without=bib": ["Cy"],
    "q=123": ["Bo"],
    "q=123&class=elite": [],
    "q=123&without=bib": [],
    "q=ad&club=Otley+AC": ["Ada"],
    [`route=${long.id}&without=route`]: [],
    "route=gone": [],
  };
  for (const [query, names] of Object.entries(expected)) {
    expect(namesOn(await app.open(`/players?${query}`)), query).toEqual(names);
    const listed = await app.api.items(`${app.root}/players?${query}`);
    expect(
      listed.map(({ name }) => name),
      query,
    ).toEqual(names);
  }
  expect(refusal(await app.api.get(`${app.root}/players?without=hat`))).toEqual([
    422,
    "without: field_invalid",
  ]);
});

test.each(STORE_KINDS)("on %s, a filtered list comes in pages", async (kind) => {
  const app = await startRoster({ kind });
  await app.addMany(120, (n) => ({ bib: `${200 - n}`, ...(n % 2 && { club: "Odd", class: "Odd" }) }));
  for (const filter of ["club=odd", "class=odd"]) {
    const first = await app.open(`/players?${filter}`);
    const second = await app.admin.get(first.$("a[rel=next]").attr("href"));
    expect([namesOn(first).length, namesOn(second).length, namesOn(second).at(-1)]).toEqual([50, 10, "P1"]);
    expect(second.text("#matching")).toBe("60 of 120 players. Show all");
    const { body } = await app.api.get(`${app.root}/players?${filter}&limit=58`);
    const rest = await app.api.get(`${app.root}/players?${filter}&after=${body.next}`);
    expect(rest.body).toMatchObject({ items: [{ name: "P117" }, { name: "P119" }], next: null });
  }
});

test("only the filters that the roster calls for are offered, and one in use stays in sight", async () => {
  const app = await startRoster();
  const offered = async (query = "") => textsOf(await app.open(`/players${query}`), ".filters label");
  await app.addPlayer();
  expect((await app.open("/players")).$(".filters, .give-bibs")).toHaveLength(0);
  expect(await offered("?without=route")).toEqual(["Missing"]);
  await app.addPlayer({ class: "Juniors", bib: "" });
  await app.addPlayer({ class: "JUNIORS" });
  expect(await offered()).toEqual(["Class", "Missing"]);
  const page = await app.open("/players?class=juniors");
  expect(textsOf(page, ".filters[open] option")).toEqual(["Any", "Juniors", "Any", "No bib"]);
  expect(page.$("#filter-class").val()).toBe("Juniors");
  expect(namesOn(await page.submit("Apply", { without: "bib" }))).toEqual(["Player 2"]);
  expect((await app.open("/players?club=Gone")).$("#filter-club").val()).toBe("Gone");
});

test("among hundreds of teams, one is typed", async () => {
  const app = await startRoster();
  await app.addMany(301, (n) => ({ team: `Team ${n}` }));
  const page = await app.open("/players");
  expect(page.$("input#filter-team")).toHaveLength(1);
  expect(namesOn(await page.submit("Apply", { team: "team 30" }))).toEqual(["P30"]);
});

test.each(STORE_KINDS)("on %s, the whole roster is read again only once it has changed", async (kind) => {
  const app = await startRoster({ kind });
  await app.addPlayer();
  const find = vi.spyOn(app.store, "find");
  const wholeReads = () => find.mock.calls.filter(([table, , query]) => table === "players" && !query?.limit);
  await app.open("/players");
  await app.open("/players");
  expect(wholeReads()).toHaveLength(1);
  await app.addPlayer({ phone: "+1 202 555 0143" });
  expect((await app.open("/players")).text("#unreached")).toContain("United States, 1 player");
});

test("saving a player leads back to the list as it was filtered", async () => {
  const app = await startRoster();
  await app.addMany(2);
  const list = await app.open("/players?without=phone");
  const edit = await app.admin.get(list.$("tbody a").attr("href"));
  expect(namesOn(await edit.submit("Save", { phone: "07700 900001", noPhone: undefined }))).toEqual(["P2"]);
});
