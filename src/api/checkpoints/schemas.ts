import { z } from "zod";
import { CHECKPOINT_KINDS, type Checkpoint } from "../../core/records/games.ts";
import type { InGame } from "../../web/access.ts";
import {
  coordinateAnswers,
  coordinateFields,
  flag,
  instant,
  oneOf,
  text,
  time,
  timeOrNull,
  wholeNumber,
} from "../fields.ts";
import { listOf } from "../paging.ts";

const POSITION = "Its place in the course, from 1.";

export const checkpointAnswer = z
  .object({
    id: z.string(),
    position: z.int().describe(POSITION),
    name: z.string(),
    kind: z.enum(CHECKPOINT_KINDS),
    points: z.int(),
    required: z.boolean(),
    opensAt: time.nullable(),
    closesAt: time.nullable(),
    minMinutes: z.int().nullable(),
    maxMinutes: z.int().nullable(),
    ...coordinateAnswers,
    clue: z.string().nullish().describe("Left out for a marshal."),
  })
  .meta({ title: "Checkpoint" });

export function showCheckpoint(
  checkpoint: Checkpoint,
  { staff, game }: InGame,
): z.output<typeof checkpointAnswer> {
  const { id, name, kind, points, required, minMinutes, maxMinutes, latitude, longitude, clue } = checkpoint;
  return {
    id,
    position: checkpoint.position + 1,
    name,
    kind,
    points,
    required,
    opensAt: timeOrNull(checkpoint.opensAt, game.timeZone),
    closesAt: timeOrNull(checkpoint.closesAt, game.timeZone),
    minMinutes,
    maxMinutes,
    latitude,
    longitude,
    ...(staff.role === "organiser" && { clue }),
  };
}

export const checkpointList = listOf(checkpointAnswer);

export const newCheckpoint = z.strictObject({
  name: text,
  kind: oneOf(CHECKPOINT_KINDS)
    .optional()
    .describe("By default, `control`. A finish stops the clock, or ends a lap."),
  points: wholeNumber.optional().describe("By default, 1."),
  required: flag.optional().describe("Whether a finisher must score here. By default, true."),
  opensAt: instant.nullish().describe("An arrival before this is flagged `early`."),
  closesAt: instant.nullish().describe("An arrival after this is flagged `late`."),
  minMinutes: wholeNumber.nullish().describe("The least that the leg ending here should take."),
  maxMinutes: wholeNumber
    .nullish()
    .describe("The most that it should take, after which a player is overdue."),
  clue: text.nullish().describe("Reaches a player when they confirm here."),
  ...coordinateFields,
});

export const checkpointChanges = newCheckpoint.extend({ position: wholeNumber.describe(POSITION) }).partial();

const degrees = z.number("a number or null").nullable();

export const newPosition = z.strictObject({ latitude: degrees, longitude: degrees });
