import { z } from "zod";
import { postUrl } from "../../checkin/links.ts";
import { CHECKPOINT_KINDS, type Checkpoint } from "../../core/records/games.ts";
import type { Site } from "../../platform/services.ts";
import type { InGame } from "../../web/access.ts";
import {
  coordinateAnswers,
  coordinateFields,
  flag,
  instant,
  oneOf,
  text,
  textOrNumber,
  time,
  timeOrNull,
  wholeNumber,
} from "../fields.ts";
import { listOf } from "../paging.ts";

const POSITION = "Its place in the course, from 1.";
const PRIVATE = "Left out for a marshal.";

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
    unstaffed: z.boolean(),
    question: z.string().nullable(),
    radiusMetres: z.int().nullable(),
    clue: z.string().nullish().describe(PRIVATE),
    answers: z.array(z.string()).optional().describe(PRIVATE),
    postUrl: z.string().nullish().describe(`What its sign's QR code opens. ${PRIVATE}`),
    postWord: z.string().nullish().describe(`What its sign says to text. ${PRIVATE}`),
  })
  .meta({ title: "Checkpoint" });

export function showCheckpoint(
  site: Site,
  checkpoint: Checkpoint,
  { staff, game }: InGame,
): z.output<typeof checkpointAnswer> {
  const { id, name, kind, points, required, minMinutes, maxMinutes, latitude, longitude, clue } = checkpoint;
  const { unstaffed, question, answers, radiusMetres, postWord } = checkpoint;
  const sign = { postUrl: postUrl(site, checkpoint), postWord: unstaffed ? postWord : null };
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
    unstaffed,
    question,
    radiusMetres,
    ...(staff.role === "organiser" && { clue, answers, ...sign }),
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
  unstaffed: flag
    .optional()
    .describe("Makes it a post, where players check themselves in. By default, false."),
  question: text
    .nullish()
    .describe("What a post asks. Without the right answer, an arrival is flagged `wrong_answer`."),
  answers: z
    .array(textOrNumber, "a list")
    .nullable()
    .transform((answers) => answers ?? [])
    .optional()
    .describe("The right ones. They match whatever their case, accents, spacing or punctuation."),
  radiusMetres: wholeNumber
    .nullish()
    .describe("A post then asks where the phone is, and flags one that is further off `far`."),
});

export const checkpointChanges = newCheckpoint.extend({ position: wholeNumber.describe(POSITION) }).partial();

const degrees = z.number("a number or null").nullable();

export const newPosition = z.strictObject({ latitude: degrees, longitude: degrees });
