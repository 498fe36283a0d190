import { describe, expect, test } from "vitest";
import { isOneSlipFrom } from "../../../src/core/rules/likely-players.ts";
import { refusal } from "../../api/client.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startTextDesk } from "../text-desk/support.ts";
import { startCorrecting } from "./support.ts";

const keepUnknown = true;

describe.each(STORE_KINDS)("an unknown bib, on %s", (kind) => {
  test("is kept only on request, once for each key, until a player is given it", async () => {
    const app = await startCorrecting({ kind, course: [{ clue: "Go north" }, {}] });
    const { api, root, witness, story, unknown, stops } = app;
    expect(refusal(await witness({ bib: "99" }, 0, 10))).toEqual([404, "bib: bib_unknown"]);
    const mo = await app.addMarshal("mo");
    const send = () => witness({ bib: "099", keepUnknown, key: "k" }, 0, 10, app.as(mo));
    const first = await send();
    expect(first).toMatchObject({ status: 202, body: { bib: "099", checkpoint: stops[0].id } });
    await witness({ bib: 99, keepUnknown }, 1, 20);
    expect(await api.items(`${root}/unknown-bibs`)).toEqual([first.body, expect.anything()]);

    const cy = await app.addPlayer({ bib: "99" });
    expect(await send()).toMatchObject({ status: 202, body: first.body });
    expect([await story(cy), await unknown()]).toEqual(["A10 witnessed, B20 witnessed", []]);
    expect(await app.arrivalOf(cy)).toMatchObject({ staffId: mo.staff.id, reason: "Seen" });
    await app.settled();
    expect(app.simulator.thread(cy.phone)).toEqual([]);
  });

  test("matches itself when a player is edited or imported, and goes with its checkpoint or a reset", async () => {
    const { api, root, admin, base, ada, witness, story, unknown, stops, store } = await startCorrecting({
      kind,
    });
    for (const [bib, place] of [
      ["7", 0],
      ["8", 0],
      ["9", 1],
      ["10", 2],
    ])
      await witness({ bib, keepUnknown }, place, 10);
    await api.patch(`${root}/players/${ada.id}`, { bib: "7" });
    const upload = await admin.get(`${base}/roster`);
    await (await upload.submit("Preview", { text: "Name,Phone,Bib\nCy,07700 900300,8" })).submit("Import");
    const [cy] = await store.find("players", { bibKey: "8" });
    expect([await story(ada), await story(cy), await unknown()]).toEqual([
      "A10 witnessed",
      "A10 witnessed",
      ["9", "10"],
    ]);
    await api.delete(`${root}/checkpoints/${stops[1].id}`);
    expect(await unknown()).toEqual(["10"]);
    await api.delete(`${root}/unknown-bibs/${(await api.items(`${root}/unknown-bibs`))[0].id}`);
    await (await admin.get(`${base}/reset`)).submit("Reset");
    expect([await store.count("unknownBibs", {}), await store.count("corrections", {})]).toEqual([0, 0]);
  });

  test("is matched or discarded by hand, and either can be undone", async () => {
    const app = await startCorrecting({ kind });
    const { api, root, ada, witness, story, unknown, undoLast } = app;
    const address = `${root}/unknown-bibs/${(await witness({ bib: "71", keepUnknown }, 0, 10)).body.id}`;
    const elsewhere = app.as(await app.addMarshal("mo", [app.stops[1]]));
    expect([
      (await elsewhere.delete(address)).status,
      (await elsewhere.patch(address, { player: ada.id })).status,
    ]).toEqual([403, 403]);
    expect((await witness({ bib: "71", keepUnknown }, 0, 10, elsewhere)).status).toBe(403);
    await api.patch(address, { player: ada.id });
    expect([await story(ada), await unknown()]).toEqual(["A10 witnessed", []]);
    expect((await api.patch(address, { player: ada.id })).status).toBe(404);
    await undoLast();
    expect([await story(ada), await unknown()]).toEqual(["", ["71"]]);
    await api.delete(address);
    expect(await unknown()).toEqual([]);
    await undoLast();
    await witness({ player: ada.id }, 0, 5);
    await api.patch(address, { player: ada.id });
    expect(await story(ada)).toBe("A5+10 witnessed");
  });
});

