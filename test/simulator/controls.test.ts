import { expect, it } from "vitest";
import { HOUR } from "../../src/core/rules/time.ts";
import { CALLS, FAULTS, faultsFor } from "../../src/simulator/simulator.ts";
import { ORDER, OTHER_PHONE, outcome, PHONE, rig, TEXT } from "./rig.ts";

it("spoils as many calls as it was told to, for that phone alone", async () => {
  const { simulator, gateway } = await rig();
  simulator.fail("text", "500", { times: 2, phone: PHONE });
  expect(await outcome(gateway.sendText({ ...TEXT, phone: OTHER_PHONE }))).toBe("ok");
  expect(await outcome(gateway.sendText(TEXT))).toBe("vonage_fault");
  expect(simulator.faults()).toEqual([{ call: "text", fault: "500", times: 1, phone: PHONE }]);
  expect(await outcome(gateway.sendText(TEXT))).toBe("vonage_fault");
  expect(await outcome(gateway.sendText(TEXT))).toBe("ok");
});

it("fails until it is mended", async () => {
  const { simulator, gateway } = await rig();
  simulator.fail("text", "402", { times: Infinity });
  for (let sent = 0; sent < 3; sent++) await gateway.sendText(TEXT);
  simulator.mend();
  await gateway.sendText(TEXT);
  expect(simulator.calls.map(({ status }) => status)).toEqual([402, 402, 402, 202]);
});

it.each(["404", "410"])("really ends a request when it is told to answer %s", async (fault) => {
  const { simulator, gateway, start } = await rig();
  const { requestId } = await start();
  simulator.fail("check", fault, { phone: PHONE });
  await gateway.checkCode(requestId, "123");
  expect(await outcome(gateway.startCode(ORDER))).toBe("ok");
});

it("offers every fault for some call", () => {
  expect(new Set(CALLS.flatMap(faultsFor))).toEqual(new Set(FAULTS));
});

it("tells a subscriber of each message until it leaves", async () => {
  const { simulator, gateway } = await rig();
  const heard = [];
  const leave = simulator.subscribe((phone) => heard.push([phone, simulator.thread(phone).length]));
  await gateway.sendText(TEXT);
  leave();
  await gateway.sendText(TEXT);
  expect(heard).toEqual([[PHONE, 1]]);
});

it("keeps only the latest messages and calls", async () => {
  const { simulator, gateway } = await rig();
  simulator.settings.webhooks = false;
  for (let sent = 1; sent <= 1010; sent++) await gateway.sendText({ ...TEXT, body: `${sent}` });
  const thread = simulator.thread(PHONE);
  expect([thread.length, thread.at(-1).body]).toEqual([50, "1010"]);
  expect([simulator.calls.length, simulator.calls[0].body.text]).toEqual([1000, "11"]);
});

it("delivers a code before a slow answer, and closes without waiting for that or a hung call", async () => {
  const { simulator, gateway } = await rig();
  simulator.fail("text", "timeout");
  const hung = outcome(gateway.sendText(TEXT));
  await expect.poll(() => simulator.calls).toMatchObject([{ call: "text", status: 0 }]);
  simulator.settings.latencyMs = HOUR;
  const slow = outcome(gateway.startCode(ORDER));
  await expect.poll(() => simulator.lastCode(PHONE)).toMatch(/^\d{6}$/);
  await simulator.close();
  expect([await hung, await slow]).toEqual(["vonage_dropped", "vonage_dropped"]);
});
