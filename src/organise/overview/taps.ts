import type { ArrivalTimes } from "../../core/rules/arrival-rate.ts";
import { scheduledStart } from "../../core/rules/itinerary.ts";
import { lastTapAt } from "../../core/rules/revisits.ts";
import { isRehearsal } from "../../core/rules/stage.ts";
import { inTurns } from "../../platform/in-turns.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";

export interface Run extends ArrivalTimes {
  all: number[];
  atFinish: number[];
  lastTapAt: number | null;
}

/** A game's arrivals, with those of rehearsals apart. */
export interface Taps {
  /** The earliest start that anyone has. */
  startsAt: number | null;
  played: Run;
  rehearsed: Run;
}

/** As with a survey, all who look at the same results share one. */
const known = new WeakMap<Results, Promise<Taps>>();

export function tapsIn(results: Results, practice: boolean): Promise<Taps> {
  const taps = known.get(results) ?? sortOut(results, practice);
  known.set(results, taps);
  return taps;
}

async function sortOut(results: Results, practice: boolean): Promise<Taps> {
  const occasion = { startsAt: earliestStart(results), practice };
  const played: Run = { all: [], atFinish: [], lastTapAt: null };
  const rehearsed: Run = { all: [], atFinish: [], lastTapAt: null };
  await inTurns(results.cards, ({ visits, itinerary, player }) => {
    // Someone with no start of their own may set out for real long before the others'.
    const live = scheduledStart(itinerary, player) === null ? { ...occasion, startsAt: null } : occasion;
    for (const { arrival, checkpoint } of visits) {
      const run = isRehearsal(arrival, arrival.practice ? occasion : live) ? rehearsed : played;
      run.all.push(arrival.arrivedAt);
      if (checkpoint.kind === "finish") run.atFinish.push(arrival.arrivedAt);
      run.lastTapAt = Math.max(run.lastTapAt ?? -Infinity, lastTapAt(arrival));
    }
  });
  return { startsAt: occasion.startsAt, played: inOrder(played), rehearsed: inOrder(rehearsed) };
}

function inOrder(run: Run): Run {
  // A typed array sorts without calling back for each pair, several times as fast.
  const sorted = (times: number[]): number[] => Array.from(Float64Array.from(times).sort());
  return { ...run, all: sorted(run.all), atFinish: sorted(run.atFinish) };
}

function earliestStart({ game, cards }: Results): number | null {
  const earliest = cards.reduce(
    (least, { itinerary, player }) => Math.min(least, scheduledStart(itinerary, player) ?? Infinity),
    Infinity,
  );
  return earliest === Infinity ? game.startsAt : earliest;
}
