import type { Checkpoint } from "../records/games.ts";
import { isSound, type Judged } from "./flags.ts";
import { type Itinerary, OPEN_LAPS } from "./itinerary.ts";
import { bestMatch } from "./matching.ts";

/** The visit that ends the lap with this number, among those that the laps before it have left. */
export function endOfLap(
  itinerary: Itinerary,
  number: number,
  visits: readonly Judged[],
): Judged | undefined {
  const { line, lap, laps } = itinerary;
  const onTheWay = lap.slice(0, -1);
  const crossings = visits.filter(
    (visit) => visit.checkpoint === line && (isSound(visit) || !visit.flags.includes("early")),
  );
  const passesThrough = onTheWay.some((stop) => stop === line);
  const open = laps === OPEN_LAPS;

  // Where coming to the line need not be the end, a lap goes on until it is whole.
  const whole = open || passesThrough ? endOfWholeLap(itinerary, visits) : undefined;
  if (whole || (open && number > 1)) return whole;
  if (passesThrough) return bestMatch(lap, visits.filter(isSound)).at(-1);

  // Someone who has been nowhere has not been round, if enough crossings follow to make up their laps.
  const setOut = onTheWay.some(({ required }) => required)
    ? visits.findIndex(({ checkpoint }) => onTheWay.includes(checkpoint))
    : 0;
  const idle =
    setOut < 0
      ? crossings.length
      : visits.slice(0, setOut).filter((visit) => crossings.includes(visit)).length;
  const toSpare = open ? Infinity : crossings.length - (laps - number + 1);
  return crossings[Math.max(0, Math.min(idle, toSpare))];
}

/** The first visit to the line by which they have been to every required stop. */
function endOfWholeLap({ lap, order }: Itinerary, visits: readonly Judged[]): Judged | undefined {
  const used = new Set<Judged>();
  let doneAt = -Infinity;
  function reach(stop: Checkpoint, since: number): Judged | undefined {
    const visit = visits.find(
      (each) =>
        each.checkpoint === stop && each.arrival.arrivedAt >= since && isSound(each) && !used.has(each),
    );
    if (visit) used.add(visit);
    doneAt = Math.max(doneAt, visit?.arrival.arrivedAt ?? Infinity);
    return visit;
  }
  for (const stop of lap.slice(0, -1)) if (stop.required) reach(stop, order === "fixed" ? doneAt : -Infinity);
  const line = lap.at(-1);
  return line && reach(line, doneAt);
}
