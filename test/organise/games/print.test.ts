import { renderSVG } from "uqr";
import { expect, test } from "vitest";
import { newPlayer } from "../../../src/platform/new-player.ts";
import { startGame } from "./support.ts";

test("each checkpoint's sheet lists the roster in bib order, and gives away no clue or number", async () => {
  const app = await startGame();
  const mill = await app.addCheckpoint({ name: "Mill", clue: "Up the hill" });
  await app.addPlayer({ name: "Ten", bib: "10" });
  await app.addPlayer({ name: "Nine", bib: "9" });
  const all = await app.open("/print/sheets");
  expect(all.$(".sheet")).toHaveLength(2);
  expect(all.text("main")).not.toMatch(/Up the hill|7700/);
  const one = await app.open(`/print/sheets?checkpoint=${mill.id}`);
  expect([one.text(".sheet h2"), one.text("tbody")]).toEqual(["2. Mill", "9Nine 10Ten"]);
  expect((await app.open("/print/sheets?checkpoint=gone")).status).toBe(404);
});

test("a card's QR code holds the player's own link, and its words are in their language", async () => {
  const app = await startGame({ env: { PUBLIC_URL: "http://game.example.org" } });
  const ada = await app.addPlayer({ locale: "fr" });
  const bo = await app.addPlayer({ phone: "", noPhone: true });
  const page = await app.open("/print/cards");
  const drawn = page
    .$(".player-card img")
    .toArray()
    .map(({ attribs }) => atob(attribs.src.split(",")[1]));
  const links = [`/verify/447700900001?k=${ada.linkKey}`, `/card/${bo.linkKey}`];
  expect(drawn).toEqual(
    links.map((link) => renderSVG(`http://game.example.org${link}`, { ecc: "M", border: 4, pixelSize: 1 })),
  );
  expect(page.$(".player-card-help").attr("lang")).toBe("fr");
  expect(page.text("main")).not.toContain("PUBLIC_URL");
  expect((await app.open(`/print/cards?player=${bo.id}`)).text(".player-card h2")).toBe(bo.name);
});

test("a large roster's cards come in batches, with a warning while links lead to this computer alone", async () => {
  const app = await startGame();
  await app.store.transact(async (tx) => {
    for (let n = 1; n <= 201; n++)
      tx.put(
        "players",
        newPlayer(app.game.id, { name: `P${n}`, bib: `${n}`, phone: null, team: null, locale: null }),
      );
  });
  const index = await app.open("/print");
  const last = await app.admin.get(index.$("a:contains(Cards 201 to 201)").attr("href"));
  expect(last.text(".player-card h2")).toBe("P201");
  expect(last.text(".notice")).toContain("PUBLIC_URL");
});
