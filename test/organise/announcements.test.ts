import { describe, expect, test } from "vitest";
import { addCrowd, callsOf, goLive, PREMIUM, pageOf, preview } from "../messaging/support.ts";
import { startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";

describe.each(STORE_KINDS)("announcing, on %s", (kind) => {
  test("previews, sends once however often it is submitted, and lists who was not reached", async () => {
    const app = await startApp({ kind });
    const [ada, absent, stopped] = [await app.addPlayer(), await app.addPlayer(), await app.addPlayer()];
    await app.addPlayer({ phone: PREMIUM });
    await app.addPlayer({ phone: "", noPhone: true });
    await app.reply(stopped.phone, "STOP");
    app.simulator.fail("text", "undelivered", { phone: absent.phone });

    const page = await preview(app, { body: `<b>Storm</b> ⛈\r\n${"{link} ".repeat(10)}` });
    expect(page.text("#size")).toBe("2 recipients, at 2 segments each: 4 segments in all.");
    expect(page.text("#left-out")).toMatch(/Player 3 Texted STOP Player 4 Premium rate Player 5 No phone/);
    expect(app.simulator.calls).toEqual([]);
    const [sent, again] = await Promise.all([page.submit("Send to 2"), page.submit("Send to 2")]);
    expect(again.path).toBe(sent.path);
    await expect
      .poll(async () => (await app.admin.get(sent.path)).text("#delivery"))
      .toMatch(
        /^0 waiting to go .* 1 delivered 4 not reached .*STOP.*premium.*no phone.*Player 2.*did not reach/,
      );
    expect(app.textsTo(ada.phone)).toEqual([`<b>Storm</b> ⛈\n${"{link} ".repeat(10).trim()}`]);
    expect(callsOf(app, "text")).toHaveLength(2);
  });
});

test("goes to those still out, or to one team", async () => {
  const app = await startApp();
  const finish = await app.addCheckpoint();
  const home = await app.addPlayer({ team: "Owls" });
  await app.addPlayer({ team: "owls" });
  await app.addPlayer({ team: "Foxes" });
  await app.put("players", { ...(await app.addPlayer()), withdrawn: true });
  for (const { id } of [app.checkpoint, finish])
    await app.admin.post(`/desk/${id}/players/${home.id}/witness`, { reason: "No signal" });

  const names = async (typed) => (await preview(app, typed)).text("#recipients ul");
  expect(await names({ audience: "out" })).toBe("Player 2 Player 3");
  expect(await names({ audience: "team", team: "owls" })).toBe("Player 1 Player 2");
  expect(await names({ audience: "everyone" })).toBe("Player 1 Player 2 Player 3 Player 4");
});

test("a refusal or a change of mind keeps what was typed", async () => {
  const app = await startApp();
  expect((await preview(app)).text("[role=alert]")).toContain("nobody in that group");
  await app.addPlayer({ team: "Owls" });
  expect((await preview(app, { body: " ", audience: "team" })).text()).toMatch(
    /2 problems.*Write.*Choose one/,
  );
  const long = await preview(app, { body: "x".repeat(1001) });
  expect([long.status, long.text("textarea").length]).toEqual([422, 1001]);
  expect((await (await preview(app)).submit("Change it")).text("textarea")).toBe(
    "Storm coming, return to base",
  );
  expect(await app.store.count("announcements", {})).toBe(0);
});

test("a code overtakes an announcement to 10,000, which can be called off", async () => {
  const app = await startApp({ env: { VONAGE_RATE: "10" } });
  const crowd = await addCrowd(app, 10_000);
  const sending = await (await preview(app)).submit("Send to 10,000");
  await expect.poll(() => app.store.count("texts", { status: "queued" })).toBeGreaterThan(100);
  const queued = await app.store.find("texts", { status: "queued" });
  await app.press(crowd[0]);
  await expect.poll(() => app.statusOf(crowd[0])).toBe("pending");
  expect((await app.store.get("texts", queued.at(-1).id)).status).toBe("queued");
  expect(await app.store.count("outbox", {})).toBeLessThan(210);

  const stopped = await sending.submit("Call off the rest");
  expect(stopped.text("#delivery")).toMatch(/^0 waiting to go .* 9,9\d\d not reached It was called off/);
});

test("a code gets through while Vonage is sitting on an announcement's texts", async () => {
  const app = await startApp();
  const [ada] = await addCrowd(app, 300);
  app.simulator.fail("text", "timeout", { times: Infinity });
  for (const body of ["One", "Two", "Three"]) await (await preview(app, { body })).submit("Send to");
  await expect.poll(() => callsOf(app, "text").length).toBeGreaterThan(90);
  await app.press(ada);
  await expect.poll(() => app.statusOf(ada)).toBe("pending");
  expect(await app.store.count("outbox", { kind: "announcement", leased: true })).toBeLessThanOrEqual(100);
});

test("it carries on after a restart, but never from practice into live mode", async () => {
  const slow = { VONAGE_RATE: "2" };
  const first = await startApp({ env: slow });
  await addCrowd(first, 210);
  await (await preview(first)).submit("Send to");
  await first.stop();
  const second = await startApp({ location: first.location });
  await second.settled();
  expect(callsOf(first, "text").length + callsOf(second, "text").length).toBe(210);
  await second.stop();

  const third = await startApp({ location: first.location, env: slow });
  await (await preview(third)).submit("Send to");
  const live = await goLive(third);
  await live.settled();
  expect(live.simulator.calls).toEqual([]);
});

test("marshals cannot announce, check numbers or set the cap", async () => {
  const app = await startApp();
  const marshal = await app.addMarshal("mo");
  for (const name of ["announcements", "numbers", "cost"])
    expect((await marshal.post((await pageOf(app, name)).path)).text()).toContain("Only an organiser");
});
