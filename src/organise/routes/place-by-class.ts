import type { Player, Route } from "../../core/records/games.ts";
import { routeChooser } from "../../core/rules/routes.ts";
import type { Reader } from "../../platform/store/store.ts";
import type { Work } from "../../platform/work.ts";
import { withArrivalsAtHand } from "../players/read-ahead.ts";
import { changePlayer } from "../players/save-player.ts";

export interface Placing {
  player: Player;
  routeId: string;
}

/** The players who have no route, and whose class one of these names. */
export async function placingsBy(reader: Reader, routes: readonly Route[]): Promise<Placing[]> {
  const gameId = routes.find(({ classes }) => classes.length > 0)?.gameId;
  if (gameId === undefined) return [];
  const routeFor = routeChooser(routes);
  return (await reader.find("players", { gameId, routeId: null })).flatMap((player) => {
    const routeId = routeFor(player);
    return routeId === null ? [] : { player, routeId };
  });
}

export async function place({ tx, now }: Work, placings: readonly Placing[]): Promise<void> {
  const ready = await withArrivalsAtHand(
    tx,
    placings.map(({ player }) => player),
  );
  for (const { player, routeId } of placings) await changePlayer(ready, player, { ...player, routeId }, now);
}
