import { z } from "zod";
import { id, instant, optional } from "./fields.ts";
import { table } from "./table.ts";

/** What is known of a phone number. The id is a fingerprint, so that it can outlive every game. */
export const knownNumber = z.object({
  id,
  stopped: z.boolean(),
  /** When its latest STOP or START was sent. */
  consentAt: optional(instant),
  /** Null until it has been looked up. */
  kind: optional(z.enum(["mobile", "landline", "tollfree", "premium", "virtual", "invalid", "unknown"])),
});
export type KnownNumber = z.infer<typeof knownNumber>;

/** A game's latest run of look-ups. */
export const numberCheck = z.object({
  id,
  gameId: id,
  total: z.number().int(),
  running: z.boolean(),
  /** Why it ended early. */
  problem: optional(z.string()),
  practice: z.boolean(),
});
export type NumberCheck = z.infer<typeof numberCheck>;

/** A look-up that has brought no result yet. One that does is removed. */
export const lookUp = z.object({
  id,
  gameId: id,
  checkId: id,
  playerId: id,
  state: z.enum(["queued", "failed"]),
  problem: optional(z.string()),
});
export type LookUp = z.infer<typeof lookUp>;

export const numberTables = {
  knownNumbers: table(knownNumber),
  numberChecks: table(numberCheck, { on: ["gameId"] }),
  lookUps: table(lookUp, { on: ["gameId", "state"] }),
};
