import { z } from "zod";
import { coordinates, id, instant, optional, phone } from "./fields.ts";
import { table } from "./table.ts";

export const INCIDENT_KINDS = ["help", "note"] as const;
export const INCIDENT_STATUSES = ["open", "acknowledged", "closed"] as const;

/** A call for help, or a note, that stays until someone closes it. It outlives its player and its checkpoint. */
export const incident = z.object({
  id,
  gameId: id,
  /** From 1 in each game, to be said over a radio. */
  number: z.number().int(),
  kind: z.enum(INCIDENT_KINDS),
  status: z.enum(INCIDENT_STATUSES),
  playerId: optional(id),
  playerName: optional(z.string()),
  checkpointId: optional(id),
  /** The player who called, and so is told what becomes of it. It may be about someone else. */
  callerId: optional(id),
  /** The number of whoever first called or texted. */
  phone: optional(phone),
  text: z.string(),
  /** The words of the latest call, if there has been another. */
  latest: optional(z.string()),
  ...coordinates,
  accuracyMetres: optional(z.number().int()),
  openedAt: instant,
  /** When it last became open, or was sounded anew. */
  soundedAt: instant,
  outcome: optional(z.string()),
  /** From the sender, so that sending it twice opens one. */
  key: optional(z.string()),
  practice: z.boolean(),
});
export type Incident = z.infer<typeof incident>;

/** One line of an incident's timeline. It is kept apart from the activity record, since it may be medical. */
export const incidentEntry = z.object({
  id,
  gameId: id,
  incidentId: id,
  at: instant,
  action: z.enum([
    "raised",
    "called_again",
    "wrote",
    "located",
    "alerted",
    "reminded",
    "passed_on",
    "not_alerted",
    "acknowledged",
    "told",
    "answered",
    "commented",
    "looked",
    "edited",
    "closed",
    "reopened",
  ]),
  /** Null for Checkpoint itself. */
  actor: optional(z.string()),
  detail: optional(z.string()),
  /** The text that it sent, whose fate is shown beside it. */
  textId: optional(id),
});
export type IncidentEntry = z.infer<typeof incidentEntry>;

/** Someone who is texted about calls for help. They need no account. */
export const safetyContact = z.object({
  id,
  gameId: id,
  name: z.string(),
  phone,
  /** They are also texted when someone becomes overdue. */
  overdue: z.boolean(),
});
export type SafetyContact = z.infer<typeof safetyContact>;

export const incidentTables = {
  incidents: table(
    incident,
    { on: ["gameId"] },
    { on: ["status"] },
    { on: ["playerId"] },
    { on: ["callerId"] },
    { on: ["phone"] },
    { on: ["gameId", "number"], unique: true },
    { on: ["gameId", "key"], unique: true },
  ),
  incidentEntries: table(incidentEntry, { on: ["gameId"] }, { on: ["incidentId"] }),
  safetyContacts: table(safetyContact, { on: ["gameId", "phone"], unique: true }, { on: ["phone"] }),
};
