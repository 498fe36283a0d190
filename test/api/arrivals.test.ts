import { describe, expect, test } from "vitest";
import { MINUTE } from "../../src/core/rules/time.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { refusal, startApi } from "./client.ts";

const iso = (at: number) => new Date(at).toISOString();

async function start(options = {}) {
  const app = await startApi(options);
  const player = await app.addPlayer({ bib: "7" });
  const tap = (fields = {}) =>
    app.api.post(`${app.base}/arrivals`, {
      checkpoint: app.checkpoint.id,
      bib: "007",
      delivery: "web",
      ...fields,
    });
  const read = async (id: string) => (await app.api.get(`${app.base}/arrivals/${id}`)).body;
  async function confirm(id: string) {
    await expect.poll(async () => (await read(id)).status).toBe("pending");
    await app.reply(player.phone, app.simulator.lastCode(player.phone));
  }
  return { ...app, player, tap, read, confirm };
}

test("an arrival goes from sending to confirmed, and can be undone", async () => {
  const { api, base, tap, read, confirm, player, checkpoint } = await start();
  const { status, body } = await tap({ delivery: "sms" });
  expect(status).toBe(201);
  expect(body).toMatchObject({
    player: player.id,
    checkpoint: checkpoint.id,
    status: "sending",
    confirmedAt: null,
    via: null,
    flags: [],
  });
  await confirm(body.id);
  expect(await read(body.id)).toMatchObject({
    status: "confirmed",
    via: "sms",
    arrivedAt: body.arrivedAt,
    confirmedAt: expect.any(String),
  });
  expect((await tap()).body).toEqual(await read(body.id));
  expect((await api.delete(`${base}/arrivals/${body.id}`)).status).toBe(204);
  expect(refusal(await api.delete(`${base}/arrivals/${body.id}`))).toEqual([404, "arrival_unknown"]);
});

test("a player without a phone gets no code, and can be witnessed", async () => {
  const { api, base, tap } = await start();
  expect(await api.create(`${base}/players`, { name: "Bo", bib: 8 })).toMatchObject({ phone: null });
  expect((await tap({ bib: 8 })).body).toMatchObject({ status: "failed", problem: "no_phone" });
  expect((await tap({ bib: 8, delivery: "witnessed", reason: "No phone" })).body).toMatchObject({
    status: "confirmed",
    via: "witnessed",
    reason: "No phone",
  });
});

test("an old tap keeps its time and is witnessed, with no code sent", async () => {
  const { tap, now, simulator, player, settled } = await start();
  const then = now() - 5 * MINUTE;
  const { body } = await tap({ arrivedAt: iso(then) });
  expect(body).toMatchObject({ status: "confirmed", via: "witnessed", reason: "offline" });
  expect(Date.parse(body.arrivedAt)).toBe(then);
  await settled();
  expect(simulator.thread(player.phone)).toEqual([]);
});

test("every problem with a tap is named at once, and nothing is recorded", async () => {
  const { api, base, tap, now, player } = await start();
  expect(
    refusal(await tap({ checkpoint: "x", bib: 99, delivery: "witnessed", arrivedAt: iso(now() + MINUTE) })),
  ).toEqual([
    422,
    "arrivedAt: time_in_future",
    "reason: reason_missing",
    "checkpoint: checkpoint_unknown",
    "bib: bib_unknown",
  ]);
  expect(refusal(await tap({ bib: 99 }))).toEqual([404, "bib: bib_unknown"]);
  expect(refusal(await tap({ bib: null }))).toEqual([422, "player: player_or_bib"]);
  expect(refusal(await tap({ player: player.id }))).toEqual([422, "player: player_or_bib"]);
  expect(refusal(await tap({ bib: undefined, delivery: "pigeon", key: "" }))).toEqual([
    422,
    "delivery: field_invalid",
    "key: field_invalid",
    "player: player_or_bib",
  ]);
  expect(refusal(await tap({ bib: true }))).toEqual([422, "bib: field_invalid"]);
  expect(await api.items(`${base}/arrivals`)).toEqual([]);
});

test("flags come from the times, also for arrivals on another page", async () => {
  const { api, base, tap, now, addCheckpoint } = await start();
  const second = await addCheckpoint({ opensAt: now() - 15 * MINUTE });
  const third = await addCheckpoint({ closesAt: now() - 15 * MINUTE });
  expect((await tap({ checkpoint: second.id, arrivedAt: iso(now() - 20 * MINUTE) })).body.flags).toEqual([
    "early",
  ]);
  await tap({ arrivedAt: iso(now() - 10 * MINUTE) });
  expect((await tap({ checkpoint: third.id, arrivedAt: iso(now() - 5 * MINUTE) })).body.flags).toEqual([
    "late",
  ]);
  expect(await api.items(`${base}/arrivals?limit=1`)).toMatchObject([{ flags: ["early", "out_of_order"] }]);
});

describe.each(STORE_KINDS)("a repeated key on %s", (kind) => {
  test("gets the first answer whatever has happened since", async () => {
    const { api, base, tap, confirm, player, checkpoint, now } = await start({ kind });
    const first = await tap({ key: "k" });
    const replay = async (fields = {}) => {
      const { status, body } = await tap({ key: "k", ...fields });
      expect([status, body]).toEqual([201, first.body]);
    };
    await confirm(first.body.id);
    await replay();
    await api.patch(base, { timeZone: "Asia/Tokyo" });
    await api.patch(`${base}/checkpoints/${checkpoint.id}`, { closesAt: iso(now() - MINUTE) });
    await replay({ bib: 99, arrivedAt: iso(now() + 60 * MINUTE) });
    await api.delete(`${base}/arrivals/${first.body.id}`);
    await replay();
    expect(await api.items(`${base}/arrivals`)).toEqual([]);
    await api.delete(`${base}/players/${player.id}`);
    await api.delete(`${base}/checkpoints/${checkpoint.id}`);
    await replay();
  });

  test("counts once when the repeats race, and is not used up by a refusal", async () => {
    const { tap, store } = await start({ kind });
    expect((await tap({ key: "k", bib: 99 })).status).toBe(404);
    const answers = await Promise.all(Array.from({ length: 6 }, () => tap({ key: "k" })));
    for (const { status, body } of answers) expect([status, body]).toEqual([201, answers[0].body]);
    expect(await store.count("activity", { action: "tapped" })).toBe(1);
  });
});
