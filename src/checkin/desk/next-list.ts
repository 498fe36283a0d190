import type { Player } from "../../core/records/games.ts";
import { awaitsCode } from "../../core/rules/turns.ts";
import type { Reader, Slice } from "../../platform/store/store.ts";
import { type Due, isExpected } from "./due.ts";
import type { Lineup } from "./lineups.ts";
import { arrivalsByPlayer, expectedAt, inLane, onRoutes, playersWith } from "./list.ts";

/**
 * Those waiting for a code, then those due soonest, then those who have been, the latest first, and then the rest.
 * It is the order that `orderOf` gives, found without reading everyone.
 */
export async function nextAt(
  reader: Reader,
  due: Due,
  lineup: Lineup | undefined,
  now: number,
  { offset, limit }: Slice,
): Promise<Player[]> {
  const first = { offset: 0, limit: offset + limit };
  const troubled = await inLane(reader, due, "attention", { ...first, descending: true });
  const waiting = [
    ...(await inLane(reader, due, "waiting", first)),
    ...troubled.filter((each) => awaitsCode(each, now)),
  ];
  const parts = [
    () =>
      playersWith(
        reader,
        waiting.sort((a, b) => a.arrivedAt - b.arrivedAt).map(({ playerId }) => playerId),
      ),
    () => (lineup ? stillComing(reader, due, lineup, first.limit) : expectedAt(reader, due, first)),
    async () => {
      const through = await inLane(reader, due, "confirmed", { ...first, descending: true });
      return playersWith(
        reader,
        [...troubled, ...through].map(({ playerId }) => playerId),
      );
    },
    () => onRoutes(reader, due, first),
  ];
  const found = new Map<string, Player>();
  for (const part of parts) {
    if (found.size >= first.limit) break;
    for (const player of await part()) found.set(player.id, player);
  }
  return [...found.values()].slice(offset, offset + limit);
}

/** A large game's lineup is a little behind, so some of those on it have come by now. */
async function stillComing(reader: Reader, due: Due, lineup: Lineup, limit: number): Promise<Player[]> {
  const coming: Player[] = [];
  const ids = lineup.keys();
  for (let read = 0; read < lineup.size && coming.length < limit; read += limit) {
    const players = await playersWith(
      reader,
      Array.from({ length: limit }, () => ids.next().value ?? []).flat(),
    );
    const arrived = await arrivalsByPlayer(reader, due.checkpoint.id, players);
    for (const player of players) {
      const latest = arrived.get(player.id);
      if (isExpected(due, player, latest) && (latest?.visitNumber ?? 0) === lineup.get(player.id)?.visits)
        coming.push(player);
    }
  }
  return coming;
}
