import { describe, expect, test } from "vitest";
import { refusal } from "../../api/client.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startCorrecting } from "./support.ts";

const reason = "The watch was slow";

describe.each(STORE_KINDS)("on %s", (kind) => {
  test("a shift takes in the span's arrivals, sightings and unknown bibs, and nothing else", async () => {
    const app = await startCorrecting({ kind });
    const { api, root, ada, bob, seen, stops, iso, story, witness, undoLast } = app;
    await seen(ada, 0, 10);
    await seen(ada, 1, 20);
    await seen(bob, 0, 30);
    await witness({ player: bob.id }, 0, 45);
    await witness({ bib: "99", keepUnknown: true }, 0, 25);
    const all = async () => [
      await story(ada),
      await story(bob),
      Date.parse((await api.items(`${root}/unknown-bibs`))[0].arrivedAt),
    ];
    const before = await all();
    const shift = (more) =>
      api.post(`${root}/checkpoints/${stops[0].id}/shift`, { seconds: 120, reason, ...more });

    expect((await shift({ dryRun: true })).body).toEqual({ shifted: 3, correction: null });
    expect((await shift({ from: iso(50) })).body).toEqual({ shifted: 0, correction: null });
    expect(await all()).toEqual(before);
    expect((await shift({ from: iso(25), until: iso(30) })).body.shifted).toBe(2);
    expect(await all()).toEqual(["A10 web, B20 web", "A32+45 web", app.at(27)]);
    expect(await app.activity(bob)).toContain(
      `From ${iso(30).replace(".000", "")} to ${iso(32).replace(".000", "")}: ${reason}`,
    );
    await shift({ seconds: -60 });
    expect(await all()).toEqual(["A9 web, B20 web", "A31+44 web", app.at(26)]);
    await undoLast();
    await undoLast();
    expect(await all()).toEqual(before);
  });

  test("a swap changes the numbers and not the arrivals, and can be undone", async () => {
    const { api, root, ada, bob, seen, story, activity, undoLast, admin } = await startCorrecting({ kind });
    await seen(ada, 0, 10);
    const bibs = async () => (await api.items(`${root}/players`)).map(({ bib }) => bib);
    expect((await api.post(`${root}/players/${ada.id}/swap-bib`, { with: bob.id })).body.bib).toBe("42");
    expect([await bibs(), await story(ada)]).toEqual([["42", "17"], "A10 web"]);
    expect((await admin.get("/?q=42")).text("#desk-rows")).toMatch(/^42 Ada/);
    expect(await activity(bob)).toContain("Bib from 42 to 17");
    await api.patch(`${root}/players/${bob.id}`, { bib: "5" });
    expect((await undoLast()).body.detail).toContain("The bib of Bob has been changed");
    await api.patch(`${root}/players/${bob.id}`, { bib: "17" });
    await undoLast();
    expect(await bibs()).toEqual(["17", "42"]);
  });
});

test("a shift is refused whole if one time would be in the future, or run into another visit", async () => {
  const game = { laps: 3, revisitSeconds: 60 };
  const { api, root, ada, bob, stops, iso, story, witness } = await startCorrecting({ game });
  for (const [player, minutes] of [
    [bob, 5],
    [ada, 10],
    [ada, 70],
  ])
    await witness({ player: player.id }, 0, minutes);
  const shift = (fields) =>
    api.post(`${root}/checkpoints/${stops[0].id}/shift`, { seconds: 3600, reason, ...fields });
  expect((await shift()).body.detail).toMatch(/would put Ada \(17\) at .* still to come/);
  expect((await shift({ until: iso(20) })).body.detail).toContain("Ada (17) already has an arrival at A");
  expect(refusal(await shift({ seconds: 0, from: iso(2), until: iso(1), reason: "" }))).toEqual([
    422,
    "seconds: shift_invalid",
    "until: shift_span_backwards",
    "reason: reason_missing",
  ]);
  expect([await story(bob), await story(ada)]).toEqual(["A5 witnessed", "A10 witnessed, A70 witnessed"]);
});

test("the page of a shift shows each time and each flag that it changes", async () => {
  const { admin, ada, seen, stops, story, hhmm } = await startCorrecting();
  await seen(ada, 0, 30);
  await seen(ada, 1, 20);
  const form = await admin.get(`/desk/${stops[0].id}/shift`);
  expect((await form.submit("Show what")).text("#seconds-error")).toContain("Say how far");
  const preview = await form.submit("Show what", { way: "earlier", minutes: "20" });
  expect(preview.text()).toContain("1 time at A made 0:20:00 earlier. It alters the result of 1 player.");
  expect(preview.text(".effects [data-label=Now]")).toContain("Out of order");
  expect(preview.text(".effects [data-label=Afterwards]")).toMatch(
    new RegExp(`${hhmm(10)}:00(?!.*Out of order)`),
  );
  const refused = await preview.submit("Shift the times");
  await refused.submit("Shift the times", { reason });
  expect(await story(ada)).toBe("A10 web, B20 web");
});

test("the page of a swap shows both numbers first, and a bib can go to someone with none", async () => {
  const { admin, base, ada, addPlayer, store } = await startCorrecting();
  const [cy, di] = [await addPlayer({ name: "Cy", bib: null }), await addPlayer({ name: "Di", bib: null })];
  const form = await admin.get(`${base}/players/${cy.id}/swap`);
  for (const [who, problem] of [
    ["", "Type the other"],
    ["cy", "Choose another player"],
    ["di", "Neither Cy nor Di"],
  ])
    expect((await form.submit("Show what", { who })).text("#who-error")).toContain(problem);
  const preview = await form.submit("Show what", { who: "17" });
  expect(preview.text()).toContain("Cy: from no bib to bib 17Ada: from bib 17 to no bib");
  await preview.submit("Swap the bibs");
  expect((await store.find("players", { id: [ada.id, cy.id, di.id] })).map(({ bib }) => bib)).toEqual([
    null,
    "17",
    null,
  ]);
});

test("two shifts of an unknown bib are undone only in order", async () => {
  const { api, root, stops, witness, undoLast, at } = await startCorrecting();
  await witness({ bib: "99", keepUnknown: true }, 0, 10);
  const shift = (seconds) => api.post(`${root}/checkpoints/${stops[0].id}/shift`, { seconds, reason });
  const [{ body }] = [await shift(600), await shift(60)];
  expect((await api.send("POST", `${root}/corrections/${body.correction}/undo`)).status).toBe(409);
  await undoLast();
  await undoLast();
  expect(Date.parse((await api.items(`${root}/unknown-bibs`))[0].arrivedAt)).toBe(at(10));
});
