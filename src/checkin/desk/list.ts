import type { Arrival } from "../../core/records/arrivals.ts";
import type { Player } from "../../core/records/games.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import { searchPlayers } from "../../platform/look-ups/find-players.ts";
import type { Reader, Slice } from "../../platform/store/store.ts";

export const FILTERS = ["expected", "waiting", "confirmed", "attention"] as const;
export type Filter = (typeof FILTERS)[number];
export type Counts = Record<Filter | "all", number>;

/** Which players the marshal has asked for. A search looks among everyone, whatever the filter. */
export interface Selection {
  q: string;
  team: string;
  filter?: Filter;
}

export async function countsAt(reader: Reader, { game, checkpoint }: Desk): Promise<Counts> {
  const checkpointId = checkpoint.id;
  const all = await reader.count("players", { gameId: game.id });
  const waiting = await reader.count("arrivals", { checkpointId, lane: "waiting" });
  const confirmed = await reader.count("arrivals", { checkpointId, lane: "confirmed" });
  const attention = await reader.count("arrivals", { checkpointId, lane: "attention" });
  const withdrawn = await reader.find("players", { gameId: game.id, withdrawn: true });
  const notComing = withdrawn.length - (await arrivalsByPlayer(reader, checkpointId, withdrawn)).size;
  return { all, waiting, confirmed, attention, expected: all - waiting - confirmed - attention - notComing };
}

export async function playersAt(
  reader: Reader,
  desk: Desk,
  { q, team, filter }: Selection,
  slice: Slice,
): Promise<Player[]> {
  const gameId = desk.game.id;
  if (team !== "") return reader.find("players", { gameId, teamKey: team }, { ...slice, orderBy: "sortKey" });
  if (q !== "" || filter === undefined) return searchPlayers(reader, gameId, q, slice);
  if (filter === "expected") return expectedAt(reader, desk, slice);
  // Whoever has waited longest comes first; among the confirmed, whoever came last.
  const order = { orderBy: "arrivedAt", descending: filter === "confirmed" } as const;
  const arrivals = await reader.find(
    "arrivals",
    { checkpointId: desk.checkpoint.id, lane: filter },
    { ...slice, ...order },
  );
  const players = await reader.find("players", { id: arrivals.map(({ playerId }) => playerId) });
  return arrivals.flatMap(({ playerId }) => players.find(({ id }) => id === playerId) ?? []);
}

/** Walks the roster in growing strides, so that it reads little while most are still to come. */
export async function expectedAt(
  reader: Reader,
  { game, checkpoint }: Desk,
  { offset, limit }: Slice,
): Promise<Player[]> {
  let expected: Player[] = [];
  for (let read = 0, stride = 2 * limit; expected.length < offset + limit; read += stride, stride *= 4) {
    const players = await reader.find(
      "players",
      { gameId: game.id },
      { orderBy: "sortKey", offset: read, limit: stride },
    );
    const arrived = await arrivalsByPlayer(reader, checkpoint.id, players);
    expected = expected.concat(players.filter(({ id, withdrawn }) => !withdrawn && !arrived.has(id)));
    if (players.length < stride) break;
  }
  return expected.slice(offset, offset + limit);
}

export async function arrivalsByPlayer(
  reader: Reader,
  checkpointId: string,
  players: readonly Player[],
): Promise<Map<string, Arrival>> {
  const arrivals =
    players.length > 0
      ? await reader.find("arrivals", { checkpointId, playerId: players.map(({ id }) => id) })
      : [];
  return new Map(arrivals.map((arrival) => [arrival.playerId, arrival]));
}
