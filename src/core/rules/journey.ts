import type { Checkpoint } from "../records/games.ts";
import { type Ahead, aheadOf } from "./ahead.ts";
import type { Scorecard } from "./scoring.ts";
import { isCredible, type Stay, staysOf } from "./sightings.ts";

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

/** Where a player has been and has yet to go, by every tap, whether it scores or not. */
export interface Journey {
  passages: Passage[];
  last: Stay | undefined;
  ahead: Ahead;
}

/** A scorecard never changes, and most outlast many surveys. */
const known = new WeakMap<Scorecard, Journey>();

export function journeyOf(card: Scorecard): Journey {
  const found = known.get(card);
  if (found) return found;
  const stays = staysOf(card);
  const passages: Passage[] = [];
  let last: Stay | undefined;
  for (const stay of stays) {
    const { checkpoint: to, from: endedAt } = stay;
    if (last && to && endedAt > last.until) {
      const from = last.checkpoint;
      const turn = (passages.findLast((each) => each.from === from && each.to === to)?.turn ?? -1) + 1;
      passages.push({ card, from, to, turn, endedAt, logTime: Math.log(endedAt - last.until) });
    }
    last = stay;
  }
  const journey = { passages, last, ahead: aheadOf(card.itinerary, stays, card.visits.some(isCredible)) };
  known.set(card, journey);
  return journey;
}

/** Every checkpoint that they may yet come to, in this lap or a later one. */
export function stillToPass(card: Scorecard): Set<Checkpoint> {
  const { lap } = card.itinerary;
  const { stops, onLastLap } = journeyOf(card).ahead;
  // Whoever is out has still to come to the end, wherever they have been.
  return new Set([...stops, ...(onLastLap ? lap.slice(-1) : lap)]);
}
