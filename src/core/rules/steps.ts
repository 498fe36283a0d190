/**
 * `problem` will spoil the game or its results, and `todo` is worth doing. What leaves no record, such as
 * printing, is never `done`: it is `ready`, or `waiting` for an earlier step. A `note` asks for nothing.
 */
export const STEP_STATES = ["problem", "todo", "note", "done", "ready", "waiting"] as const;
export type StepState = (typeof STEP_STATES)[number];

/** One line of a list of things to do. */
export interface Step<Code extends string> {
  code: Code;
  state: StepState;
  /** How many of its kind are wrong, or else how many there are. */
  count?: number;
  /** The checkpoints or routes at fault. */
  about?: readonly { id: string; name: string }[];
}

/** Done once there is none of what it counts. */
export function untilNone<Code extends string>(code: Code, count: number, state: StepState): Step<Code> {
  return { code, state: count > 0 ? state : "done", count };
}
