import type { Outcome } from "../../core/rules/refusal.ts";
import { inWorker } from "../files/in-worker.ts";
import type { CourseFile } from "./course-file.ts";
import type { CourseOptions } from "./read-course.ts";

export interface Job {
  bytes: Uint8Array;
  options: CourseOptions;
}

export function readCourseInWorker(bytes: Uint8Array, options: CourseOptions): Promise<Outcome<CourseFile>> {
  const job: Job = { bytes, options };
  return inWorker("dist/organise/course-files/worker.js", job);
}
