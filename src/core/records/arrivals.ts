import { z } from "zod";
import { delivery, id, instant, optional } from "./fields.ts";
import { table } from "./table.ts";

export const via = z.enum(["web", "sms", "silent", "witnessed"]);
export type Via = z.infer<typeof via>;

export const arrival = z.object({
  id,
  gameId: id,
  checkpointId: id,
  playerId: id,
  status: z.enum(["sending", "pending", "confirmed", "expired", "failed"]),
  /** The desk filter that shows it, derived by `withLane`. */
  lane: z.enum(["waiting", "confirmed", "attention"]),
  delivery,
  /** The marshal's tap, which decides the ranking. */
  arrivedAt: instant,
  /** When the server heard of the tap. */
  receivedAt: instant,
  confirmedAt: optional(instant),
  via: optional(via),
  /** Why it was witnessed. */
  reason: optional(z.string()),
  /** How the tap reached us: at once, by a marshal's text, or later with its own time. */
  entry: z.enum(["live", "text", "backdated"]),
  /** Who tapped or, once it is witnessed, who vouched for it. */
  staffId: optional(id),
  /** A fingerprint of the browser that confirmed it. */
  browser: optional(z.string()),
  ruling: optional(z.enum(["accepted", "rejected"])),
  practice: z.boolean(),
  // The state of the current code, kept here so that a desk row needs no second look-up.
  verificationId: optional(id),
  sentAt: optional(instant),
  expiresAt: optional(instant),
  /** When a call follows the text, or a text the silent check. */
  nextStepAt: optional(instant),
  /** Until when the number can be sent no other code. */
  busyUntil: optional(instant),
  problem: optional(z.string()),
  /** A text went astray, though the code may still be good. */
  textProblem: optional(z.string()),
});
export type Arrival = z.infer<typeof arrival>;

/** The first answer to a tap that carried a key. It outlives an undo, so that a replay counts once. */
export const tapReceipt = z.object({
  id,
  gameId: id,
  arrival,
  /** The JSON that the API answered with. */
  answer: optional(z.string()),
});

export const activity = z.object({
  id,
  gameId: optional(id),
  at: instant,
  action: z.string(),
  /** Names are copied in, so that an entry still reads after its subject has been removed. */
  actor: z.string(),
  playerId: optional(id),
  playerName: optional(z.string()),
  checkpointId: optional(id),
  checkpointName: optional(z.string()),
  detail: optional(z.string()),
});
export type Activity = z.infer<typeof activity>;

export const arrivalTables = {
  arrivals: table(
    arrival,
    { on: ["gameId"] },
    { on: ["playerId"] },
    { on: ["checkpointId", "playerId"], unique: true },
    { on: ["checkpointId", "lane"], orderBy: "arrivedAt" },
  ),
  tapReceipts: table(tapReceipt, { on: ["gameId"] }),
  activity: table(activity, { on: ["gameId"] }, { on: ["playerId"] }, { on: ["checkpointId"] }),
};
