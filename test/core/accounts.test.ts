import { expect, test } from "vitest";
import { holdsInviteCode } from "../../src/core/rules/accounts.ts";
import { networkOf } from "../../src/core/rules/addresses.ts";
import { deviceName } from "../../src/core/rules/devices.ts";

test.each([
  ["BCDFGH", true],
  ['"bcdfgh"', true],
  ["Yes! Bcd fgh.\nSent from my phone", true],
  ["ＢＣＤＦＧＨ", true],
  ["BCDFG", false],
  ["", false],
])("%j holds the invite code: %s", (text, holds) => {
  expect(holdsInviteCode(text, "BCDFGH")).toBe(holds);
});

test.each([
  ["192.0.2.1", "192.0.2.1"],
  ["::ffff:192.0.2.1", "192.0.2.1"],
  ["2001:db8::1", "2001:db8:0:0"],
  ["2001:0DB8:0:7:a:b:c:d", "2001:db8:0:7"],
  ["::1", "0:0:0:0"],
  ["unknown", "unknown"],
])("guesses from %s count against %s", (address, network) => {
  expect(networkOf(address)).toBe(network);
});

test.each([
  ["Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) Version/18.1 Safari/604.1", "Safari on iPhone"],
  ["Mozilla/5.0 (Linux; Android 10; K) Chrome/131.0.0.0 Mobile Safari/537.36", "Chrome on Android"],
  ["Mozilla/5.0 (Windows NT 10.0) Chrome/131.0.0.0 Safari/537.36 Edg/131.0.0.0", "Edge on Windows"],
  ["curl/8.5.0", "curl/8.5.0"],
  ["", "Unnamed device"],
])("%j is listed as %s", (userAgent, name) => {
  expect(deviceName(userAgent)).toBe(name);
});
