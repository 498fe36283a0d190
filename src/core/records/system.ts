import { z } from "zod";
import { id, instant } from "./fields.ts";
import { table } from "./table.ts";

export const setting = z.object({ id, value: z.string() });

/** How often something has happened in a window of time. */
export const limit = z.object({ id, count: z.number().int(), expiresAt: instant });

/** Work that is promised and not yet done. */
export const outboxEntry = z.object({
  id,
  kind: z.string(),
  subjectId: id,
  /** While it is leased, this is when the lease runs out. */
  dueAt: instant,
  leased: z.boolean(),
  attempts: z.number().int(),
});
export type OutboxEntry = z.infer<typeof outboxEntry>;

export const systemTables = {
  settings: table(setting),
  limits: table(limit, { on: [], orderBy: "expiresAt" }),
  outbox: table(outboxEntry, { on: ["kind"], orderBy: "dueAt" }, { on: [], orderBy: "dueAt" }),
};
