import { expect, test } from "vitest";
import { refusal } from "../api/client.ts";
import { startEvent } from "../results/live-event.ts";
import { MINUTE } from "../results/support.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { CONTACT } from "./support.ts";

/** Three are home, and Ada was last seen at A. */
async function startField(options = {}) {
  const event = await startEvent({ course: "ABF", ...options });
  for (const name of ["One", "Two", "Three"]) await event.enter(name, undefined, {}, "A10 B30 F60");
  const ada = await event.enter("Ada", undefined, {}, "A10");
  const out = (minutes?: number) =>
    event.api.items(`${event.base}/still-out${minutes === undefined ? "" : `?at=${event.time(minutes)}`}`);
  return { ...event, ada, out };
}

test.each(STORE_KINDS)(
  "on %s, with nothing configured, someone is overdue past their latest time and the grace",
  async (kind) => {
    const { ada, at, out, time, api, base, page } = await startField({ kind });
    const adaAt = async (minutes) => (await out(minutes)).find(({ player }) => player === ada.id);
    expect(await adaAt(29)).toMatchObject({ next: at.B.id, expected: null, dueAt: null, overdue: false });
    const { expected, lastSeen } = await adaAt(31);
    expect([lastSeen.checkpoint, Date.parse(expected.likely)]).toEqual([at.A.id, Date.parse(time(30))]);
    expect([(await adaAt(49)).overdue, (await adaAt(50)).overdue]).toEqual([false, true]);
    expect((await page("/still-out")).text(`#out-${ada.id}`)).toMatch(/Overdue by 2 h.*Likely \d\d:\d\d \(/);
    expect((await page(`/still-out?at=${time(20)}`)).text(`#out-${ada.id}`)).toContain("Nothing to go on");
    await api.patch(base, { graceMinutes: 0 });
    expect((await adaAt(40)).overdue).toBe(true);
  },
);

test("an earlier moment has none of the later taps, repeats or withdrawals", async () => {
  const { ada, at, out, time, api, base, page, punch } = await startField();
  await punch(ada, "B70 A80");
  await api.patch(`${base}/players/${ada.id}`, { withdrawn: true });
  expect(await out()).toEqual([]);
  expect(await out(59)).toHaveLength(4);
  expect([(await out(75))[0].lastSeen.checkpoint, (await out(85))[0].lastSeen.checkpoint]).toEqual([
    at.B.id,
    at.A.id,
  ]);
  const then = await (await page("/still-out")).submit("Show", { at: time(75).slice(0, 16) });
  expect(then.text("main")).toMatch(/how things stood.*1 still out.*Last seen at B/);
  expect(then.text("#out-people")).not.toContain("Withdraw");
  expect((await page("/still-out?at=teatime")).status).toBe(422);
  expect(refusal(await api.get(`${base}/still-out?at=teatime`))).toEqual([422, "at: field_invalid"]);
});

test("whoever is seen after the finish is out again, until they are seen there again", async () => {
  const { enter, punch, out, ada } = await startField();
  await punch(ada, "F70");
  const bob = await enter("Bob", undefined, {}, "F5 A10 B20");
  expect((await out()).map(({ player }) => player)).toEqual([bob.id]);
  await punch(bob, "F90");
  expect(await out()).toEqual([]);
});

test("a checkpoint can close once everyone is through or accounted for", async () => {
  const { api, base, page, at, ada, enter, punch } = await startField();
  const open = async () =>
    (await api.get(`${base}/still-out/summary`)).body.checkpoints.map(({ canClose, awaited }) =>
      canClose ? "closed" : awaited,
    );
  expect(await open()).toEqual(["closed", 1, 1]);
  expect((await page("/still-out")).text(`#leg-${at.A.id}`)).toContain("Can close");
  const absent = await enter("Absent");
  await punch(ada, "B99");
  expect(await open()).toEqual([1, 1, 2]);
  await api.patch(`${base}/players/${absent.id}`, { withdrawn: true });
  expect(await open()).toEqual(["closed", "closed", 1]);
  await api.patch(base, { laps: 2 });
  expect(await open()).toEqual([4, 4, 4]);
});

test("with no finish marked, the list says that it cannot know who is home", async () => {
  const { api, base, page, at } = await startField();
  expect((await page("/still-out")).text()).not.toContain("cannot know");
  await api.patch(`${base}/checkpoints/${at.F.id}`, { kind: "control" });
  expect((await page("/still-out")).text()).toContain("cannot know who is home");
  expect((await api.get(`${base}/still-out/summary`)).body).toMatchObject({ out: 1, finishMarked: false });
});

test("pages of the list leave nobody out", async () => {
  const { api, base, time } = await startField();
  const first = (await api.get(`${base}/still-out?limit=3&at=${time(20)}`)).body;
  const second = (await api.get(`${base}/still-out?limit=3&at=${time(20)}&after=${first.next}`)).body;
  expect([new Set([...first.items, ...second.items].map(({ player }) => player)).size, second.next]).toEqual([
    4,
    null,
  ]);
});

test("contacts who ask are texted once for each time that someone becomes overdue", async () => {
  const { api, base, enter, punch, ada, advance, textsTo } = await startField();
  for (let n = 0; n < 4; n++) await enter(`Late ${n}`, undefined, {}, "A11");
  await api.create(`${base}/safety-contacts`, { name: "Not asking", phone: "07700 900952" });
  await api.create(`${base}/safety-contacts`, { name: "Leader", phone: CONTACT, overdue: true });
  advance(MINUTE);
  await expect
    .poll(() => textsTo(CONTACT))
    .toEqual([expect.stringMatching(/^OVERDUE, Event: #4 Ada, last seen A .*and 2 more\. http/)]);
  await punch(ada, "B31");
  advance(3 * MINUTE);
  await expect
    .poll(() => textsTo(CONTACT)[1])
    .toMatch(/^OVERDUE, Event: #4 Ada, last seen B \d\d:\d\d\. http/);
  expect(textsTo("+447700900952")).toEqual([]);
});
