import { PLAYER_STATUSES, type Player } from "../../core/records/games.ts";
import { groupKey } from "../../core/rules/players.ts";
import { searchTerms } from "../../core/rules/search.ts";
import { playerByBib } from "../../platform/look-ups/find-players.ts";
import type { Query, Reader, Slice, Where } from "../../platform/store/store.ts";

export const FILTER_STATUSES = [...PLAYER_STATUSES, "withdrawn"] as const;
export const LACKS = ["phone", "route", "bib"] as const;

/** A player matches if all of it holds. What is empty or left out does not narrow it. */
export interface PlayerFilter {
  ids?: readonly string[];
  q?: string;
  /** An id. */
  route?: string;
  class?: string;
  team?: string;
  club?: string;
  status?: (typeof FILTER_STATUSES)[number];
  without?: (typeof LACKS)[number];
}

/** In bib order, except that the player whose bib is exactly what was searched for comes first. */
export async function allMatching(reader: Reader, gameId: string, filter: PlayerFilter): Promise<Player[]> {
  const { q = "", club } = filter;
  const where = conditionOf(gameId, filter);
  const contains = { field: "searchText", all: searchTerms(q) } as const;
  const found = await reader.find("players", where, { orderBy: "sortKey", contains });
  const owner = await playerByBib(reader, gameId, q);
  const exact = owner ? await reader.find("players", { ...where, bibKey: owner.bibKey }) : [];
  const players = [...exact, ...found.filter(({ id }) => id !== owner?.id)];
  return club ? inClub(players, club) : players;
}

export interface Matches {
  count: number;
  slice(slice: Slice): Promise<Player[]>;
}

/** For a list in pages, in the order of `allMatching`. */
export async function matchesOf(reader: Reader, gameId: string, filter: PlayerFilter): Promise<Matches> {
  if (needsReading(filter)) {
    const all = await allMatching(reader, gameId, filter);
    return { count: all.length, slice: async ({ offset, limit }) => all.slice(offset, offset + limit) };
  }
  const where = conditionOf(gameId, filter);
  return {
    count: await reader.count("players", where),
    slice: ({ offset, limit }) => reader.find("players", where, { orderBy: "sortKey", offset, limit }),
  };
}

export async function matchingByEntry(
  reader: Reader,
  gameId: string,
  filter: PlayerFilter,
  { after, limit }: Pick<Query<Player>, "after" | "limit">,
): Promise<Player[]> {
  if (!needsReading(filter)) return reader.find("players", conditionOf(gameId, filter), { after, limit });
  const later = (await allMatching(reader, gameId, filter)).filter(({ id }) => id > (after ?? ""));
  return later.sort((a, b) => (a.id < b.id ? -1 : 1)).slice(0, limit);
}

/** A store cannot count the results of a search, and has no key for a club. */
function needsReading({ q, club }: PlayerFilter): boolean {
  return Boolean(q || club);
}

function conditionOf(gameId: string, filter: PlayerFilter): Where<Player> {
  const { ids, route, status, without } = filter;
  const where: Where<Player> = { gameId, id: ids };
  if (route) where.routeId = route;
  if (filter.class) where.classKey = groupKey(filter.class);
  if (filter.team) where.teamKey = groupKey(filter.team);
  if (status === "withdrawn") where.withdrawn = true;
  else where.status = status;
  if (without === "phone") where.phone = null;
  if (without === "bib") where.bib = null;
  // Nobody is both on a route and without one.
  if (without === "route") where.routeId = route ? [] : null;
  return where;
}

function inClub(players: readonly Player[], name: string): Player[] {
  const key = groupKey(name);
  const spellings = [...new Set(players.map(({ club }) => club))];
  const same = new Set(spellings.filter((club) => club !== null && groupKey(club) === key));
  return players.filter(({ club }) => same.has(club));
}
