import type { Player, Route } from "../../core/records/games.ts";
import { type Contest, itineraryOf, scheduledStart } from "../../core/rules/itinerary.ts";
import type { Reader } from "../../platform/store/store.ts";

export interface Starter {
  player: Player;
  route: Route | undefined;
  /** Their own, else their route's, else the game's. */
  startsAt: number | null;
}

/** By start time, then by bib. Those with no time come last. */
export async function startList(reader: Reader, contest: Contest): Promise<Starter[]> {
  const players = await reader.find("players", { gameId: contest.game.id }, { orderBy: "sortKey" });
  const starters = players.map((player) => {
    const itinerary = itineraryOf(contest, player.routeId);
    return { player, route: itinerary.route, startsAt: scheduledStart(itinerary, player) };
  });
  const time = ({ startsAt }: Starter): number => startsAt ?? Number.MAX_SAFE_INTEGER;
  return starters.sort((a, b) => time(a) - time(b));
}
