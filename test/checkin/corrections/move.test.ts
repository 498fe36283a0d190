import { describe, expect, test } from "vitest";
import { refusal } from "../../api/client.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startCorrecting } from "./support.ts";

const reason = "Misread the bib";

describe.each(STORE_KINDS)("moving an arrival, on %s", (kind) => {
  test("to another player makes it witnessed, rescores both, and can be undone whole", async () => {
    const { api, root, ada, bob, seen, story, activity, undoLast, store, iso } = await startCorrecting({
      kind,
    });
    const arrival = await seen(ada, 0, 10, { browser: "hers" });
    const points = async () =>
      (await api.items(`${root}/standings`)).map(({ name, points }) => name + points).sort();
    expect(await points()).toEqual(["Ada1", "Bob0"]);
    const address = `${root}/arrivals/${arrival.id}`;

    const preview = await api.patch(address, { player: bob.id, reason, dryRun: true });
    expect([await story(ada), await story(bob)]).toEqual(["A10 web", ""]);
    const moved = await api.patch(address, { player: bob.id, reason });
    expect(moved.body).toEqual(preview.body);
    expect(moved.body).toMatchObject({ id: arrival.id, player: bob.id, via: "witnessed", reason });
    expect(await points()).toEqual(["Ada0", "Bob1"]);
    for (const player of [ada, bob])
      expect(await activity(player)).toContain(
        `From Ada (17) at A, ${iso(10).replace(".000", "")}, confirmed from their phone, to Bob (42) at A`,
      );

    expect((await undoLast()).body.undone).toBe(true);
    expect(await store.find("arrivals", {})).toEqual([arrival]);
    expect(await points()).toEqual(["Ada1", "Bob0"]);
    const [{ id }] = await api.items(`${root}/corrections`);
    expect(refusal(await api.send("POST", `${root}/corrections/${id}/undo`))).toEqual([
      409,
      "correction_undone",
    ]);
  });

  test("onto an arrival is refused by name, as is undoing onto one", async () => {
    const { api, root, ada, bob, seen, stops, story, undoLast } = await startCorrecting({ kind });
    const address = `${root}/arrivals/${(await seen(ada, 0, 10)).id}`;
    await seen(bob, 0, 30);
    const clash = await api.patch(address, { player: bob.id, reason });
    expect([clash.status, clash.body.detail]).toEqual([
      409,
      expect.stringContaining("Bob (42) already has an arrival at A"),
    ]);
    await api.patch(address, { checkpoint: stops[1].id, reason });
    await seen(ada, 0, 5);
    expect((await undoLast()).body.detail).toContain("Ada (17) already has an arrival at A");
    expect([await story(ada), await story(bob)]).toEqual(["A5 web, B10 web", "A30 web"]);
  });

  test("numbers the visits of a lap race afresh, and refuses to make two of them one", async () => {
    const game = { laps: 3, revisitSeconds: 60 };
    const { api, root, ada, bob, witness, iso, undoLast } = await startCorrecting({ kind, game });
    const { body: wrong } = await witness({ player: ada.id }, 0, 10);
    await witness({ player: ada.id }, 0, 40);
    await witness({ player: bob.id }, 0, 30);
    const visits = async () => (await api.items(`${root}/arrivals`)).map(({ visit }) => visit);
    const address = `${root}/arrivals/${wrong.id}`;
    expect(refusal(await api.patch(address, { arrivedAt: iso(39.5), reason }))).toEqual([
      409,
      "arrival_clash",
    ]);
    await api.patch(address, { player: bob.id, reason });
    expect(await visits()).toEqual([1, 1, 2]);
    await undoLast();
    expect(await visits()).toEqual([1, 2, 1]);
  });
});

test("the wrong player's open code is called off, and cannot confirm the right one", async () => {
  const app = await startCorrecting();
  const { api, root, ada, bob } = app;
  const code = await app.tap(ada);
  const { body } = await api.patch(`${root}/arrivals/${(await app.arrivalOf(ada)).id}`, {
    player: bob.id,
    reason,
  });
  expect(body).toMatchObject({ status: "expired", problem: "code_of_another" });
  await app.reply(ada.phone, code);
  expect(await app.statusOf(bob)).toBe("expired");
  await app.reply(bob.phone, await app.tap(bob));
  expect(await app.arrivalOf(bob)).toMatchObject({ via: "sms", arrivedAt: Date.parse(body.arrivedAt) });
});

test("an open code still confirms an arrival that has moved to another checkpoint", async () => {
  const app = await startCorrecting();
  const code = await app.tap(app.ada);
  const { id } = await app.arrivalOf(app.ada);
  await app.api.patch(`${app.root}/arrivals/${id}`, { checkpoint: app.stops[1].id, reason });
  await app.reply(app.ada.phone, code);
  await app.undoLast();
  expect(await app.arrivalOf(app.ada)).toMatchObject({ id, via: "sms" });
});

