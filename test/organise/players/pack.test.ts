import { expect, test } from "vitest";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startRoster, textsOf } from "./support.ts";

const partsOf = (page) =>
  page
    .$(".pack-part")
    .toArray()
    .map(({ attribs }) => attribs.id);

test.each(STORE_KINDS)("on %s, the pack holds what the game needs and no more", async (kind) => {
  const app = await startRoster({ kind }, { startsAt: Date.UTC(2027, 5, 5) });
  await app.addPlayer({ locale: "fr" });
  const index = await app.open("/print");
  expect(index.$("main section").first().find("a").attr("href")).toBe(`${app.base}/print/pack`);
  expect(textsOf(index, "#pack li")).toEqual(["1 player's card", "1 marshal's sheet"]);
  expect(partsOf(await app.open("/print/pack"))).toEqual(["cards", "sheets"]);

  await app.api.create(`${app.root}/checkpoints`, { name: "Oak", unstaffed: true });
  await app.api.patch(app.root, { joinOpen: true });
  const long = await app.addRoute("Long", [app.checkpoint], { startsAt: "2027-06-05T10:00:00Z" });
  await app.addPlayer({ routeId: long.id, locale: "de" });
  const pack = await app.open("/print/pack");
  expect(partsOf(pack)).toEqual(["cards", "sheets", "signs", "starts", "poster"]);
  expect(textsOf(pack, "#sheets h2")).toEqual(["1. Checkpoint 1"]);
  const apart = { cards: ".player-card", signs: ".poster", starts: ".sheet", poster: ".poster" };
  for (const [part, selector] of Object.entries(apart))
    expect(pack.text(`#${part}`), part).toBe(
      textsOf(await app.open(`/print/${part}`), selector)
        .join(" ")
        .replace(/\s+/g, " "),
    );
  expect(pack.text("main")).not.toContain("no bib");
  await app.addPlayer({ bib: "" });
  expect((await app.open("/print/pack")).text("main")).toContain("1 player has no bib");
});

test("what is too long for the pack is left out, with a link to where it is printed", async () => {
  const app = await startRoster();
  await app.addMany(601, () => ({ startsAt: Date.UTC(2027, 5, 5) }));
  expect(partsOf(await app.open("/print/pack"))).toEqual(["sheets", "starts"]);
  for (let n = 0; n < 8; n++) await app.addCheckpoint();
  const pack = await app.open("/print/pack");
  expect(partsOf(pack)).toEqual(["starts"]);
  expect(textsOf(pack, "#apart li")).toEqual([
    "601 players' cards, in batches",
    "9 marshals' sheets, one checkpoint at a time",
  ]);
  for (const { attribs } of pack.$("#apart a")) {
    const [path, id] = attribs.href.split("#");
    expect((await app.admin.get(path)).$(`#${id} a`).length).toBeGreaterThan(3);
  }
});

test("an empty game's pack says what to do first", async () => {
  const app = await startRoster();
  const { id } = await app.api.create("/api/games", { name: "Empty" });
  expect((await app.admin.get(`/games/${id}/print/pack`)).text(".empty")).toContain("Nothing to print yet");
});
