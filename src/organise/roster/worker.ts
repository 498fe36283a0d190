import { parentPort, workerData } from "node:worker_threads";
import type { Answer } from "../files/in-worker.ts";
import type { Job, PackedRoster } from "./read-in-worker.ts";
import { readRoster } from "./read-roster.ts";

const { bytes, options }: Job = workerData;
const roster = await readRoster(Buffer.from(bytes), options);
const answer: Answer<PackedRoster> = roster.match(
  (read) => ({ read: { ...read, entries: read.entries.map((entry) => JSON.stringify(entry)) } }),
  (refusals) => ({ refusals }),
);
parentPort?.postMessage(answer);
