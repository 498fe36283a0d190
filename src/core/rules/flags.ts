import type { Arrival } from "../records/arrivals.ts";
import type { Checkpoint, Game } from "../records/games.ts";

export const FLAGS = ["early", "late", "out_of_order"] as const;
export type Flag = (typeof FLAGS)[number];

/** A game with its checkpoints in order: all that judging depends on. */
export interface Contest {
  game: Game;
  course: readonly Checkpoint[];
}

/** What was observed, and what it means. */
export interface Judged {
  arrival: Arrival;
  checkpoint: Checkpoint;
  flags: Flag[];
  scores: boolean;
}

/** Only such an arrival bears on others, so that a tap on the wrong name costs that player nothing. */
export function stands({ status, ruling }: Arrival): boolean {
  return status === "confirmed" && ruling !== "rejected";
}

/** Judges all of one player's arrivals. The result follows the course, with a gap where they have not been. */
export function judge({ game, course }: Contest, arrivals: readonly Arrival[]): (Judged | undefined)[] {
  const byCheckpoint = new Map(arrivals.map((arrival) => [arrival.checkpointId, arrival]));
  let latestBefore = -Infinity;
  return course.map((checkpoint) => {
    const arrival = byCheckpoint.get(checkpoint.id);
    if (!arrival) return undefined;
    const { arrivedAt, ruling } = arrival;
    const flags: Flag[] = [];
    if (arrivedAt < (checkpoint.opensAt ?? -Infinity)) flags.push("early");
    if (arrivedAt > (checkpoint.closesAt ?? Infinity)) flags.push("late");
    if (game.order === "fixed" && arrivedAt < latestBefore) flags.push("out_of_order");
    if (stands(arrival)) latestBefore = Math.max(latestBefore, arrivedAt);
    const scores = stands(arrival) && (flags.length === 0 || ruling === "accepted");
    return { arrival, checkpoint, flags, scores };
  });
}
