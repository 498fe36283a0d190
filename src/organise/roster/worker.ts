import { workerData } from "node:worker_threads";
import { answerWith } from "../files/in-worker.ts";
import type { Job, PackedRoster } from "./read-in-worker.ts";
import { readRoster } from "./read-roster.ts";

const { bytes, options }: Job = workerData;
const roster = await readRoster(Buffer.from(bytes), options);
answerWith<PackedRoster>(
  roster.map((read) => ({ ...read, entries: read.entries.map((entry) => JSON.stringify(entry)) })),
);
