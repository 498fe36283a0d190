import { DateTime } from "luxon";
import { z } from "zod";
import { phoneFromDigits } from "../../core/rules/phones.ts";
import type { Reason } from "../../core/wording/reasons.ts";

export interface InboundText {
  messageId: string;
  /** The sender: E.164, with the plus. */
  phone: string;
  body: string;
  sentAt: number;
  /** Shared by the parts of one long text. Null for a whole one, which is part 1 of 1. */
  partRef: string | null;
  part: number;
  parts: number;
}

export interface TextReport {
  kind: "text";
  messageId: string;
  clientRef?: string;
  status: "submitted" | "delivered" | "undelivered";
  /** Why it was not delivered. */
  problem: Reason | null;
}

export interface CodeReport {
  kind: "code";
  requestId: string;
  clientRef?: string;
  /** A summary of the whole request, rather than an event in one of its steps. */
  final: boolean;
  channel?: string;
  status: "completed" | "failed" | "expired" | "other";
}

const required = z.union([z.string().min(1), z.number().transform(String)]);
/** A malformed extra must not cost us the message. */
const extra = required.optional().catch(undefined);
const count = z.coerce.number().int().min(1).max(255);

const messagesText = z.object({
  // On other channels `from` may be an account's id that only looks like a number.
  channel: z.enum(["sms", "mms", "rcs"]).optional(),
  message_type: z.literal("text").optional(),
  message_uuid: required,
  from: required,
  text: z.string(),
  timestamp: extra,
});
const smsText = z.object({
  type: z.enum(["text", "unicode"]).optional(),
  messageId: required,
  msisdn: required,
  text: z.string(),
  "message-timestamp": extra,
});
const smsPart = z
  .object({ "concat-ref": required, "concat-part": count, "concat-total": count })
  .transform((sms) => ({ partRef: sms["concat-ref"], part: sms["concat-part"], parts: sms["concat-total"] }))
  .refine(({ part, parts }) => parts > 1 && part <= parts);
const WHOLE = { partRef: null, part: 1, parts: 1 };

const inbound = z.union([
  messagesText.transform(({ message_uuid, from, text, timestamp }) => ({
    id: message_uuid,
    from,
    text,
    timestamp,
  })),
  smsText.transform((sms) => ({
    id: sms.messageId,
    from: sms.msisdn,
    text: sms.text,
    timestamp: sms["message-timestamp"],
  })),
]);

/** Reads either API's inbound webhook. Undefined for whatever is not a text from a phone number. */
export function readInbound(params: unknown, now: number): InboundText | undefined {
  const message = inbound.safeParse(params).data;
  const phone = message && phoneFromDigits(message.from);
  if (!phone) return undefined;
  const position = smsPart.safeParse(params).data ?? WHOLE;
  return {
    messageId: message.id,
    phone,
    body: message.text,
    sentAt: instantOf(message.timestamp, now),
    ...position,
  };
}

/** The SMS API writes UTC with a space and no zone. Nothing was sent later than it arrived. */
function instantOf(timestamp: string | undefined, now: number): number {
  if (!timestamp || !/^\d{4}-\d\d-\d\d[T ]\d/.test(timestamp)) return now;
  const time = DateTime.fromISO(timestamp.replace(" ", "T").replace(" ", ""), { zone: "utc" });
  return time.isValid ? Math.min(time.toMillis(), now) : now;
}

const textStatus = z.object({
  message_uuid: required,
  status: z.enum(["submitted", "delivered", "rejected", "undeliverable"]),
  client_ref: extra,
  error: z.object({ title: extra }).optional().catch(undefined),
});
const codeStatus = z.object({
  request_id: required,
  type: z.enum(["event", "summary"]),
  status: z.string(),
  channel: extra,
  client_ref: extra,
});
/** By the code in `error.title`. An absent phone, 1180 or 1190, needs no words of its own. */
const REJECTIONS: ReadonlyMap<string | undefined, Reason> = new Map([
  ["1000", "text_throttled"],
  ["1070", "vonage_no_credit"],
  ["1120", "sender_illegal"],
  ["1160", "destination_unapproved"],
  ["1170", "number_rejected"],
  ["1210", "text_filtered"],
]);
const FAILED = ["failed", "blocked", "rejected", "user_rejected"];

/** Reads a Messages status or a Verify event or summary. Undefined for anything else. */
export function readStatus(body: unknown): TextReport | CodeReport | undefined {
  const text = textStatus.safeParse(body).data;
  if (text) {
    const status = text.status === "submitted" || text.status === "delivered" ? text.status : "undelivered";
    return {
      kind: "text",
      messageId: text.message_uuid,
      clientRef: text.client_ref,
      status,
      problem: status === "undelivered" ? (REJECTIONS.get(text.error?.title) ?? "text_undelivered") : null,
    };
  }
  const code = codeStatus.safeParse(body).data;
  if (!code) return undefined;
  const { request_id: requestId, client_ref: clientRef, channel, status } = code;
  const report = { kind: "code", requestId, clientRef, final: code.type === "summary", channel } as const;
  if (status === "completed" || status === "expired") return { ...report, status };
  return { ...report, status: FAILED.includes(status) ? "failed" : "other" };
}