test("someone who was tapped by mistake keeps the visit that they later made in earnest", async () => {
  const { api, root, ada, bob, witness, story, undoLast } = await startCorrecting();
  const { body } = await witness({ player: ada.id }, 0, 10);
  for (const minutes of [10.5, 30]) await witness({ player: ada.id }, 0, minutes);
  await api.patch(`${root}/arrivals/${body.id}`, { player: bob.id, reason });
  expect([await story(ada), await story(bob)]).toEqual(["A30 witnessed", "A10+10.5 witnessed"]);
  await undoLast();
  expect([await story(ada), await story(bob)]).toEqual(["A10+10.5+30 witnessed", ""]);
});

test("an undo waits for later corrections, and never drops a later tap", async () => {
  const { api, root, ada, bob, seen, iso, story, witness, undoLast } = await startCorrecting();
  const address = `${root}/arrivals/${(await seen(ada, 0, 10)).id}`;
  for (const minutes of [12, 14]) await api.patch(address, { arrivedAt: iso(minutes), reason });
  const [first] = await api.items(`${root}/corrections`);
  expect((await api.send("POST", `${root}/corrections/${first.id}/undo`)).body.detail).toContain(
    "The arrival of Ada (17) at A has been changed",
  );
  await witness({ player: ada.id }, 0, 50);
  await undoLast();
  await undoLast();
  expect(await story(ada)).toBe("A10+50 web");

  await api.patch(`${root}/arrivals/${(await seen(ada, 1, 60)).id}`, { player: bob.id, reason });
  await witness({ player: bob.id }, 1, 70);
  expect(refusal(await undoLast())).toEqual([409, "correction_overtaken"]);
});

test("every problem is named at once, and sending it back unchanged records nothing", async () => {
  const { api, root, ada, seen, iso } = await startCorrecting();
  const address = `${root}/arrivals/${(await seen(ada, 0, 10)).id}`;
  const bad = { player: "x", checkpoint: "y", arrivedAt: iso(500), reason: " " };
  expect(refusal(await api.patch(address, bad))).toEqual([
    404,
    "player: player_unknown",
    "checkpoint: checkpoint_unknown",
    "reason: reason_missing",
    "arrivedAt: time_in_future",
  ]);
  const { body } = await api.get(address);
  expect((await api.patch(address, { ...body, reason })).body).toEqual(body);
  expect(await api.items(`${root}/corrections`)).toEqual([]);
});

test("a marshal moves among players and their own checkpoints, and undoes only their own", async () => {
  const app = await startCorrecting();
  const { api, root, ada, bob, seen, stops, iso, undoLast } = app;
  const marshal = app.as(await app.addMarshal("mo"));
  const address = `${root}/arrivals/${(await seen(ada, 0, 10)).id}`;
  for (const change of [{ checkpoint: stops[1].id }, { arrivedAt: iso(5) }])
    expect((await marshal.patch(address, { ...change, reason })).status).toBe(403);
  expect((await marshal.patch(address, { player: bob.id, reason })).status).toBe(200);
  expect((await undoLast(marshal)).status).toBe(200);
  await api.patch(address, { player: bob.id, reason });
  expect((await undoLast(marshal)).status).toBe(403);
  expect(await marshal.items(`${root}/corrections`)).toHaveLength(1);
});

test("the page shows what will change, asks why, and leads to the undo", async () => {
  const app = await startCorrecting();
  const { ada, bob, seen, story } = app;
  await app.addPlayer({ name: "Bobbie <b>" });
  const marshal = await app.addMarshal("mo");
  const form = await marshal.get(`${app.base}/arrivals/${(await seen(ada, 0, 10)).id}/move`);
  expect((await form.submit("Show what", { who: "nobody" })).text()).toContain("Nobody matches “nobody”");
  expect((await form.submit("Show what", {})).text()).toContain("how it stands already");
  const several = await form.submit("Show what", { who: "bob" });
  expect(several.text("form .cluster")).toMatch(/Bobbie <b>.*#42 Bob/);
  const preview = await marshal.get(several.$("form .cluster a").last().attr("href"));
  expect(preview.text(".effects")).toMatch(
    /AdaA, .* 1 point.* No arrival.* 0 points .*BobNo arrival.* Witnessed .* 1 point/,
  );
  const refused = await preview.submit("Move the arrival");
  expect([refused.text("#reason-error"), await story(ada)]).toEqual(["Give a reason.", "A10 web"]);
  const list = await refused.submit("Move the arrival", { reason });
  expect([await story(bob), list.text("#corrections")]).toEqual([
    "A10 witnessed",
    expect.stringMatching(/Ada \(17\) at A, .*, to Bob \(42\) Misread/),
  ]);
  expect((await list.submit("Undo")).text("#corrections")).toContain("Undone");
  expect(await story(ada)).toBe("A10 web");
});
