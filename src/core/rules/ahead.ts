import type { Checkpoint } from "../records/games.ts";
import { type Itinerary, lapAt, needsOnlyLine, OPEN_LAPS, stopAt, stopsIn, stopsOfLap } from "./itinerary.ts";
import type { Stay } from "./sightings.ts";

/** What lies before a player, by where they have been and not by what has scored. */
export interface Ahead {
  /** What is left of the lap that they are on, or are about to begin. None once they have been all the way. */
  stops: Checkpoint[];
  onLastLap: boolean;
}

/** `started` says that the start is behind them, whether or not they were tapped there. */
export function aheadOf(itinerary: Itinerary, stays: readonly Stay[], started: boolean): Ahead {
  const { opening, line, laps, order, sequence } = itinerary;
  if (!started) return { stops: [...stopsOfLap(itinerary, 1)], onLastLap: laps === 1 };
  // Setting out from the line ends no lap.
  const setOutFromLine = ({ checkpoint, atTheGun }: Stay, n: number): boolean =>
    n === 0 && checkpoint === line && (atTheGun || opening[0] === line);
  const been = stays.flatMap((stay, n) =>
    stay.checkpoint && sequence.has(stay.checkpoint.id) && !setOutFromLine(stay, n) ? stay.checkpoint : [],
  );
  const { stops, lap } = (order === "fixed" ? aheadInOrder : aheadInAnyOrder)(itinerary, been);
  return { stops, onLastLap: lap === laps };
}

interface Left {
  stops: Checkpoint[];
  lap: number;
}

function aheadInAnyOrder(itinerary: Itinerary, been: readonly Checkpoint[]): Left {
  const { lap: stops, laps, line } = itinerary;
  const lineAlone = needsOnlyLine(itinerary);
  const done = new Set<Checkpoint>();
  let [lap, home] = [1, false];
  for (const checkpoint of been) {
    const endsLap = checkpoint === line && (lineAlone || done.size > 0);
    home = endsLap && lap === laps;
    if (checkpoint !== line && stops.includes(checkpoint)) done.add(checkpoint);
    if (!endsLap || home) continue;
    lap++;
    done.clear();
  }
  return { stops: home ? [] : stops.filter((stop) => !done.has(stop)), lap };
}

function aheadInOrder(itinerary: Itinerary, been: readonly Checkpoint[]): Left {
  let passed = itinerary.opening.length - 1;
  for (const checkpoint of been) passed = placeAfter(itinerary, passed, checkpoint);
  const lap = lapAfter(itinerary, passed);
  const stops = stopsOfLap(itinerary, lap);
  return { stops: stops.slice(passed + 1 - (stopsIn(itinerary, lap) - stops.length)), lap };
}

function lapAfter(itinerary: Itinerary, passed: number): number {
  return Math.min(
    lapAt(itinerary, passed + 1) || 1,
    itinerary.laps === OPEN_LAPS ? Infinity : itinerary.laps,
  );
}

/** The checkpoint's next turn in this lap, or else its last. */
function placeAfter(itinerary: Itinerary, passed: number, checkpoint: Checkpoint): number {
  const { opening, line } = itinerary;
  const lap = lapAfter(itinerary, passed);
  const until = stopsIn(itinerary, lap);
  const justLeft = passed < opening.length || stopAt(itinerary, passed) === line;
  for (let place = passed + 1; place < until; place++) {
    const stop = stopAt(itinerary, place);
    if (stop === checkpoint) return place;
    // At the line with no control since they left it, the tap is a stray.
    if (checkpoint === line && justLeft && stop?.required) return passed;
  }
  const from = until - stopsOfLap(itinerary, lap).length;
  for (let place = passed; place >= from; place--) if (stopAt(itinerary, place) === checkpoint) return place;
  return passed;
}
