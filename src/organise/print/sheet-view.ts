import type { Checkpoint, Player } from "../../core/records/games.ts";
import { type Contest, itineraryOf, visitsDue } from "../../core/rules/itinerary.ts";

/** More would leave no room to write in. */
const MOST_TIMES = 6;

export interface PaperSheet {
  checkpoint: Checkpoint;
  /** Those whose route passes it. */
  players: Player[];
  /** How many times there is room for beside each name. */
  times: number;
}

export function sheetFor(contest: Contest, checkpoint: Checkpoint, everyone: readonly Player[]): PaperSheet {
  const routeIds = new Set(everyone.map(({ routeId }) => routeId));
  const due = new Map([...routeIds].map((id) => [id, visitsDue(itineraryOf(contest, id), checkpoint.id)]));
  const players = everyone.filter(({ routeId }) => due.get(routeId) !== 0);
  return { checkpoint, players, times: Math.min(MOST_TIMES, Math.max(1, ...due.values())) };
}
