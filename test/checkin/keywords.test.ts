import { describe, expect, test } from "vitest";
import { MINUTE } from "../../src/core/rules/time.ts";
import { eraseGame } from "../../src/organise/games/erase-game.ts";
import { addGame, callsOf, goLive, preview } from "../messaging/support.ts";
import { startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";

const received = (app, phone) => app.simulator.thread(phone).filter(({ kind }) => kind !== "reply");

describe.each(STORE_KINDS)("STOP, on %s", (kind) => {
  test("fails a tap with the reason and the offer to witness, until START", async () => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    await app.simulator.reply(ada.phone, "Stop.");
    const desk = await app.press(ada);
    expect(await app.arrivalOf(ada)).toMatchObject({ status: "failed", problem: "number_stopped" });
    expect(desk.text(`#row-${ada.id}`)).toMatch(/Texted STOP.*until it texts START.*Witness/);
    for (const body of ["HELP", "STATUS", "123456", "what?"]) await app.reply(ada.phone, body);
    expect(received(app, ada.phone)).toEqual([]);

    await app.reply(ada.phone, "start");
    expect(app.textsTo(ada.phone)).toEqual([expect.stringContaining("texts and codes again")]);
    expect(await app.tap(ada)).toMatch(/^\d{6}$/);
  });

  test("holds for a stranger who joins later, after an erased game and a restart", async () => {
    const first = await startApp({ kind });
    const phone = "+447700900555";
    await first.reply(phone, "UNSUBSCRIBE");
    const game = await addGame(first);
    await first.addPlayer({ phone }, game.id);
    expect((await eraseGame(first.services, first.adminStaff, game.id, game.name)).isOk()).toBe(true);
    expect(received(first, phone)).toEqual([]);
    for await (const page of first.store.snapshot()) expect(JSON.stringify(page)).not.toContain(phone);
    await first.stop();

    const app = await startApp({ location: first.location });
    const ada = await app.addPlayer({ phone });
    await app.press(ada);
    expect(await app.statusOf(ada)).toBe("failed");
  });
});

test("STOP and START go by when they were sent", async () => {
  const app = await startApp();
  const [ada, grace] = [await app.addPlayer(), await app.addPlayer()];
  const late = { sentAt: app.now() - MINUTE };
  await app.reply(ada.phone, "START");
  await app.reply(ada.phone, "STOP", late);
  await app.reply(grace.phone, "STOP");
  await app.reply(grace.phone, "START", late);
  await app.tap(ada);
  await app.press(grace);
  expect(await app.statusOf(grace)).toBe("failed");
  expect(received(app, grace.phone)).toEqual([]);
});

test("STOP catches a code, a text and an announcement that are already queued", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  app.simulator.fail("start", "429", { times: Infinity });
  app.simulator.fail("text", "429", { times: Infinity });
  await app.press(ada);
  await (await preview(app)).submit("Send to");
  await expect.poll(() => app.store.count("texts", { problem: "vonage_throttled" })).toBe(2);
  await app.reply(ada.phone, "STOP");
  expect(await app.arrivalOf(ada)).toMatchObject({ status: "failed", problem: "number_stopped" });
  expect(await app.store.count("texts", { status: "failed", problem: "number_stopped" })).toBe(2);
});

test("STOP cancels a code whose call is still to come", async () => {
  const app = await startApp();
  await app.put("games", { ...app.game, voiceFallback: true });
  const ada = await app.addPlayer();
  await app.tap(ada);
  await app.reply(ada.phone, "STOP");
  app.advance(MINUTE);
  await app.settled();
  app.advance(2 * MINUTE);
  expect(received(app, ada.phone).map(({ kind }) => kind)).not.toContain("call");
  expect(await app.rowOf(ada)).toContain("until it texts START");
});

test("STOP holds back a sign-in code", async () => {
  const app = await startApp();
  const phone = "+447700900556";
  await app.addMarshal("mo", undefined, { phone, passwordHash: null });
  await app.reply(phone, "STOP");
  await app.visitor().post("/api/login/init", { identifier: phone });
  await app.settled();
  expect(await app.store.find("verifications", { phone })).toMatchObject([{ problem: "number_stopped" }]);
  expect(received(app, phone)).toEqual([]);
});

test("a STOP from a practice phone does not silence the real one", async () => {
  const practice = await startApp();
  const ada = await practice.addPlayer();
  await practice.reply(ada.phone, "STOP");
  const live = await goLive(practice);
  await live.press(ada);
  await expect.poll(() => callsOf(live, "start")).toHaveLength(1);
});

test("STATUS and HELP are answered in the player's language, and HELP reaches the inbox", async () => {
  const app = await startApp();
  await app.addCheckpoint();
  const [ada, zoe] = [await app.addPlayer(), await app.addPlayer({ locale: "fr" })];
  await app.reply(ada.phone, await app.tap(ada));
  await app.reply(ada.phone, "status?");
  expect(app.textsTo(ada.phone).at(-1)).toMatch(
    /^You have reached 1 of 2 checkpoints\. Last: Checkpoint 1, \d/,
  );
  await app.reply(zoe.phone, "Aide");
  expect(app.textsTo(zoe.phone)).toEqual([expect.stringMatching(/répondez/i)]);
  expect((await app.admin.get("/inbox")).text("tbody")).toMatch(/Player 2.*Asked for help/);
});

test("STATUS, like the player's page, leaves out an arrival that an organiser rejected", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  await app.reply(ada.phone, await app.tap(ada));
  await app.put("arrivals", { ...(await app.arrivalOf(ada)), ruling: "rejected" });
  await app.reply(ada.phone, "STATUS");
  expect(app.textsTo(ada.phone).at(-1)).toBe("You have reached 0 of 1 checkpoints.");
  expect((await (await app.linked(ada)).get(`/verify/${ada.phone.slice(1)}`)).text()).toContain("0 of 1");
});

test("an auto-responder runs out of answers, and a stranger gets none", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  for (let n = 0; n < 5; n++) await app.reply(ada.phone, "HELP");
  expect(app.textsTo(ada.phone)).toHaveLength(3);
  for (const body of ["HELP", "STATUS", "START"]) await app.reply("+447700900557", body);
  expect(received(app, "+447700900557")).toEqual([]);
});
