import type { Player } from "../../core/records/games.ts";
import { newId } from "../ids.ts";
import { findOne, type Reader, type Transaction } from "../store/store.ts";
import type { Job } from "./outbox.ts";

const BATCH_SIZE = 100;
const LOOK_AGAIN_MS = 200;

/**
 * Promises something for each of many players. They enter the outbox a batch at a time, so that no transaction
 * holds up the desks, a second announcement need not wait for the first, and either can be called off.
 */
export function saveBatches(
  tx: Transaction,
  { id: subjectId, gameId }: { id: string; gameId: string },
  players: readonly Player[],
): void {
  for (let start = 0; start < players.length; start += BATCH_SIZE) {
    const playerIds = players.slice(start, start + BATCH_SIZE).map(({ id }) => id);
    tx.put("batches", { id: newId(), gameId, subjectId, playerIds });
  }
}

export async function countBatched(
  reader: Reader,
  where: { subjectId: string } | { gameId: string },
): Promise<number> {
  return (await reader.find("batches", where)).reduce((total, { playerIds }) => total + playerIds.length, 0);
}

/**
 * The next players for a job to queue, which is none while plenty are still `queued`. The job is set to run
 * again, or is finished if no batch is left, which gives undefined.
 */
export async function takeBatch(tx: Transaction, job: Job, queued: number): Promise<Player[] | undefined> {
  const batch = await findOne(tx, "batches", { subjectId: job.subjectId });
  if (!batch) return void job.finish(tx);
  job.retry(tx, LOOK_AGAIN_MS);
  if (queued >= BATCH_SIZE) return [];
  tx.remove("batches", batch.id);
  return tx.find("players", { id: batch.playerIds });
}
