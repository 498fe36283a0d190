import { type WrapUpStep, wrapUp } from "../../core/rules/wrap-up.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import type { Reader } from "../../platform/store/store.ts";
import { findingsIn } from "../../results/review/findings.ts";
import type { Situation } from "./situation.ts";

export interface After {
  wrapUp: WrapUpStep[];
  /** As Review's tabs count them. */
  review: { open: number; unknown: number; signs: number };
}

export async function after(reader: Reader, results: Results, { counts }: Situation): Promise<After> {
  const { open, signs } = await findingsIn(results);
  const unknown = await reader.count("unknownBibs", { gameId: results.game.id, open: true });
  return {
    wrapUp: wrapUp(results.game, { ...counts, undecided: open.length + unknown }),
    review: { open: open.length, unknown, signs: signs.length },
  };
}
