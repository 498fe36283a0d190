import { z } from "zod";
import { delivery, id, instant, optional, phone } from "./fields.ts";
import { table } from "./table.ts";

export const game = z.object({
  id,
  name: z.string(),
  timeZone: z.string(),
  country: z.string(),
  startsAt: optional(instant),
  order: z.enum(["fixed", "any"]),
  teamRule: z.enum(["all", "any"]),
  finishedAt: optional(instant),
  /** The unguessable part of the published standings' address. */
  publicKey: optional(z.string()),
  initialsOnly: z.boolean(),
  /** A lower-case language tag. Null lets Vonage choose by number. */
  locale: optional(z.string()),
  brand: optional(z.string()),
  templateId: optional(z.string()),
  voiceFallback: z.boolean(),
  /** The most paid messages and look-ups that the game may use. */
  cap: optional(z.number().int()),
});
export type Game = z.infer<typeof game>;

export const checkpoint = z.object({
  id,
  gameId: id,
  position: z.number().int(),
  name: z.string(),
  points: z.number().int(),
  required: z.boolean(),
  opensAt: optional(instant),
  closesAt: optional(instant),
  /** The least and most that the leg ending here should take. */
  minMinutes: optional(z.number().int()),
  maxMinutes: optional(z.number().int()),
  clue: optional(z.string()),
});
export type Checkpoint = z.infer<typeof checkpoint>;

export const player = z.object({
  id,
  gameId: id,
  name: z.string(),
  phone: optional(phone),
  bib: optional(z.string()),
  team: optional(z.string()),
  locale: optional(z.string()),
  /** What the desk used last time. */
  delivery,
  /** The secret in the player's own link. */
  linkKey: z.string(),
  withdrawn: z.boolean(),
  /** When they were last marked so. A tap that comes in afterwards puts it in doubt. */
  withdrawnAt: optional(instant),
  // Derived from the fields above by `withKeys`, so that a store can index them without knowing the rules.
  bibKey: optional(z.string()),
  teamKey: optional(z.string()),
  sortKey: z.string(),
  searchText: z.string(),
});
export type Player = z.infer<typeof player>;

/** When a checkpoint's desk was last heard from. The id is the checkpoint's. */
export const deskContact = z.object({ id, gameId: id, at: instant });

export const gameTables = {
  games: table(game, { on: ["publicKey"], unique: true }),
  checkpoints: table(checkpoint, { on: ["gameId"], orderBy: "position" }),
  players: table(
    player,
    { on: ["gameId"] },
    { on: ["gameId"], orderBy: "sortKey" },
    { on: ["gameId", "phone"], unique: true },
    { on: ["gameId", "bibKey"], unique: true },
    { on: ["gameId", "teamKey"] },
    { on: ["gameId", "withdrawn"] },
    { on: ["phone"] },
    { on: ["linkKey"], unique: true },
  ),
  deskContacts: table(deskContact, { on: ["gameId"] }),
};
