import { err, ok, type Result } from "neverthrow";
import { bibKey } from "./search.ts";

/** A stretch between these is never one bib with its neighbour. */
const SEPARATOR = /[,;&+\n]|\sand\s|(?=#)/i;
const END_PUNCTUATION = /^[("'“‘]+|[.!)"'”’]+$/g;

interface Word {
  text: string;
  /** Written with a #, which says that it is a bib whatever it looks like. */
  marked: boolean;
}

export interface BibList<P> {
  found: P[];
  /** As they were typed. */
  unknown: string[];
}

export type BibDoubt = { doubt: "not_a_list" } | { doubt: "one_or_two"; first: string; second: string };

function stretchesOf(list: string): Word[][] {
  return list.split(SEPARATOR).map((stretch) =>
    stretch
      .replace("#", " ")
      .split(/\s+/)
      .map((word) => word.replace(END_PUNCTUATION, ""))
      .filter((text) => text !== "")
      .map((text, n) => ({ text, marked: n === 0 && stretch.startsWith("#") })),
  );
}

/** The key of every bib that the list could mean, so that one look-up finds them all. */
export function possibleBibKeys(list: string): string[] {
  const keys = stretchesOf(list).flatMap((words) =>
    words.flatMap(({ text }, n) => [bibKey(text), bibKey(text + (words[n + 1]?.text ?? ""))]),
  );
  return [...new Set(keys)];
}

/** Reads a list against the roster. One ordinary word makes it a sentence, so "back in 10" taps nobody. */
export function readBibList<P extends { bib: string | null }>(
  list: string,
  roster: readonly P[],
): Result<BibList<P>, BibDoubt> {
  const byKey = new Map(roster.map((player) => [bibKey(player.bib ?? ""), player]));
  const found = new Set<P>();
  const unknown = new Set<string>();
  for (const words of stretchesOf(list)) {
    for (let word = words.shift(); word; word = words.shift()) {
      const next = words[0]?.text;
      const alone = byKey.get(bibKey(word.text));
      const joined = next === undefined ? undefined : byKey.get(bibKey(word.text + next));
      if (next !== undefined && joined && isWrittenApart(joined.bib ?? "", word.text)) {
        if (alone && byKey.has(bibKey(next)))
          return err({ doubt: "one_or_two", first: word.text, second: next });
        found.add(joined);
        words.shift();
      } else if (alone) found.add(alone);
      else if (word.marked || /\d/.test(word.text)) unknown.add(word.text);
      else return err({ doubt: "not_a_list" });
    }
  }
  if (found.size + unknown.size === 0) return err({ doubt: "not_a_list" });
  return ok({ found: [...found], unknown: [...unknown] });
}

/** "A 12" may be bib A12, but "1 2" is bib 12 only if the roster writes it with that space. */
function isWrittenApart(bib: string, firstWord: string): boolean {
  return (
    !/\d/.test(firstWord) || (bib.includes(" ") && bibKey(bib.split(" ")[0] ?? "") === bibKey(firstWord))
  );
}
