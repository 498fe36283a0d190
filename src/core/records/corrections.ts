import { z } from "zod";
import { arrival, repeat } from "./arrivals.ts";
import { id, instant, optional } from "./fields.ts";
import { table } from "./table.ts";

/** A tap that has no player yet: its bib is nobody's, or the marshal noted only the time. */
export const unknownBib = repeat.extend({
  id,
  gameId: id,
  checkpointId: id,
  bib: optional(z.string()),
  bibKey: optional(z.string()),
  /** From the sender, so that sending it twice keeps it once. */
  key: optional(z.string()),
  /** False once it is matched or discarded. The row stays, so that its key does. */
  open: z.boolean(),
});
export type UnknownBib = z.infer<typeof unknownBib>;

/** What a correction can alter of an arrival. */
const placing = arrival.pick({
  playerId: true,
  checkpointId: true,
  arrivedAt: true,
  repeats: true,
  via: true,
  ruling: true,
});
export type Placing = z.infer<typeof placing>;

/** `was` is null for an arrival that the correction made, and `left` for one that it removed. */
const arrivalChange = z.object({ id, was: arrival.nullable(), left: placing.nullable() });
export type ArrivalChange = z.infer<typeof arrivalChange>;

export const CORRECTION_KINDS = ["move", "shift", "swap", "sheet", "match", "discard"] as const;

/** Something that staff put right, with what it takes to put it back. */
export const correction = z.object({
  id,
  gameId: id,
  kind: z.enum(CORRECTION_KINDS),
  at: instant,
  staffId: id,
  summary: z.string(),
  reason: optional(z.string()),
  undone: z.boolean(),
  arrivals: z.array(arrivalChange),
  /** `leftAt` is the time that it was left with. */
  unknownBibs: z.array(z.object({ id, was: unknownBib.nullable(), leftAt: instant })),
  /** Each line of a sheet, and the time that it was read as. By these it is known again, whatever has become of it. */
  lines: z.array(z.object({ key: z.string(), arrivedAt: instant })),
  bibs: z.array(z.object({ playerId: id, was: z.string().nullable(), left: z.string().nullable() })),
});
export type Correction = z.infer<typeof correction>;

export const correctionTables = {
  unknownBibs: table(
    unknownBib,
    { on: ["gameId", "open"] },
    { on: ["checkpointId", "open"], orderBy: "arrivedAt" },
    { on: ["gameId", "key"], unique: true },
  ),
  corrections: table(correction, { on: ["gameId"] }),
};
