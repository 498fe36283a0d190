import { z } from "zod";
import type { Standing } from "../../core/rules/standings.ts";
import { listOf } from "../paging.ts";

const standingAnswer = z
  .object({
    rank: z.int().describe("Ties share a rank: 1, 1, 3."),
    name: z.string(),
    points: z.int(),
    finished: z.boolean(),
    elapsedSeconds: z.int().nullable().describe("Null until something has scored."),
    missed: z.array(z.string()).describe("The ids of the required checkpoints that have not scored."),
    players: z.array(z.string()).describe("The id of the player, or those of the team's members."),
  })
  .meta({ title: "Standing" });

export function showStanding(standing: Standing): z.output<typeof standingAnswer> {
  const { rank, name, points, finished, elapsedSeconds, missed, members } = standing;
  return {
    rank,
    name,
    points,
    finished,
    elapsedSeconds,
    missed,
    players: members.map(({ player }) => player.id),
  };
}

export const standingList = listOf(standingAnswer);
