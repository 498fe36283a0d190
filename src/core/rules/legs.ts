import type { Checkpoint } from "../records/games.ts";
import { lapAt, stopAt } from "./itinerary.ts";
import { partitionPoint } from "./sorted.ts";
import type { Entrant } from "./standings.ts";
import { secondsBetween } from "./time.ts";

/** A stop that scored, and the way to it. */
export interface Leg {
  checkpoint: Checkpoint;
  place: number;
  lap: number;
  arrivedAt: number;
  elapsedSeconds: number;
  legSeconds: number;
  /** The same for all who ran this leg. Null where there is nothing to compare: the start, or after a missed stop. */
  key: string | null;
  /** In a fixed order, they have missed no required stop on the way here. */
  inTheRunning: boolean;
}

/** In the route's order or, where that is free, in the order in which they were run. */
export function legsOf({ itinerary, splits, startedAt }: Entrant): Leg[] {
  const { order, opening } = itinerary;
  const scored = splits.flatMap((split, place) => (split ? { place, arrivedAt: split.arrivedAt } : []));
  if (order === "any") scored.sort((a, b) => a.arrivedAt - b.arrivedAt || a.place - b.place);
  const firstMissed = splits.findIndex((split, place) => !split && stopAt(itinerary, place)?.required);
  const legs: Leg[] = [];
  // The first leg runs from the start of the clock, whenever they signed in.
  let from = { place: opening.length - 1, elapsedSeconds: 0 };
  for (const { place, arrivedAt } of scored) {
    const checkpoint = stopAt(itinerary, place);
    if (!checkpoint) continue;
    const elapsedSeconds = secondsBetween(startedAt ?? arrivedAt, arrivedAt);
    const took = elapsedSeconds - from.elapsedSeconds;
    const isStart = place < opening.length;
    const comparable = !isStart && took >= 0 && (order === "any" || place === from.place + 1);
    const key = comparable ? `${from.place}>${place}` : null;
    legs.push({
      checkpoint,
      place,
      lap: lapAt(itinerary, place),
      arrivedAt,
      elapsedSeconds,
      legSeconds: Math.max(0, took),
      key,
      inTheRunning: order === "fixed" && (firstMissed < 0 || place < firstMissed),
    });
    if (!isStart) from = { place, elapsedSeconds };
  }
  return legs;
}

/** Whether others are placed against them. */
export function competes({ status }: Entrant): boolean {
  return status !== "nc" && status !== "dsq" && status !== "dns";
}

export interface PlacedLeg extends Leg {
  /** Among those who ran the same leg. */
  legPlace: number | null;
  /** Among those who have got as far. Null in any order, where nobody is ahead on the way. */
  placeSoFar: number | null;
}

/** The times of a field on one route, against which a leg can be placed. */
export class Timings {
  readonly #times = new Map<string | number, number[]>();
  readonly #sorted = new Set<readonly number[]>();

  add(entrant: Entrant): void {
    for (const { key, place, inTheRunning, legSeconds, elapsedSeconds } of competes(entrant)
      ? legsOf(entrant)
      : []) {
      if (key !== null) this.#note(key, legSeconds);
      if (inTheRunning) this.#note(place, elapsedSeconds);
    }
  }

  /** Their legs, less the start. Call it once all have been added. */
  placed(entrant: Entrant): PlacedLeg[] {
    const { opening } = entrant.itinerary;
    const counted = competes(entrant);
    return legsOf(entrant)
      .filter(({ place }) => place >= opening.length)
      .map((leg) => ({
        legPlace: counted && leg.key !== null ? this.#placeOf(leg.key, leg.legSeconds) : null,
        placeSoFar: counted && leg.inTheRunning ? this.#placeOf(leg.place, leg.elapsedSeconds) : null,
        ...leg,
      }));
  }

  #note(key: string | number, seconds: number): void {
    const times = this.#times.get(key);
    if (times) times.push(seconds);
    else this.#times.set(key, [seconds]);
  }

  #placeOf(key: string | number, seconds: number): number {
    const times = this.#times.get(key) ?? [];
    if (!this.#sorted.has(times)) this.#sorted.add(times.sort((a, b) => a - b));
    return 1 + partitionPoint(times, (time) => time < seconds);
  }
}

/** The points gathered by each of these times, which is what being ahead means in any order. */
export function pointsBy(entrant: Entrant, seconds: readonly number[]): number[] {
  const legs = legsOf(entrant);
  return seconds.map((time) =>
    legs.reduce((sum, leg) => sum + (leg.elapsedSeconds <= time ? leg.checkpoint.points : 0), 0),
  );
}
