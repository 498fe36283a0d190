import { describe, expect, test } from "vitest";
import { startEvent } from "../results/live-event.ts";
import { MINUTE } from "../results/support.ts";
import { STORE_KINDS } from "../support/postgres.ts";

const REVISITS = { revisitSeconds: 60 };

describe("which taps are visits", () => {
  test.each([
    ["just too close", REVISITS, "A10 A10.99", "A10"],
    ["just far enough", REVISITS, "A10 A11", "A10 A11"],
    ["the earlier told later", REVISITS, "A10.5 A10", "A10"],
    ["seen elsewhere in between", REVISITS, "A10 B10.25 A10.5", "A10 B10.25 A10.5"],
    ["which is told last", REVISITS, "A10 A10.5 B10.25", "A10 B10.25 A10.5"],
    ["standing there", REVISITS, "A10 A10.75 A11.5", "A10"],
    ["which is told last too", REVISITS, "A10 A11.5 A10.75", "A10"],
    ["with no revisitSeconds", {}, "A10 B20 A30 A5", "A10 B20"],
  ])("%s", async (_, game, punches, visits) => {
    const event = await startEvent({ game });
    expect(await event.visitsOf(await event.enter("Ada", undefined, {}, punches))).toBe(visits);
  });
});

test("with one visit to a place, a later tap is a sighting, and counts once laps are turned on", async () => {
  const { api, base, enter, punch, page, rows, visitsOf } = await startEvent({ course: "ABF" });
  const ada = await enter("Ada", undefined, {}, "A10 B20");
  const [again] = await punch(ada, "A30");
  expect(again.seenAgainAt).toHaveLength(1);
  expect(await rows()).toMatchObject([{ points: 2, elapsedSeconds: 1200 }]);
  expect((await page("/still-out")).text(`#out-${ada.id}`)).toMatch(/Last seen at A, .*2 h 3[01] min ago/);
  expect((await page("/activity")).text("main")).toContain("Saw them again");
  await api.patch(base, { laps: 2 });
  expect(await visitsOf(ada)).toBe("A10 B20 A30");
});

test("visits are worked out again when the setting changes, or a tap between two is undone", async () => {
  const { api, base, enter, punch, visitsOf } = await startEvent({ game: REVISITS });
  const ada = await enter("Ada", undefined, {}, "A10 A11.5 A20 A20.5");
  const [between] = await punch(ada, "B20.25");
  expect(await visitsOf(ada)).toBe("A10 A11.5 A20 B20.25 A20.5");
  await api.delete(`${base}/arrivals/${between.id}`);
  await api.patch(base, { revisitSeconds: 300 });
  expect(await visitsOf(ada)).toBe("A10 A20");
  await api.patch(base, { revisitSeconds: 10 });
  expect(await visitsOf(ada)).toBe("A10 A11.5 A20 A20.5");
});

test("a tap that asked for a code again proves nothing when it becomes a visit", async () => {
  const { api, base, at, enter, advance, settled, rows } = await startEvent();
  const tap = { checkpoint: at.A.id, player: (await enter("Ada")).id };
  for (const _ of [1, 2]) {
    await api.create(`${base}/arrivals`, tap);
    await settled();
    advance(2 * MINUTE);
  }
  await api.patch(base, REVISITS);
  expect(await api.items(`${base}/arrivals`)).toMatchObject([
    { via: null },
    { via: null, status: "expired" },
  ]);
  expect(await rows()).toMatchObject([{ points: 0 }]);
});

