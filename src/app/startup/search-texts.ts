import { searchTextOf } from "../../core/rules/players.ts";
import type { Store, Transaction } from "../../platform/store/store.ts";

/** Raise it whenever `searchTextOf` changes. */
const RULES = { id: "search-rules", value: "2" };
const PLAYERS_AT_ONCE = 500;

/** Players who were stored under earlier rules of searching are found by today's. If it is cut short, the next start does it again. */
export async function renewSearchTexts(store: Store): Promise<void> {
  if ((await store.get("settings", RULES.id))?.value === RULES.value) return;
  let after: string | undefined;
  do after = await store.transact((tx) => renewSome(tx, after));
  while (after !== undefined);
}

/** Gives the last id if more may follow. */
async function renewSome(tx: Transaction, after: string | undefined): Promise<string | undefined> {
  const players = await tx.find("players", {}, { after, limit: PLAYERS_AT_ONCE });
  for (const player of players) {
    const searchText = searchTextOf(player);
    if (searchText !== player.searchText) tx.put("players", { ...player, searchText });
  }
  if (players.length === PLAYERS_AT_ONCE) return players.at(-1)?.id;
  tx.put("settings", RULES);
  return undefined;
}
