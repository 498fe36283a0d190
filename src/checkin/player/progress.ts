import type { Game, Player } from "../../core/records/games.ts";
import { type Judged, judge, stands } from "../../core/rules/flags.ts";
import { courseOf } from "../../platform/look-ups/course.ts";
import type { Reader } from "../../platform/store/store.ts";

type State = "reached" | "unconfirmed" | "held" | "rejected";

export interface Progress {
  /** Only where they have been: in a hunt, the name of the next place would give it away. */
  stops: { name: string; arrivedAt: number; state: State; clue: string | null }[];
  /** How many count, as in the standings. */
  reached: number;
  total: number;
}

export async function progressOf(reader: Reader, game: Game, player: Player): Promise<Progress> {
  const course = await courseOf(reader, game.id);
  const stops = judge({ game, course }, await reader.find("arrivals", { playerId: player.id }))
    .filter((stop) => stop !== undefined)
    .map((stop) => ({
      name: stop.checkpoint.name,
      arrivedAt: stop.arrival.arrivedAt,
      state: stateOf(stop),
      clue: stands(stop.arrival) ? stop.checkpoint.clue : null,
    }))
    .sort((a, b) => a.arrivedAt - b.arrivedAt);
  return { stops, reached: stops.filter(({ state }) => state === "reached").length, total: course.length };
}

function stateOf({ scores, arrival }: Judged): State {
  if (scores) return "reached";
  if (arrival.ruling === "rejected") return "rejected";
  return arrival.status === "confirmed" ? "held" : "unconfirmed";
}
