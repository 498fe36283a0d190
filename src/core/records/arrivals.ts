import { z } from "zod";
import { id, instant, optional, way } from "./fields.ts";
import { table } from "./table.ts";

export const via = z.enum(["web", "sms", "silent", "witnessed", "trusted", "post", "post_text"]);
export type Via = z.infer<typeof via>;

/** How a tap reached us: at once, by text, or later with its own time. */
const entry = z.enum(["live", "text", "backdated"]);

/** A tap that made no arrival of its own. It is a sighting, and may yet prove to be another visit. */
export const repeat = z.object({
  arrivedAt: instant,
  receivedAt: instant,
  entry,
  staffId: optional(id),
  reason: optional(z.string()),
});
export type Repeat = z.infer<typeof repeat>;

export const arrival = z.object({
  id,
  gameId: id,
  checkpointId: id,
  playerId: id,
  status: z.enum(["sending", "pending", "confirmed", "expired", "failed"]),
  /** The desk filter that shows it, derived by `withLane`. */
  lane: z.enum(["waiting", "confirmed", "attention"]),
  delivery: way,
  /** The marshal's tap, or the player's press at a post, which decides the ranking. */
  arrivedAt: instant,
  /** When the server heard of the tap. */
  receivedAt: instant,
  confirmedAt: optional(instant),
  via: optional(via),
  /** Why it was witnessed. */
  reason: optional(z.string()),
  entry,
  /** Who tapped or, once it is witnessed, who vouched for it. */
  staffId: optional(id),
  /** A fingerprint of the browser that confirmed it. */
  browser: optional(z.string()),
  ruling: optional(z.enum(["accepted", "rejected"])),
  /** At a post that asks where the phone is: the least that it can have been away. */
  distanceMetres: optional(z.number().int()),
  /** What they have answered to a post's question. Null once they have it right, and where none was asked. */
  wrongAnswers: optional(z.array(z.string())),
  practice: z.boolean(),
  /** In order of time. */
  repeats: z.array(repeat).default([]),
  // Derived, so that a desk can count its players from indexes alone.
  /** Which of the player's visits to this checkpoint it is, from 1. */
  visitNumber: z.number().int().default(1),
  /** They have come here again since. */
  superseded: z.boolean().default(false),
  /** The player's. */
  routeId: optional(id),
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

/** Points or time that staff have added or taken. */
export const adjustment = z.object({
  id,
  gameId: id,
  playerId: id,
  checkpointId: optional(id),
  points: z.number().int(),
  seconds: z.number().int(),
  reason: z.string(),
  staffId: id,
  createdAt: instant,
  /** From the sender, so that sending it twice gives it once. */
  key: optional(z.string()),
  /** The row stays, so that its key does. */
  undone: z.boolean(),
});
export type Adjustment = z.infer<typeof adjustment>;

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
    { on: ["checkpointId", "playerId", "visitNumber"], unique: true },
    { on: ["checkpointId", "lane", "superseded"], orderBy: "arrivedAt" },
    { on: ["checkpointId", "routeId", "visitNumber"] },
  ),
  adjustments: table(
    adjustment,
    { on: ["gameId"] },
    { on: ["playerId"] },
    { on: ["gameId", "key"], unique: true },
  ),
  tapReceipts: table(tapReceipt, { on: ["gameId"] }),
  activity: table(activity, { on: ["gameId"] }, { on: ["playerId"] }, { on: ["checkpointId"] }),
};
