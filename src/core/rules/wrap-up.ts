import type { Game } from "../records/games.ts";
import { type Step, untilNone } from "./steps.ts";

export const WRAP_UP_CODES = [
  "still_out",
  "incidents",
  "review",
  "mark_finished",
  "publish",
  "exports",
  "backup",
  "erase",
] as const;
export type WrapUpStep = Step<(typeof WRAP_UP_CODES)[number]>;

export interface LooseEnds {
  out: number;
  incidents: number;
  /** Arrivals to decide, and unknown bibs. */
  undecided: number;
}

/** What is left to do after a game, in the order to do it. */
export function wrapUp(
  { finishedAt, publicKey }: Pick<Game, "finishedAt" | "publicKey">,
  { out, incidents, undecided }: LooseEnds,
): WrapUpStep[] {
  const areFinal = finishedAt !== null && undecided === 0;
  return [
    untilNone("still_out", out, "problem"),
    ...(incidents > 0 ? [untilNone("incidents", incidents, "problem")] : []),
    untilNone("review", undecided, "todo"),
    { code: "mark_finished", state: finishedAt === null ? "todo" : "done" },
    { code: "publish", state: publicKey === null ? "todo" : "done" },
    { code: "exports", state: areFinal ? "ready" : "waiting" },
    { code: "backup", state: areFinal ? "ready" : "waiting" },
    // It takes the phone numbers of anyone who is still to be found.
    { code: "erase", state: areFinal && out + incidents === 0 ? "ready" : "waiting" },
  ];
}
