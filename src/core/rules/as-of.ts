import type { Arrival } from "../records/arrivals.ts";
import type { Contest } from "./itinerary.ts";
import { lastTapAt, tapsOf } from "./revisits.ts";
import { type Scorecard, scorecard } from "./scoring.ts";

/** A player's game as it stood at a moment: by the taps made up to then, whenever they were entered. */
export function cardAsOf(contest: Contest, card: Scorecard, at: number): Scorecard {
  const { player, visits, adjustments } = card;
  const withdrewLater = player.withdrawn && (player.withdrawnAt ?? -Infinity) > at;
  if (!withdrewLater && visits.every(({ arrival }) => lastTapAt(arrival) <= at)) return card;
  return scorecard(
    contest,
    withdrewLater ? { ...player, withdrawn: false, withdrawnAt: null } : player,
    visits.flatMap(({ arrival }) => arrivalAsOf(arrival, at) ?? []),
    adjustments,
  );
}

function arrivalAsOf(arrival: Arrival, at: number): Arrival | undefined {
  if (lastTapAt(arrival) <= at) return arrival;
  if (arrival.arrivedAt <= at)
    return { ...arrival, repeats: arrival.repeats.filter(({ arrivedAt }) => arrivedAt <= at) };
  // A repeat can be timed before the tap that made the arrival.
  const [first, ...repeats] = tapsOf(arrival).filter(({ arrivedAt }) => arrivedAt <= at);
  return first && { ...arrival, ...first, repeats };
}