test("a time is noted first, and keeps its place when the bib follows", async () => {
  const app = await startCorrecting();
  const { root, ada, bob, stops, iso, story, unknown } = app;
  const marshal = app.as(await app.addMarshal("mo"));
  const post = (fields) =>
    marshal.post(`${root}/arrivals`, { checkpoint: stops[0].id, keepUnknown, ...fields });
  await post({ key: "old", arrivedAt: iso(10) });
  const { body: fresh } = await post({});
  expect(await unknown()).toEqual([null, null]);
  const { body: mistyped } = await post({ replaces: "old", bib: "71" });
  expect(await unknown()).toEqual([null, "71"]);
  await post({ replaces: mistyped.id, bib: "17" });
  expect((await post({ replaces: mistyped.id, bib: "42" })).body.detail).toContain(
    "already been given to Ada (17)",
  );
  expect(await story(ada)).toBe("A10 witnessed");
  app.advance(20_000);
  expect((await post({ replaces: fresh.id, bib: "42" })).body).toMatchObject({
    player: bob.id,
    status: "sending",
    arrivedAt: fresh.arrivedAt,
  });
  expect(await unknown()).toEqual([]);
  expect(refusal(await post({ bib: "1".repeat(21) }))).toEqual([422, "bib: too_long"]);
});

test("one sent by text is kept with the text's time, but never a code, and UNDO discards it", async () => {
  const { app, text } = await startTextDesk();
  const sentAt = Math.floor(app.now() / 1000) * 1000 - 300_000;
  await text("108 109 654321", { sentAt });
  expect(await text("UNDO 109")).toContain("Undone: 109.");
  const kept = await app.store.find("unknownBibs", { open: true });
  expect(kept.map(({ bib, arrivedAt }) => [bib, arrivedAt])).toEqual([
    ["108", sentAt],
    [expect.not.stringContaining("654321"), sentAt],
  ]);
  expect(await app.arrivalOf(await app.addPlayer({ bib: "108" }))).toMatchObject({
    arrivedAt: sentAt,
    entry: "text",
    via: "witnessed",
  });
});

test("Review offers the likeliest players first, and finds any other", async () => {
  const { admin, base, ada, bob, addPlayer, seen, witness, story } = await startCorrecting();
  const [cy, di] = [await addPlayer({ name: "Cy", bib: "72" }), await addPlayer({ name: "Di", bib: "300" })];
  await addPlayer({ name: "Ed", bib: "400" });
  for (const player of [ada, bob, cy, di]) await seen(player, 0, 10);
  await seen(cy, 1, 19);
  await seen(di, 2, 40);
  await witness({ bib: "71", keepUnknown }, 1, 20);
  const review = await admin.get(`${base}/review`);
  expect(review.text(".likely").split("Match to ").slice(1)).toEqual([
    "#17 Ada One digit different, due here ",
    "#300 Di Missed here, and seen further on ",
    "#42 Bob Due here ",
    "#72 Cy One digit different, already recorded here",
  ]);
  const search = await admin.get(review.$("a:contains(Someone else)").attr("href"));
  expect((await (await search.submit("Find", { who: "ed" })).submit("Match to Ed")).text()).toContain(
    "Matched bib 71 to Ed (400).",
  );
  await (await admin.get(`${base}/corrections`)).submit("Undo");
  await review.submit("Match to");
  expect(await story(ada)).toBe("A10 web, B20 witnessed");
});

test("one slip is a digit wrong, missing, extra or exchanged", () => {
  expect(
    ["124", "923", "23", "12", "1233", "132", "213"].filter((bib) => !isOneSlipFrom("123", bib)),
  ).toEqual([]);
  expect(["321", "1", "145", "12345", "231"].filter((bib) => isOneSlipFrom("123", bib))).toEqual([]);
});
