import type { Arrival } from "../../core/records/arrivals.ts";
import type { Player } from "../../core/records/games.ts";
import { byId, groupBy } from "../../core/rules/groups.ts";
import { searchPlayers } from "../../platform/look-ups/find-players.ts";
import type { Query, Reader, Slice } from "../../platform/store/store.ts";
import { type Due, isExpected, owesVisit } from "./due.ts";

export const FILTERS = ["all", "expected", "waiting", "confirmed", "attention"] as const;
export type Filter = (typeof FILTERS)[number];
export type Counts = Record<Filter, number>;

/** Which players the marshal has asked for. A search looks among everyone, whatever the filter. */
export interface Selection {
  q: string;
  team: string;
  filter: Filter;
}

/** Players, by their latest visit. One who is due again is counted as expected too. */
export async function countsAt(reader: Reader, due: Due): Promise<Counts> {
  const [gameId, checkpointId] = [due.game.id, due.checkpoint.id];
  const countIn = (lane: Arrival["lane"]): Promise<number> =>
    reader.count("arrivals", { checkpointId, lane, superseded: false });
  const all = await reader.count("players", { gameId, routeId: due.passing });
  const withdrawn = await reader.find("players", { gameId, withdrawn: true });
  const theirs = await arrivalsByPlayer(reader, checkpointId, withdrawn);
  const notComing = withdrawn.filter((player) => owesVisit(due, player, theirs.get(player.id))).length;
  return {
    all,
    waiting: await countIn("waiting"),
    confirmed: await countIn("confirmed"),
    attention: await countIn("attention"),
    expected: all - (await countThrough(reader, due)) - notComing,
  };
}

/** How many have made every visit that their route asks for. */
async function countThrough(reader: Reader, { checkpoint, visits }: Due): Promise<number> {
  let through = 0;
  for (const [visitNumber, routeId] of groupBy(visits.keys(), (id) => visits.get(id) ?? 0))
    if (visitNumber > 0 && visitNumber < Infinity)
      through += await reader.count("arrivals", { checkpointId: checkpoint.id, routeId, visitNumber });
  return through;
}

export async function playersAt(
  reader: Reader,
  due: Due,
  { q, team, filter }: Selection,
  slice: Slice,
): Promise<Player[]> {
  const gameId = due.game.id;
  if (team !== "") return reader.find("players", { gameId, teamKey: team }, { ...slice, orderBy: "sortKey" });
  if (q !== "") return searchPlayers(reader, gameId, q, slice);
  if (filter === "all") return onRoutes(reader, due, slice);
  if (filter === "expected") return expectedAt(reader, due, slice);
  // Whoever has waited longest comes first; among the confirmed, whoever came last.
  const arrivals = await inLane(reader, due, filter, { ...slice, descending: filter === "confirmed" });
  return playersWith(
    reader,
    arrivals.map(({ playerId }) => playerId),
  );
}

/** Players' latest visits, in order of time. */
export function inLane(
  reader: Reader,
  { checkpoint }: Due,
  lane: Arrival["lane"],
  query: Query<Arrival>,
): Promise<Arrival[]> {
  return reader.find(
    "arrivals",
    { checkpointId: checkpoint.id, lane, superseded: false },
    { ...query, orderBy: "arrivedAt" },
  );
}

/** In the order given. */
export async function playersWith(reader: Reader, ids: readonly string[]): Promise<Player[]> {
  const players = byId(ids.length > 0 ? await reader.find("players", { id: ids }) : []);
  return ids.flatMap((id) => players.get(id) ?? []);
}

export function onRoutes(reader: Reader, { game, passing }: Due, slice: Slice): Promise<Player[]> {
  return reader.find("players", { gameId: game.id, routeId: passing }, { ...slice, orderBy: "sortKey" });
}

/** Walks the roster in growing strides, so that it reads little while most are still to come. */
export async function expectedAt(reader: Reader, due: Due, { offset, limit }: Slice): Promise<Player[]> {
  let expected: Player[] = [];
  for (let read = 0, stride = 2 * limit; expected.length < offset + limit; read += stride, stride *= 4) {
    const players = await onRoutes(reader, due, { offset: read, limit: stride });
    const arrived = await arrivalsByPlayer(reader, due.checkpoint.id, players);
    expected = expected.concat(players.filter((player) => isExpected(due, player, arrived.get(player.id))));
    if (players.length < stride) break;
  }
  return expected.slice(offset, offset + limit);
}

/** The latest visit of each. */
export async function arrivalsByPlayer(
  reader: Reader,
  checkpointId: string,
  players: readonly Player[],
): Promise<Map<string, Arrival>> {
  const arrivals =
    players.length > 0
      ? await reader.find("arrivals", {
          checkpointId,
          playerId: players.map(({ id }) => id),
          superseded: false,
        })
      : [];
  return new Map(arrivals.map((arrival) => [arrival.playerId, arrival]));
}
