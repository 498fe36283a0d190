import { parentPort, workerData } from "node:worker_threads";
import type { Answer } from "../files/in-worker.ts";
import type { CourseFile } from "./course-file.ts";
import { readCourse } from "./read-course.ts";
import type { Job } from "./read-in-worker.ts";

const { bytes, options }: Job = workerData;
const answer: Answer<CourseFile> = (await readCourse(Buffer.from(bytes), options)).match(
  (read) => ({ read }),
  (refusals) => ({ refusals }),
);
parentPort?.postMessage(answer);
