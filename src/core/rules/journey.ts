import type { Checkpoint } from "../records/games.ts";
import { isTrusted } from "./ahead.ts";
import { scheduledStart } from "./itinerary.ts";
import { tapsOf } from "./revisits.ts";
import type { Scorecard } from "./scoring.ts";
import { SECOND } from "./time.ts";

/** A spell at one place, from the first tap there to the last. */
interface Stay {
  /** Undefined for a start that has no checkpoint. */
  checkpoint: Checkpoint | undefined;
  from: number;
  until: number;
}

/** One player's going from one place to the next. */
export interface Passage {
  card: Scorecard;
  from: Checkpoint | undefined;
  to: Checkpoint;
  /** How often they had gone this way before. */
  turn: number;
  endedAt: number;
  /** The logarithm of the milliseconds that it took. */
  logTime: number;
}

/** Where a player has been since their start, by every tap, whether it scores or not. */
export interface Journey {
  passages: Passage[];
  last: Stay | undefined;
}

/** A scorecard never changes, and most outlast many surveys. */
const known = new WeakMap<Scorecard, Journey>();

export function journeyOf(card: Scorecard): Journey {
  const found = known.get(card);
  if (found) return found;
  const passages: Passage[] = [];
  let last: Stay | undefined;
  for (const stay of staysOf(card)) {
    const { checkpoint: to, from: endedAt } = stay;
    if (last && to && endedAt > last.until) {
      const from = last.checkpoint;
      const turn = (passages.findLast((each) => each.from === from && each.to === to)?.turn ?? -1) + 1;
      passages.push({ card, from, to, turn, endedAt, logTime: Math.log(endedAt - last.until) });
    }
    last = stay;
  }
  const journey = { passages, last };
  known.set(card, journey);
  return journey;
}

function staysOf({ player, itinerary, visits }: Scorecard): Stay[] {
  const { opening, lap } = itinerary;
  const taps: Stay[] = [];
  for (const visit of visits) {
    if (!isTrusted(visit)) continue;
    const { checkpoint, arrival } = visit;
    for (const { arrivedAt } of arrival.repeats.length > 0 ? tapsOf(arrival) : [arrival])
      taps.push({ checkpoint, from: arrivedAt, until: arrivedAt });
  }
  taps.sort((a, b) => a.from - b.from);

  const gun = scheduledStart(itinerary, player);
  const waitedAt = taps.findLast(({ from }) => from <= (gun ?? -Infinity))?.checkpoint ?? opening[0];
  const stays: Stay[] = gun === null ? [] : [{ checkpoint: waitedAt, from: gun, until: gun }];
  // Where a lap has only its line, coming back to the same place is the leg.
  const staysApartMs = lap.length === 1 ? (itinerary.revisitSeconds ?? Infinity) * SECOND : Infinity;
  for (const tap of taps) {
    if (tap.from <= (gun ?? -Infinity)) continue;
    const last = stays.at(-1);
    if (last && last.checkpoint === tap.checkpoint && tap.from - last.until < staysApartMs)
      last.until = tap.from;
    else stays.push(tap);
  }
  return stays;
}