describe.each(STORE_KINDS)("a lap race on %s", (kind) => {
  async function startLaps() {
    const event = await startEvent({ kind, course: "F", game: { laps: 3 } });
    const ada = await event.enter("Ada");
    const desk = (query = "") => event.admin.get(`/?checkpoint=${event.at.F.id}${query}`);
    const arrivals = () => event.api.items(`${event.base}/arrivals`);
    async function press(label: string) {
      const answer = await (await desk()).submit(label, {}, `#row-${ada.id}`);
      await event.settled();
      return answer.text("#desk-notice");
    }
    const confirm = () => event.reply(ada.phone, event.simulator.lastCode(ada.phone));
    const counts = async () => (await desk()).text(".desk-counts");
    return { ...event, ada, desk, arrivals, press, confirm, counts };
  }

  test("gives each visit its own code, and expects a runner until their last lap", async () => {
    const { ada, desk, arrivals, press, confirm, counts, advance, simulator, rows } = await startLaps();
    for (const lap of [1, 2, 3]) {
      expect(await counts()).toContain("Expected 1");
      expect(await press("Check in")).toMatch(lap === 1 ? /^Ada/ : `Visit ${lap}.`);
      await confirm();
      expect(await press("Check in again")).toContain("already checked in");
      advance(5 * MINUTE);
    }
    expect(await arrivals()).toMatchObject([1, 2, 3].map((visit) => ({ visit, via: "sms" })));
    expect(simulator.thread(ada.phone).filter(({ kind }) => kind === "code")).toHaveLength(3);
    expect(await counts()).toContain("All By bib 1 Expected 0 Waiting for code 0 Confirmed 1");
    expect((await desk("&filter=confirmed")).text("#desk-rows")).toMatch(/^1 Ada.*Visit 3 of 3\.(?!.*Ada)/);
    expect(await rows()).toMatchObject([{ status: "finished", laps: 3 }]);
  });

  test("does not take sending again, or witnessing, for a lap", async () => {
    const { admin, ada, at, arrivals, press, advance } = await startLaps();
    await press("Check in");
    const [{ id, arrivedAt }] = await arrivals();
    advance(2 * MINUTE);
    await (await admin.get(`/desk/${at.F.id}/players/${ada.id}`)).submit("By web page");
    advance(2 * MINUTE);
    await (await admin.get(`/desk/${at.F.id}/players/${ada.id}`)).submit("No signal");
    expect(await arrivals()).toMatchObject([{ id, arrivedAt, via: "witnessed" }]);
  });

  test("loses no lap while the last one's code is unconfirmed", async () => {
    const { admin, ada, at, arrivals, press, advance } = await startLaps();
    await press("Check in");
    advance(4 * MINUTE);
    expect(await press("Check in again")).toContain("Visit 2.");
    advance(20 * MINUTE);
    const page = await admin.get(`/desk/${at.F.id}/players/${ada.id}`);
    await page.submit("No signal");
    await page.submit("Witness", {}, ".entries");
    expect((await arrivals()).map(({ via }) => via)).toEqual(["witnessed", null, "witnessed"]);
  });

  test("takes a press on a page that is a lap out of date for a new visit", async () => {
    const { admin, ada, at, arrivals, press, confirm, advance } = await startLaps();
    await press("Check in");
    const stale = await admin.get(`/desk/${at.F.id}/players/${ada.id}`);
    await confirm();
    advance(5 * MINUTE);
    await stale.submit("By web page");
    expect(await arrivals()).toHaveLength(2);
  });

  test("undoes any one visit, and numbers the rest again", async () => {
    const { admin, ada, at, punch, arrivals, desk } = await startLaps();
    await punch(ada, "F30 F10 F20");
    await (await admin.get(`/desk/${at.F.id}/players/${ada.id}`)).submit("Undo", {}, ".entries");
    expect((await arrivals()).map(({ visit }) => visit)).toEqual([2, 1]);
    await (await admin.get(`/desk/${at.F.id}/players/${ada.id}`)).submit("Undo this arrival");
    expect((await desk("&filter=confirmed")).text("#desk-rows")).toContain("Visit 1 of 3");
  });
});

test("by text, a bib again is a new visit or a double tap, and SEEN vouches for the one that is waiting", async () => {
  const event = await startEvent({ course: "AF", routes: { Laps: "F", Other: "A" }, game: { laps: 3 } });
  const ada = await event.enter("Ada", "Laps");
  await event.enter("Bo", "Other");
  const phone = "+447700900900";
  await event.addMarshal("mo", [event.at.F], { phone });
  async function text(body: string) {
    await event.reply(phone, body);
    return event.textsTo(phone).findLast((answer) => !/onfirmed:/.test(answer));
  }
  expect(await text("1")).toBe("F. Sending a code to: 1 Ada.");
  event.advance(3 * MINUTE);
  expect(await text("SEEN 1")).toBe("F. Witnessed: 1 Ada.");
  expect(await text("WHO")).toBe("F. 1 still expected: 1 Ada.");
  event.advance(3 * MINUTE);
  expect(await text("SEEN 1 2")).toBe(
    "F. Witnessed (visit 2): 1 Ada. Witnessed: 2 Bo. Off their route: 2 Bo.",
  );
  expect(await text("1")).toBe("F. Already in: 1 Ada.");
  expect(await text("UNDO 1")).toBe("F. Undone: 1 Ada.");
  expect(await event.visitsOf(ada)).toMatch(/^F18[01][\d.]*$/);
});
