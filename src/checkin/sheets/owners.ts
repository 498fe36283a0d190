import type { Player } from "../../core/records/games.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { bareLetters, bibKey } from "../../core/rules/search.ts";

export type OwnerOf = (words: readonly string[]) => Player | undefined;

/** Finds whose a line is: by its bib, which may have a space in it or follow their name, or by a whole name that only one has. */
export function ownersAmong(players: readonly Player[]): OwnerOf {
  const byBib = new Map(players.map((player) => [player.bibKey, player]));
  let byName: Map<string, Player[]> | undefined;
  // A spreadsheet may have written it as 42.0 or 1,008.
  const withBib = (word: string): Player | undefined =>
    byBib.get(bibKey(word)) ?? byBib.get(bibKey(word.replace(/\.0+$|[,.](?=\d{3}$)/, "")));
  return (words) => {
    const [first = "", second = ""] = words;
    if (/\d/.test(first)) return withBib(first);
    const last = withBib(words.at(-1) ?? "");
    const isNamed = words.slice(0, -1).every((word) => last?.searchText.includes(bareLetters(word)));
    const owner = withBib(first + second) ?? withBib(first) ?? (isNamed ? last : undefined);
    if (owner) return owner;
    byName ??= groupBy(players, ({ name }) => bareLetters(name));
    const [named, namesake] = byName.get(bareLetters(words.join(""))) ?? [];
    return namesake ? undefined : named;
  };
}
