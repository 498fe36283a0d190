import { z } from "zod";
import { type Track, track } from "../../core/records/games.ts";
import { metresOf } from "../../core/rules/tracks.ts";
import { explain } from "../../core/wording/reasons.ts";
import type { Plan } from "../../organise/course-files/plan/plan.ts";
import { FATES, fateOf, type Step } from "../../organise/course-files/plan/step.ts";
import { oneOf } from "../fields.ts";
import { listOf } from "../paging.ts";

export const importQuery = z.object({
  dryRun: oneOf(["true", "false"]).optional().describe("Answers as it would, and changes nothing."),
  route: z
    .string("one name")
    .optional()
    .describe("The name of the route, new or old, that the file's tracks draw. Empty is the whole course."),
});

const outcomes = z.array(
  z.object({
    id: z.string().nullable().describe("Null for one that a dry run would add."),
    name: z.string(),
    outcome: z.enum(FATES),
  }),
);

export const importAnswer = z
  .object({
    checkpoints: outcomes,
    routes: outcomes,
    tracks: outcomes,
    playersPlaced: z.int().describe("How many were given a route by their class."),
    warnings: z.array(z.object({ code: z.string(), message: z.string() })),
  })
  .meta({ title: "CourseImport", description: "Only what the file names is listed." });

export function showImport(
  { steps, placings, warnings }: Plan,
  dryRun: boolean,
): z.output<typeof importAnswer> {
  const show = (step: Step<{ id: string; name: string }>): z.output<typeof outcomes>[number] => ({
    id: dryRun && !step.before ? null : step.after.id,
    name: step.after.name,
    outcome: fateOf(step),
  });
  return {
    checkpoints: steps.checkpoints.map(show),
    routes: steps.routes.map(show),
    tracks: steps.tracks.map(show),
    playersPlaced: placings.length,
    warnings: warnings.map((warning) => ({ code: warning.reason, message: explain(warning) })),
  };
}

const trackAnswer = z
  .object({
    id: z.string(),
    name: z.string(),
    route: z.string().nullable().describe("Null is the whole course."),
    metres: z.int(),
    lines: track.shape.lines,
  })
  .meta({ title: "Track" });

export function showTrack({ id, name, routeId, lines }: Track): z.output<typeof trackAnswer> {
  return { id, name, route: routeId, metres: Math.round(metresOf(lines)), lines };
}

export const trackList = listOf(trackAnswer);
