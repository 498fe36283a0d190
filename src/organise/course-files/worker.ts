import { workerData } from "node:worker_threads";
import { answerWith } from "../files/in-worker.ts";
import { readCourse } from "./read-course.ts";
import type { Job } from "./read-in-worker.ts";

const { bytes, options }: Job = workerData;
answerWith(await readCourse(Buffer.from(bytes), options));
