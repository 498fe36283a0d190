import { z } from "zod";
import { id, instant, optional, phone } from "./fields.ts";
import { player } from "./games.ts";
import { table } from "./table.ts";

/** The one browser that speaks for a number in a game. Its cookie holds the id, which is new with each code. */
export const trust = z.object({
  id,
  gameId: id,
  phone,
  /** A fingerprint. */
  browser: z.string(),
  at: instant,
  practice: z.boolean(),
});
export type Trust = z.infer<typeof trust>;

const entry = player.pick({
  name: true,
  team: true,
  locale: true,
  routeId: true,
  class: true,
  emergencyName: true,
  emergencyPhone: true,
});
export type Entry = z.infer<typeof entry>;

const press = z.object({
  checkpointId: id,
  /** The sign that it was made at, which may since have been replaced. */
  postKey: z.string(),
  answer: z.string(),
  distanceMetres: optional(z.number().int()),
});

/** What a browser has asked for in a number's name. It counts for nothing until a code has proved the number. */
export const claim = z.object({
  id,
  gameId: id,
  phone,
  browser: z.string(),
  /** The keys of the limits that its code counts towards until it is used. */
  spent: z.array(z.string()),
  /** When it was first made. */
  at: instant,
  /** When it last asked for a code. */
  askedAt: instant,
  expiresAt: instant,
  // It has one of these: to check in at a post, or to join.
  press: optional(press),
  entry: optional(entry),
  practice: z.boolean(),
});
export type Claim = z.infer<typeof claim>;

export const phoneTables = {
  trusts: table(trust, { on: ["gameId", "phone"], unique: true }, { on: ["gameId"] }),
  claims: table(claim, { on: ["phone"] }, { on: ["gameId"] }, { on: [], orderBy: "expiresAt" }),
};
