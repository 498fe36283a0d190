import { expect, it } from "vitest";
import { HOUR } from "../../src/core/rules/time.ts";
import { readInbound, readStatus } from "../../src/platform/vonage/webhook-payloads.ts";
import { ORDER, outcome, PHONE, rig, TEXT, value } from "./rig.ts";

const reports = (app) => expect.poll(() => app.status.map(readStatus));

it("delivers a reply, signed, and gives the app's status", async () => {
  const { simulator, app, clock } = await rig();
  const sentAt = clock() - 5000;
  expect(await simulator.reply(PHONE, "c'est 123456 🙂", { messageId: "m1", sentAt })).toBe(200);
  expect(readInbound(app.inbound[0], clock())).toMatchObject({
    messageId: "m1",
    phone: PHONE,
    body: "c'est 123456 🙂",
    sentAt,
  });
  expect(simulator.thread(PHONE)).toMatchObject([{ kind: "reply", from: PHONE }]);
  app.nextAnswers.push(503);
  expect(await simulator.reply(PHONE, "again")).toBe(503);
});

it("reports a text as submitted and then delivered, trying again after a refusal", async () => {
  const { gateway, app } = await rig();
  app.nextAnswers.push(503, 401);
  const { messageId } = value(await gateway.sendText(TEXT));
  await reports(app).toEqual(
    ["submitted", "delivered"].map((status) => ({
      kind: "text",
      problem: null,
      messageId,
      clientRef: "text1",
      status,
    })),
  );
});

it("reports an undelivered text", async () => {
  const { simulator, gateway, app } = await rig();
  simulator.fail("text", "undelivered");
  value(await gateway.sendText(TEXT));
  await reports(app).toMatchObject([
    { status: "submitted" },
    { status: "undelivered", problem: "text_undelivered" },
  ]);
  expect(simulator.thread(PHONE)).toEqual([]);
});

it("reports a rejected text with its cause", async () => {
  const { simulator, gateway, app } = await rig();
  simulator.fail("text", "no-credit");
  value(await gateway.sendText(TEXT));
  await reports(app).toMatchObject([{ status: "submitted" }, { problem: "vonage_no_credit" }]);
  expect(app.status[1]).toMatchObject({ status: "rejected", error: { title: "1070" } });
  expect(simulator.thread(PHONE)).toEqual([]);
});

it("reports a completed check even when its answer was lost", async () => {
  const { simulator, gateway, start, app } = await rig();
  const { requestId } = await start();
  simulator.fail("check", "drop-after");
  await gateway.checkCode(requestId, simulator.lastCode(PHONE));
  await reports(app).toMatchObject(
    [false, true].map((final) => ({ requestId, clientRef: "ref1", final, status: "completed" })),
  );
});

it("runs every step and reports the expiry when the clock jumps and nobody is looking", async () => {
  const { start, app, pass } = await rig();
  await start({ steps: ["sms", "voice"] });
  pass(HOUR);
  await expect
    .poll(() => app.status)
    .toMatchObject([
      { type: "summary", status: "expired", workflow: [{ status: "expired" }, { status: "expired" }] },
    ]);
});

it.each(["undelivered", "blocked"])("ends a request whose code is %s", async (fault) => {
  const { simulator, gateway, start, app } = await rig();
  simulator.fail("start", fault);
  const { requestId } = await start();
  await reports(app).toContainEqual(expect.objectContaining({ requestId, final: true, status: "failed" }));
  expect(simulator.thread(PHONE)).toEqual([]);
  expect(await outcome(gateway.startCode(ORDER))).toBe("ok");
});

it("goes on to the call when the text is undelivered", async () => {
  const { simulator, start, app } = await rig();
  simulator.fail("start", "undelivered");
  await start({ steps: ["sms", "voice"] });
  await reports(app).toMatchObject([{ channel: "sms", final: false, status: "failed" }]);
  expect(simulator.thread(PHONE)).toMatchObject([{ kind: "call" }]);
});

it("sends no status while webhooks are off", async () => {
  const { simulator, gateway, app } = await rig();
  simulator.settings.webhooks = false;
  await gateway.sendText({ ...TEXT, clientRef: "quiet" });
  simulator.settings.webhooks = true;
  await gateway.sendText(TEXT);
  await reports(app).toMatchObject([{ clientRef: "text1" }, { clientRef: "text1" }]);
});
