import type { Player } from "../../core/records/games.ts";
import { bibKey, searchTerms } from "../../core/rules/search.ts";
import { findOne, type Reader, type Slice } from "../store/store.ts";

export async function playerByBib(reader: Reader, gameId: string, bib: string): Promise<Player | undefined> {
  const key = bibKey(bib);
  return key === "" ? undefined : findOne(reader, "players", { gameId, bibKey: key });
}

/** In bib order, except that the player whose bib is exactly what was typed comes first. */
export async function searchPlayers(
  reader: Reader,
  gameId: string,
  search: string,
  { offset, limit }: Slice,
): Promise<Player[]> {
  const contains = { field: "searchText", all: searchTerms(search) } as const;
  const exact = await playerByBib(reader, gameId, search);
  if (!exact) return reader.find("players", { gameId }, { orderBy: "sortKey", contains, offset, limit });
  const others = await reader.find(
    "players",
    { gameId },
    { orderBy: "sortKey", contains, limit: offset + limit },
  );
  return [exact, ...others.filter(({ id }) => id !== exact.id)].slice(offset, offset + limit);
}

const MATCHES_OFFERED = 12;

/** Whom someone may mean by a bib or a name. */
export async function playersMatching(reader: Reader, gameId: string, search: string): Promise<Player[]> {
  const exact = await playerByBib(reader, gameId, search);
  return exact ? [exact] : searchPlayers(reader, gameId, search, { offset: 0, limit: MATCHES_OFFERED });
}
