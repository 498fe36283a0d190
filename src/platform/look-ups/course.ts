import type { Checkpoint } from "../../core/records/games.ts";
import type { Reader, Transaction } from "../store/store.ts";

export function courseOf(reader: Reader, gameId: string): Promise<Checkpoint[]> {
  return reader.find("checkpoints", { gameId }, { orderBy: "position" });
}

/** Stores this as the course's order, with positions from 0 and no gaps. */
export function renumber(tx: Transaction, course: readonly Checkpoint[]): void {
  for (const [position, checkpoint] of course.entries())
    if (checkpoint.position !== position) tx.put("checkpoints", { ...checkpoint, position });
}
