import type { Extra, Flag, Judged } from "../rules/flags.ts";
import { lacksPosition } from "../rules/posts.ts";

const FLAG_WORDS: Readonly<Record<Flag | Extra, string>> = {
  early: "Before opening",
  late: "After closing",
  out_of_order: "Out of order",
  far: "Too far away",
  wrong_answer: "No right answer",
  off_route: "Off their route",
  repeat: "Extra visit",
  after_finish: "After their finish",
  unfinished_lap: "Lap not completed in time",
};

/** All that sets an arrival apart from a plain, confirmed one. */
export function remarksOn({ arrival, checkpoint, flags, extra }: Judged): string[] {
  const { status, via, ruling, practice, arrivedAt } = arrival;
  const wasOpen = arrivedAt >= (checkpoint.opensAt ?? -Infinity);
  return [
    ...(status === "confirmed" ? [] : ["Not confirmed"]),
    ...(via === "witnessed" ? ["Witnessed"] : []),
    ...(lacksPosition(checkpoint, arrival) ? ["No position"] : []),
    ...flags.map((flag) => (flag === "early" && wasOpen ? "Before their start" : FLAG_WORDS[flag])),
    ...(extra === null ? [] : [FLAG_WORDS[extra]]),
    ...(ruling === null ? [] : [ruling === "accepted" ? "Accepted" : "Rejected"]),
    ...(practice ? ["Practice"] : []),
  ];
}
