import type { Checkpoint, Route } from "../../core/records/games.ts";
import { type Contest, type Itinerary, itineraryOf, stopsOfLap } from "../../core/rules/itinerary.ts";
import type { Reader } from "../../platform/store/store.ts";

export interface RouteLine {
  route: Route;
  itinerary: Itinerary;
  /** In the order in which they are run. */
  stops: readonly Checkpoint[];
  players: number;
  lacksFinish: boolean;
}

export async function describeRoutes(reader: Reader, contest: Contest): Promise<RouteLine[]> {
  const hasFinish = contest.course.some(({ kind }) => kind === "finish");
  const lines: RouteLine[] = [];
  for (const route of contest.routes) {
    const itinerary = itineraryOf(contest, route.id);
    const players = await reader.count("players", { gameId: route.gameId, routeId: route.id });
    lines.push({
      route,
      itinerary,
      stops: stopsOfLap(itinerary, 1),
      players,
      lacksFinish: hasFinish && itinerary.line?.kind !== "finish",
    });
  }
  return lines;
}
