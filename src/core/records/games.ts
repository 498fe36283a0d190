import { z } from "zod";
import { coordinates, delivery, id, instant, optional, phone } from "./fields.ts";
import { table } from "./table.ts";

export const order = z.enum(["fixed", "any"]);

/** What a game sets for all, and a route may set for itself. */
const timing = {
  startsAt: optional(instant),
  timeLimitMinutes: optional(z.number().int()),
  /** Points lost for each started minute over the limit. */
  penaltyPerMinute: optional(z.number().int()),
  /** More than this over the limit is `over_time`. */
  overTimeMinutes: optional(z.number().int()),
};

export const USUAL_GRACE_MINUTES = 10;

export const USUAL_JOIN_CAP = 500;
export const JOIN_QUESTIONS = ["team", "route", "class", "emergency"] as const;

export const game = z.object({
  id,
  name: z.string(),
  timeZone: z.string(),
  country: z.string(),
  order,
  ...timing,
  /** 0 is as many as possible. */
  laps: z.number().int().default(1),
  /** How far apart two taps at a place must be to be two visits. Null allows one visit. */
  revisitSeconds: optional(z.number().int()),
  teamRule: z.enum(["all", "any"]),
  finishedAt: optional(instant),
  /** The unguessable part of the published standings' address. */
  publicKey: optional(z.string()),
  initialsOnly: z.boolean(),
  /** Whether the published standings come with the map. */
  publicMap: z.boolean().default(false),
  /** How long after their latest predicted time a player is overdue. */
  graceMinutes: z.number().int().default(USUAL_GRACE_MINUTES),
  /** A lower-case language tag. Null lets Vonage choose by number. */
  locale: optional(z.string()),
  brand: optional(z.string()),
  templateId: optional(z.string()),
  voiceFallback: z.boolean(),
  /** The most paid messages and look-ups that the game may use. */
  cap: optional(z.number().int()),
  /** Whether a desk takes a press on a trusted phone in place of a code. */
  trustPhones: z.boolean().default(false),
  sharedPhones: z.boolean().default(false),
  /** Whether a player's page names their next checkpoint, which in a hunt would give it away. */
  nameNext: z.boolean().default(false),
  joinOpen: z.boolean().default(false),
  /** The unguessable part of the address for joining. It stays while joining is closed, so that posters do. */
  joinKey: optional(z.string()),
  /** What the form asks besides a name, a number and consent. */
  joinAsks: z.array(z.enum(JOIN_QUESTIONS)).default(["route"]),
  /** Whose numbers may join, besides the game's own country's. */
  joinCountries: z.array(z.string()).default([]),
  /** Nobody joins a roster of this many. */
  joinCap: z.number().int().default(USUAL_JOIN_CAP),
});
export type Game = z.infer<typeof game>;

export const CHECKPOINT_KINDS = ["control", "start", "finish"] as const;

export const checkpoint = z.object({
  id,
  gameId: id,
  position: z.number().int(),
  name: z.string(),
  kind: z.enum(CHECKPOINT_KINDS).default("control"),
  points: z.number().int(),
  required: z.boolean(),
  opensAt: optional(instant),
  closesAt: optional(instant),
  /** The least and most that the leg ending here should take. */
  minMinutes: optional(z.number().int()),
  maxMinutes: optional(z.number().int()),
  clue: optional(z.string()),
  ...coordinates,
  /** It is a post: players check themselves in at its sign. */
  unstaffed: z.boolean().default(false),
  question: optional(z.string()),
  answers: z.array(z.string()).default([]),
  radiusMetres: optional(z.number().int()),
  // What its sign says. Both stay while it is staffed, so that the sign can go up again.
  postKey: optional(z.string()),
  postWord: optional(z.string()),
});
export type Checkpoint = z.infer<typeof checkpoint>;

/** One way round. A null setting means the game's. */
export const route = z.object({
  id,
  gameId: id,
  name: z.string(),
  /** In order. One may come twice. With none, it follows the whole course. */
  checkpointIds: z.array(id),
  order: optional(order),
  ...timing,
  laps: optional(z.number().int()),
  /** A player who enters in one of these with no route is put on this one. */
  classes: z.array(z.string()).default([]),
});
export type Route = z.infer<typeof route>;

/** How a route goes on the ground. It is kept apart, since every tap reads the routes and only a map needs this. */
export const track = z.object({
  id,
  gameId: id,
  /** Null for the whole course. Each has at most one. */
  routeId: optional(id),
  /** As its file called it. */
  name: z.string(),
  lines: z.array(z.array(z.object({ latitude: z.number(), longitude: z.number() }))),
});
export type Track = z.infer<typeof track>;

export const PLAYER_STATUSES = ["dns", "dnf", "dsq", "nc"] as const;

export const player = z.object({
  id,
  gameId: id,
  name: z.string(),
  phone: optional(phone),
  bib: optional(z.string()),
  team: optional(z.string()),
  locale: optional(z.string()),
  /** Null follows the course. */
  routeId: optional(id),
  class: optional(z.string()),
  club: optional(z.string()),
  startsAt: optional(instant),
  /** An organiser's word, which overrides what the arrivals would say. */
  status: optional(z.enum(PLAYER_STATUSES)),
  // Private: for organisers, and for a marshal only on an incident that is not closed.
  emergencyName: optional(z.string()),
  emergencyPhone: optional(phone),
  notes: optional(z.string()),
  /** What the desk used last time. */
  delivery,
  /** The secret in the player's own link. */
  linkKey: z.string(),
  /** From whoever added them, so that sending it twice adds them once. */
  key: optional(z.string()),
  withdrawn: z.boolean(),
  /** When they were last marked so. A tap that comes in afterwards puts it in doubt. */
  withdrawnAt: optional(instant),
  // Derived from the fields above by `withKeys`, so that a store can index them without knowing the rules.
  bibKey: optional(z.string()),
  teamKey: optional(z.string()),
  classKey: optional(z.string()),
  sortKey: z.string(),
  searchText: z.string(),
});
export type Player = z.infer<typeof player>;

/** When a checkpoint's desk was last heard from. The id is the checkpoint's. */
export const deskContact = z.object({ id, gameId: id, at: instant });

export const gameTables = {
  games: table(game, { on: ["publicKey"], unique: true }, { on: ["joinKey"], unique: true }),
  checkpoints: table(
    checkpoint,
    { on: ["gameId"], orderBy: "position" },
    { on: ["postKey"], unique: true },
    { on: ["postWord"], unique: true },
  ),
  routes: table(route, { on: ["gameId"] }),
  tracks: table(track, { on: ["gameId"] }),
  players: table(
    player,
    { on: ["gameId"] },
    { on: ["gameId"], orderBy: "sortKey" },
    { on: ["gameId", "phone"] },
    { on: ["gameId", "bibKey"], unique: true },
    { on: ["gameId", "key"], unique: true },
    { on: ["gameId", "routeId"], orderBy: "sortKey" },
    { on: ["gameId", "teamKey"] },
    { on: ["gameId", "withdrawn"] },
    { on: ["phone"] },
    { on: ["linkKey"], unique: true },
  ),
  deskContacts: table(deskContact, { on: ["gameId"] }),
};
