import { z } from "zod";
import type { Game } from "../../core/records/games.ts";
import {
  INCIDENT_KINDS,
  INCIDENT_STATUSES,
  type Incident,
  incidentEntry,
} from "../../core/records/incidents.ts";
import { text as textRecord } from "../../core/records/messages.ts";
import { isoTime } from "../../core/rules/time.ts";
import type { Line } from "../../safety/incidents/describe.ts";
import {
  coordinateAnswers,
  coordinateFields,
  idempotencyKey,
  instant,
  oneOf,
  text,
  textOrNumber,
  time,
} from "../fields.ts";
import { listOf, pageQuery } from "../paging.ts";

const details = {
  kind: oneOf(INCIDENT_KINDS)
    .optional()
    .describe("By default, `help`, which alerts all staff and the safety contacts."),
  text: text.optional().describe("A call for help needs none, so long as it says who or where."),
  player: text.nullish().describe("The player's id."),
  bib: textOrNumber
    .nullish()
    .describe("In place of `player`: a bib or a name. One that fits nobody is kept in the text."),
  checkpoint: text.nullish(),
  ...coordinateFields,
  status: oneOf(INCIDENT_STATUSES).optional(),
  outcome: text.nullish().describe("How it ended. It is kept only while the status is `closed`."),
};

export const incidentChanges = z.strictObject(details);

export const newIncident = incidentChanges.extend({
  openedAt: instant.nullish().describe("For one that was noted earlier. By default, now."),
  key: idempotencyKey,
});

export const incidentQuery = pageQuery.extend({ status: oneOf(INCIDENT_STATUSES).optional() });

export const newWords = z.strictObject({ text });

export const newAnswer = newWords.extend({
  to: text
    .optional()
    .describe(
      "In E.164: the number of the caller or of the player. By default, a player who called, else the player whom it is about.",
    ),
});

const entryAnswer = z.object({
  at: time,
  action: incidentEntry.shape.action,
  by: z.string().nullable().describe("Null for Checkpoint itself."),
  detail: z.string().nullable(),
  textStatus: textRecord.shape.status.nullable().describe("Of the text that it sent."),
});

const ONLY_ONE = "Only when one incident is read.";
const PRIVATE = `${ONLY_ONE} A marshal gets it only until the incident is closed, and that look is recorded.`;

export const incidentAnswer = z
  .object({
    id: z.string(),
    number: z.int().describe("From 1 in each game."),
    kind: z.enum(INCIDENT_KINDS),
    status: z.enum(INCIDENT_STATUSES),
    player: z.string().nullable(),
    checkpoint: z.string().nullable(),
    text: z.string(),
    latest: z.string().nullable().describe("The words of the latest call, if there has been another."),
    ...coordinateAnswers,
    accuracyMetres: z.int().nullable(),
    openedAt: time,
    outcome: z.string().nullable(),
    timeline: z.array(entryAnswer).optional().describe(ONLY_ONE),
    emergencyName: z.string().nullish().describe(PRIVATE),
    emergencyPhone: z.string().nullish().describe(PRIVATE),
    notes: z.string().nullish().describe(PRIVATE),
  })
  .meta({ title: "Incident" });

export const incidentList = listOf(incidentAnswer);

export function showIncident(incident: Incident, { timeZone }: Game): z.output<typeof incidentAnswer> {
  const { id, number, kind, status, text, latest, latitude, longitude, accuracyMetres, outcome } = incident;
  const about = { player: incident.playerId, checkpoint: incident.checkpointId };
  const openedAt = isoTime(incident.openedAt, timeZone);
  return {
    id,
    number,
    kind,
    status,
    ...about,
    text,
    latest,
    latitude,
    longitude,
    accuracyMetres,
    openedAt,
    outcome,
  };
}

export function showLine(
  { at, action, actor, detail, fate }: Line,
  { timeZone }: Game,
): z.output<typeof entryAnswer> {
  return { at: isoTime(at, timeZone), action, by: actor, detail, textStatus: fate?.status ?? null };
}
