import { ok } from "neverthrow";
import type { Checkpoint } from "../records/games.ts";
import type { Staff } from "../records/staff.ts";
import { type Outcome, refuse } from "./refusal.ts";

export function mayWork(staff: Staff, checkpointId: string): boolean {
  return staff.role === "organiser" || staff.checkpointIds.includes(checkpointId);
}

/** Whether they have any part in the game with this course. */
export function mayJoin(staff: Staff, course: readonly Checkpoint[]): boolean {
  return staff.role === "organiser" || course.some((checkpoint) => mayWork(staff, checkpoint.id));
}

export function readRole(typed: string): Outcome<Staff["role"]> {
  return typed === "marshal" || typed === "organiser" ? ok(typed) : refuse("role_unknown", { field: "role" });
}

/** With both, neither opens the account alone. */
export function hasTwoFactors({ passwordHash, phone }: Staff): boolean {
  return passwordHash !== null && phone !== null;
}
