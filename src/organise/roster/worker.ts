import { parentPort, workerData } from "node:worker_threads";
import type { Answer, Job } from "./read-in-worker.ts";
import { readRoster } from "./read-roster.ts";

const { bytes, options }: Job = workerData;
const roster = await readRoster(Buffer.from(bytes), options);
const answer: Answer = roster.match(
  ({ entries, ...outline }) => ({ outline, entries: entries.map((entry) => JSON.stringify(entry)) }),
  (refusals) => ({ refusals }),
);
parentPort?.postMessage(answer);
