import type { Game, Player } from "../../core/records/games.ts";
import { type Judged, stands } from "../../core/rules/flags.ts";
import { OPEN_LAPS, stopsIn } from "../../core/rules/itinerary.ts";
import { scorecard } from "../../core/rules/scoring.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import type { Reader } from "../../platform/store/store.ts";
import { clueAt } from "../arrivals/visit.ts";

type State = "reached" | "unconfirmed" | "held" | "rejected" | "off_route" | "extra";

export interface Progress {
  route: string | undefined;
  /** Their own start time, or their route's. */
  startsAt: number | null;
  /** Only where they have been: in a hunt, the name of the next place would give it away. */
  stops: { name: string; arrivedAt: number; state: State; clue: string | null }[];
  /** How many count, as in the standings. */
  reached: number;
  /** Null with open laps. */
  total: number | null;
  /** Null unless there are laps. */
  laps: number | null;
}

export async function progressOf(reader: Reader, game: Game, player: Player): Promise<Progress> {
  const arrivals = await reader.find("arrivals", { playerId: player.id });
  const { itinerary, visits, score } = scorecard(await contestOf(reader, game), player, arrivals);
  const { route, laps } = itinerary;
  const stops = visits.map((visit) => ({
    name: visit.checkpoint.name,
    arrivedAt: visit.arrival.arrivedAt,
    state: stateOf(visit),
    clue: stands(visit.arrival) ? clueAt({ ...visit, route }) : null,
  }));
  return {
    route: route?.name,
    startsAt: player.startsAt ?? route?.startsAt ?? null,
    stops,
    reached: score.splits.filter(Boolean).length,
    total: laps === OPEN_LAPS ? null : stopsIn(itinerary, laps),
    laps: laps === 1 ? null : score.laps,
  };
}

function stateOf({ place, extra, arrival }: Judged): State {
  if (place !== null) return "reached";
  if (arrival.ruling === "rejected") return "rejected";
  if (arrival.status !== "confirmed") return "unconfirmed";
  if (extra === null) return "held";
  return extra === "off_route" ? extra : "extra";
}
