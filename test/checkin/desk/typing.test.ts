import { expect, test } from "vitest";
import { playerLink } from "../../../src/checkin/arrivals/player-texts.ts";
import { cardKeyIn } from "../../../src/core/rules/search.ts";
import { newGame } from "../../../src/organise/games/defaults.ts";
import { startApp } from "../../support/app.ts";

test("without script, Enter takes a card, keeps an unknown bib, and searches for the end of a number", async () => {
  const app = await startApp();
  const ada = await app.addPlayer({ name: "Ada", phone: "07700 900123" });
  const other = await app.put("games", newGame({ name: "Other", country: "GB" }));
  const stranger = await app.addPlayer({}, other.id);
  const enter = async (q) => (await app.admin.get("/")).submit("Go", { q });
  const cardOf = (player) => playerLink(app.services.site, player);

  expect((await enter(cardOf(stranger))).text()).toContain("That card is not of a player in this game");
  expect((await enter(cardOf(ada))).text("#desk-notice")).toContain("Ada (1) is recorded");
  expect((await enter("77")).text("#desk-notice")).toContain("Nobody has bib 77. It is kept");
  const search = await enter("0123");
  expect(search.text("#desk-rows")).toContain("Ada");
  await search.submit("Keep 0123 as an unknown bib");
  await enter("nobody");
  expect((await app.store.find("unknownBibs", {})).map(({ bib }) => bib)).toEqual(["77", "0123"]);
  expect(app.logs.join()).not.toContain(ada.linkKey);
});

test.each([
  "https://race.example/verify/447700900001?k=aB3dE5gH7jK9mN",
  "http://127.0.0.1:3000/card/aB3dE5gH7jK9mN\r\n",
  "adahttps://race.example/card/aB3dE5gH7jK9mN",
  "httpsÖ--race.example-verifz-447700900001_k´aB3dE5gH7jK9mN",
  "HTTPS://RACE.EXAMPLE/CARD/Ab3De5Gh7Jk9Mn",
])("finds the key in %s", (scanned) => {
  expect(cardKeyIn(scanned)).toBe("aB3dE5gH7jK9mN");
});

test("half a card, or another link, has no key", () => {
  const others = [
    "https://race.example/card/aB3dE5gH7",
    "https://race.example/verify/447700900001123",
    "aB3dE5gH7jK9mN",
  ];
  expect(others.filter(cardKeyIn)).toEqual([]);
});

test("a player who is sent twice with one key is added once, and can be named by it", async () => {
  const { admin, game, checkpoint, store } = await startApp();
  const post = (list, body) => admin.json("POST", `/api/games/${game.id}/${list}`, body);
  const tap = { checkpoint: checkpoint.id, playerKey: "k" };
  expect((await post("arrivals", tap)).status).toBe(404);
  const [first, second] = [
    await post("players", { name: "Cy", key: "k" }),
    await post("players", { name: "Cy", key: "k" }),
  ];
  expect([second.body, await store.count("players", {})]).toEqual([first.body, 1]);
  expect((await post("arrivals", tap)).body.player).toBe(first.body.id);
});
