import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Fault } from "../faults.ts";
import { shownSender } from "../phones.ts";
import { timestamp } from "../webhooks.ts";
import type { World } from "../world.ts";
import { type Endpoint, phoneIn, type Reply, recipient, sender, validated } from "./endpoint.ts";

const message = z.object({
  channel: z.literal("sms"),
  message_type: z.literal("text"),
  to: recipient,
  from: sender,
  text: z.string().min(1).max(1000),
  client_ref: z.string().max(100).optional(),
  ttl: z.int().positive().optional(),
  sms: z.object({ encoding_type: z.enum(["auto", "text", "unicode"]).optional() }).optional(),
});

const ERROR_CODES: Partial<Record<Fault, string>> = {
  throttled: "1000",
  "no-credit": "1070",
  "illegal-sender": "1120",
  "not-approved": "1160",
  "bad-number": "1170",
  undelivered: "1180",
  spam: "1210",
};

export function messagesEndpoints(world: World): Endpoint[] {
  return [
    {
      call: "text",
      method: "POST",
      path: /^\/v1\/messages$/,
      phoneOf: phoneIn(z.object({ to: z.string() }).transform(({ to }) => to)),
      handle: ({ body, fault }) => validated(message, body, (valid) => send(world, valid, fault)),
    },
  ];
}

function send({ clock, phones, webhooks }: World, sent: z.infer<typeof message>, fault?: Fault): Reply {
  const { to, from, text, client_ref } = sent;
  const at = clock();
  const message_uuid = randomUUID();
  const title = fault && ERROR_CODES[fault];
  if (!title) phones.add(`+${to}`, { kind: "text", from: shownSender(from), body: text, at });

  const report = { channel: "sms", message_uuid, to, from, timestamp: timestamp(at), client_ref };
  const error = title && {
    type: "about:blank",
    title,
    detail: `Simulated: ${fault}.`,
    instance: randomUUID(),
  };
  const failure = fault === "undelivered" ? "undeliverable" : "rejected";
  const outcome = { status: error ? failure : "delivered", error };
  webhooks.status({ ...report, status: "submitted" }, { ...report, ...outcome });
  return { status: 202, body: { message_uuid } };
}
