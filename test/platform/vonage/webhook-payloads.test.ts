import fc from "fast-check";
import { expect, it } from "vitest";
import { readInbound, readStatus } from "../../../src/platform/vonage/webhook-payloads.ts";

const NOW = Date.parse("2026-06-13T10:00:00Z");
const sentAt = Date.parse("2026-06-13T09:58:00Z");
const MESSAGES = {
  channel: "sms",
  message_uuid: "m1",
  from: "447700900123",
  text: "123456",
  timestamp: "2026-06-13T09:58:00Z",
};
const SMS = {
  type: "text",
  messageId: "m1",
  msisdn: "447700900123",
  text: "123456",
  "message-timestamp": "2026-06-13 09:58:00",
};
const PART = { ...SMS, concat: "true", "concat-ref": "7", "concat-part": "2", "concat-total": "3" };
const READ = {
  messageId: "m1",
  phone: "+447700900123",
  body: "123456",
  sentAt,
  partRef: null,
  part: 1,
  parts: 1,
};

it.each([
  [MESSAGES, {}],
  [{ ...MESSAGES, message_type: "text", sms: { num_messages: "2" } }, {}],
  [{ ...MESSAGES, timestamp: "2026-06-13T11:58:00+02:00" }, {}],
  [{ ...MESSAGES, timestamp: "2026-06-13 11:58:00 +0200" }, {}],
  [{ ...MESSAGES, text: "" }, { body: "" }],
  [SMS, {}],
  [{ ...SMS, type: "unicode", msisdn: 447700900123 }, {}],
  [PART, { partRef: "7", part: 2, parts: 3 }],
  [{ ...PART, "concat-part": "4" }, {}],
  [{ ...PART, "concat-total": "many" }, {}],
])("reads %j", (params, differences) => {
  expect(readInbound(params, NOW)).toEqual({ ...READ, ...differences });
});

it.each([undefined, null, "", "yesterday", "2026", "2026-13-45T10:00:00Z", "2030-01-01T00:00:00Z", {}])(
  "takes the time %j as now",
  (timestamp) => {
    expect(readInbound({ ...MESSAGES, timestamp }, NOW).sentAt).toBe(NOW);
  },
);

it.each([
  [{ ...MESSAGES, channel: "mms", message_type: "image", text: undefined }],
  [{ ...MESSAGES, channel: "messenger" }],
  [{ ...MESSAGES, from: "MyBank" }],
  [{ ...MESSAGES, message_uuid: "" }],
  [{ ...SMS, type: "binary" }],
  [{ ...SMS, text: ["1", "2"] }],
  [null],
])("finds no text in %j", (params) => {
  expect(readInbound(params, NOW)).toBeUndefined();
});

it.each([
  ["submitted", undefined, "submitted", null],
  ["delivered", null, "delivered", null],
  ["rejected", { title: 1000 }, "undelivered", "text_throttled"],
  ["rejected", { title: "1070" }, "undelivered", "vonage_no_credit"],
  ["rejected", { title: "1120" }, "undelivered", "sender_illegal"],
  ["rejected", { title: "1160" }, "undelivered", "destination_unapproved"],
  ["rejected", { title: 1170 }, "undelivered", "number_rejected"],
  ["rejected", { title: "1210" }, "undelivered", "text_filtered"],
  ["undeliverable", { title: "1180" }, "undelivered", "text_undelivered"],
  ["undeliverable", undefined, "undelivered", "text_undelivered"],
])("reads a text's status %s with %j", (given, error, status, problem) => {
  const report = readStatus({ message_uuid: "m1", client_ref: "c", status: given, error });
  expect(report).toEqual({ kind: "text", messageId: "m1", clientRef: "c", status, problem });
});

it.each([
  ["event", "completed", "completed"],
  ["event", "failed", "failed"],
  ["event", "rejected", "failed"],
  ["event", "user_rejected", "failed"],
  ["event", "action_pending", "other"],
  ["summary", "completed", "completed"],
  ["summary", "expired", "expired"],
  ["summary", "blocked", "failed"],
])("reads a Verify %s of %s as %s", (type, given, status) => {
  const report = readStatus({ request_id: "r1", type, status: given, channel: "sms", client_ref: "c" });
  expect(report).toEqual({
    kind: "code",
    requestId: "r1",
    clientRef: "c",
    final: type === "summary",
    channel: "sms",
    status,
  });
});

it.each([null, {}, { message_uuid: "m1", status: "read" }, { request_id: "r1", status: "completed" }])(
  "finds no status in %j",
  (body) => {
    expect(readStatus(body)).toBeUndefined();
  },
);

it("gives a sound text or none, whatever one field holds", () => {
  const spoilt = fc
    .constantFrom(MESSAGES, PART)
    .chain((params) =>
      fc
        .tuple(fc.constantFrom(...Object.keys(params)), fc.jsonValue())
        .map(([name, junk]) => ({ ...params, [name]: junk })),
    );
  const isSound = (params) => {
    const text = readInbound(params, NOW);
    return (
      !text || (/^\+\d+$/.test(text.phone) && text.sentAt <= NOW && text.part >= 1 && text.part <= text.parts)
    );
  };
  fc.assert(fc.property(spoilt, isSound), { seed: 1, numRuns: 2000 });
});

it("survives a part number that cannot be turned into a number", () => {
  expect(readInbound({ ...PART, "concat-part": { toString: 1, valueOf: 1 } }, NOW)).toEqual(READ);
});
