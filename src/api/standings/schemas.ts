import { z } from "zod";
import { legsOf } from "../../core/rules/legs.ts";
import { STATUSES } from "../../core/rules/scoring.ts";
import type { Standing } from "../../core/rules/standings.ts";
import { listOf } from "../paging.ts";

const standingAnswer = z
  .object({
    rank: z.int().describe("For everyone, counted within the route. Ties share a rank: 1, 1, 3."),
    name: z.string(),
    status: z.enum(STATUSES).describe("Rows are listed by route, and then in this order."),
    place: z.int().nullable().describe("Null unless the status is `finished`."),
    classPlace: z.int().nullable().describe("Null unless the status is `finished` and they have a class."),
    route: z.string().nullable().describe("The route's id."),
    class: z.string().nullable(),
    points: z.int().describe("Net of the penalty and adjustments."),
    penalty: z.int().describe("Points lost for being over the time limit."),
    laps: z.int().describe("How many are completed."),
    finished: z.boolean(),
    elapsedSeconds: z.int().nullable().describe("Net of adjustments. Null until something has scored."),
    missed: z.array(z.string()).describe("The ids of the required checkpoints that have not scored."),
    players: z.array(z.string()).describe("The id of the player, or those of the team's members."),
    splits: z
      .array(z.object({ checkpoint: z.string(), lap: z.int(), elapsedSeconds: z.int() }))
      .optional()
      .describe("If asked for: each visit that scored, in the route's order or, in any order, in theirs."),
  })
  .meta({ title: "Standing" });

export function showStanding(standing: Standing, withSplits: boolean): z.output<typeof standingAnswer> {
  const { rank, name, status, place, classPlace, points, penalty, laps, elapsedSeconds, missed } = standing;
  const row = {
    rank,
    name,
    status,
    place,
    classPlace,
    route: standing.routeId,
    class: standing.class,
    points,
    penalty,
    laps,
    finished: status === "finished",
    elapsedSeconds,
    missed,
    players: standing.members.map(({ player }) => player.id),
  };
  if (!withSplits) return row;
  const splits = legsOf(standing).map(({ checkpoint, lap, elapsedSeconds }) => ({
    checkpoint: checkpoint.id,
    lap,
    elapsedSeconds,
  }));
  return { ...row, splits };
}

export const standingList = listOf(standingAnswer);
