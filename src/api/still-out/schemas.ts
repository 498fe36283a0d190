import { z } from "zod";
import { isoTime } from "../../core/rules/time.ts";
import { isOverdue, type Whereabouts } from "../../core/rules/whereabouts.ts";
import { instant, time, timeOrNull } from "../fields.ts";
import { listOf, pageQuery } from "../paging.ts";

export const momentQuery = z.object({
  at: instant.optional().describe("Answers as of this time, from the sightings up to it. By default, now."),
});

export const stillOutQuery = pageQuery.extend(momentQuery.shape);

const whereaboutsAnswer = z
  .object({
    player: z.string(),
    lastSeen: z.object({ checkpoint: z.string(), at: time }).nullable(),
    next: z
      .string()
      .nullable()
      .describe("The next checkpoint on their route, required or not. Null in any order."),
    expected: z
      .object({ earliest: time, likely: time, latest: time })
      .nullable()
      .describe("When they should be there or, in any order, be seen again. Null with nothing to go on."),
    dueAt: time.nullable().describe("The sooner of `latest` plus the game's grace, and a typed limit."),
    overdue: z.boolean(),
  })
  .meta({ title: "StillOut" });

export const stillOutList = listOf(whereaboutsAnswer);

export function showWhereabouts(
  person: Whereabouts,
  timeZone: string,
  now: number,
): z.output<typeof whereaboutsAnswer> {
  const { card, lastSeen, next, expected, dueAt } = person;
  const when = (at: number): string => isoTime(at, timeZone);
  return {
    player: card.player.id,
    lastSeen: lastSeen ? { checkpoint: lastSeen.checkpoint.id, at: when(lastSeen.at) } : null,
    next: next?.id ?? null,
    expected: expected && {
      earliest: when(expected.earliest),
      likely: when(expected.likely),
      latest: when(expected.latest),
    },
    dueAt: timeOrNull(dueAt, timeZone),
    overdue: isOverdue(person, now),
  };
}

export const summaryAnswer = z
  .object({
    out: z.int(),
    home: z.int(),
    withdrawn: z.int(),
    finishMarked: z.boolean().describe("If false, the list cannot know who is home."),
    checkpoints: z.array(
      z.object({
        checkpoint: z.string(),
        lastSeen: z.int().describe("How many of those still out were last seen here."),
        overdue: z.int().describe("How many of those are overdue."),
        awaited: z.int().describe("How many may yet come."),
        canClose: z.boolean(),
      }),
    ),
  })
  .meta({ title: "StillOutSummary" });
