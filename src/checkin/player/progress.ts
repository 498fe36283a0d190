import { type Judged, stands } from "../../core/rules/flags.ts";
import { OPEN_LAPS, stopsIn } from "../../core/rules/itinerary.ts";
import { owesAnswer } from "../../core/rules/posts.ts";
import type { Scorecard } from "../../core/rules/scoring.ts";
import { clueAt } from "../arrivals/visit.ts";

type State = "reached" | "unconfirmed" | "unanswered" | "held" | "rejected" | "off_route" | "extra";

export interface Stop {
  name: string;
  arrivedAt: number;
  state: State;
  clue: string | null;
}

export interface Progress {
  route: string | undefined;
  /** Their own start time, or their route's. */
  startsAt: number | null;
  /** Only where they have been: in a hunt, the name of the next place would give it away. */
  stops: Stop[];
  /** How many count, as in the standings. */
  reached: number;
  /** Null with open laps. */
  total: number | null;
  /** Null unless there are laps. */
  laps: number | null;
}

export function progressOf({ player, itinerary, visits, score }: Scorecard): Progress {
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

function stateOf({ place, extra, checkpoint, arrival }: Judged): State {
  if (place !== null) return "reached";
  if (arrival.ruling === "rejected") return "rejected";
  if (arrival.status !== "confirmed") return "unconfirmed";
  if (extra === null) return owesAnswer(checkpoint, arrival) ? "unanswered" : "held";
  return extra === "off_route" ? extra : "extra";
}
