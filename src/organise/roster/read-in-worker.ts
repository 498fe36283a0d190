import type { Outcome } from "../../core/rules/refusal.ts";
import { inTurns } from "../../platform/in-turns.ts";
import { inWorker } from "../files/in-worker.ts";
import type { Entry } from "./entries.ts";
import type { ReadOptions, Roster } from "./read-roster.ts";

export interface Job {
  bytes: Uint8Array;
  options: ReadOptions;
}

/** Entries travel as JSON, so that the receiver can unpack them a few at a time. */
export type PackedRoster = Omit<Roster, "entries"> & { entries: string[] };

export async function readInWorker(bytes: Uint8Array, options: ReadOptions): Promise<Outcome<Roster>> {
  const job: Job = { bytes, options };
  return (await inWorker<PackedRoster>("dist/organise/roster/worker.js", job)).asyncMap(async (packed) => {
    const entries: Entry[] = [];
    await inTurns(packed.entries, (json) => entries.push(JSON.parse(json)));
    return { ...packed, entries };
  });
}
