import type { Checkpoint, Game, Player, Route } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import type { Reader, Transaction } from "../store/store.ts";

export function courseOf(reader: Reader, gameId: string): Promise<Checkpoint[]> {
  return reader.find("checkpoints", { gameId }, { orderBy: "position" });
}

/** In order of entry. */
export function routesOf(reader: Reader, gameId: string): Promise<Route[]> {
  return reader.find("routes", { gameId });
}

export async function routeOf(reader: Reader, { routeId }: Player): Promise<Route | undefined> {
  return routeId === null ? undefined : reader.get("routes", routeId);
}

export async function contestOf(reader: Reader, game: Game): Promise<Contest> {
  return { game, course: await courseOf(reader, game.id), routes: await routesOf(reader, game.id) };
}

/** Stores this as the course's order, with positions from 0 and no gaps. */
export function renumber(tx: Transaction, course: readonly Checkpoint[]): void {
  for (const [position, checkpoint] of course.entries())
    if (checkpoint.position !== position) tx.put("checkpoints", { ...checkpoint, position });
}
