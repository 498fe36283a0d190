import type { Player } from "../../core/records/games.ts";
import type { BibDoubt } from "../../core/rules/bib-lists.ts";

// Plain punctuation throughout: one curly quote would more than halve what a text can hold.

/** Two parts of a long text. */
export const LONGEST_ANSWER = 306;
const LONGEST_NAME = 24;

export const HELP =
  "Text bibs to check in: 42 17. SEEN 42: witness, no code. UNDO 42: take back. WHO: still expected. AT name: choose checkpoint. SOS 42 and words: call for help. NOTE and words: log it. HELP: this list.";
export const NO_CHECKPOINT =
  "You have no checkpoint in a running game, so nothing was recorded. Ask an organiser.";
export const CODE_OR_BIBS =
  "Is that your own code, or bibs? Nothing was recorded. Send it again with CODE in front, or with # before each bib.";

export function askAbout(doubt: BibDoubt): string {
  if (doubt.doubt === "not_a_list")
    return "Which bibs? Nothing was recorded. Send only bibs, such as 42 17, or HELP for the commands.";
  const { first, second } = doubt;
  return `One bib or two? Nothing was recorded. Send it again with ${first}${second} for one, or ${first}, ${second} for two.`;
}

/** A bib or a place, or a player, whose name is left out when there is no room. */
export type Item = string | Pick<Player, "bib" | "name">;

export interface Section {
  label: string;
  items: readonly Item[];
  /** How many there are, if `items` are only the first. */
  total?: number;
  advice?: string;
}

/** Says as much as fits: names with bibs, else bibs alone, else the first few of each section. */
export function compose(opening: string, sections: readonly Section[]): string {
  const filled = merged(sections);
  const write = (named: boolean, most: number): string =>
    [opening, ...filled.map((section) => sentence(section, named, most))].join(" ").trim();
  let most = Math.max(1, ...filled.map(({ items }) => items.length));
  if (write(true, most).length <= LONGEST_ANSWER) return write(true, most);
  while (most > 1 && write(false, most).length > LONGEST_ANSWER) most--;
  return write(false, most);
}

function merged(sections: readonly Section[]): Section[] {
  const byLabel = new Map<string, Section>();
  for (const section of sections.filter(({ items }) => items.length > 0)) {
    const earlier = byLabel.get(section.label)?.items ?? [];
    byLabel.set(section.label, { ...section, items: [...earlier, ...section.items] });
  }
  return [...byLabel.values()];
}

function sentence(
  { label, items, total = items.length, advice }: Section,
  named: boolean,
  most: number,
): string {
  const shown = items.slice(0, most).map((item) => nameOf(item, named));
  const more = total > shown.length ? ` and ${total - shown.length} more` : "";
  return `${label}: ${shown.join(", ")}${more}.${advice ? ` ${advice}` : ""}`;
}

function nameOf(item: Item, named: boolean): string {
  if (typeof item === "string") return item;
  if (item.bib === null) return shorten(item.name);
  return named ? `${item.bib} ${shorten(item.name)}` : item.bib;
}

export function shorten(name: string): string {
  return [...name].slice(0, LONGEST_NAME).join("").trim();
}
