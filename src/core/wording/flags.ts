import type { Flag, Judged } from "../rules/flags.ts";

const FLAG_WORDS: Readonly<Record<Flag, string>> = {
  early: "Before opening",
  late: "After closing",
  out_of_order: "Out of order",
};

/** All that sets an arrival apart from a plain, confirmed one. */
export function remarksOn({ arrival, flags }: Judged): string[] {
  const { status, via, ruling, practice } = arrival;
  return [
    ...(status === "confirmed" ? [] : ["Not confirmed"]),
    ...(via === "witnessed" ? ["Witnessed"] : []),
    ...flags.map((flag) => FLAG_WORDS[flag]),
    ...(ruling === null ? [] : [ruling === "accepted" ? "Accepted" : "Rejected"]),
    ...(practice ? ["Practice"] : []),
  ];
}
