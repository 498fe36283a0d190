import { quantilesOf } from "./sorted.ts";

// Times here are logarithms, so that twice as slow is the same step on any leg.
// docs/safety.md gives the method, and docs/performance.md what it achieves.

/** One player's time over a leg. */
export interface Sample {
  logTime: number;
  /** How much slower than the field they had been until then. 0 on their first leg. */
  pace: number;
}

export interface Range {
  earliest: number;
  likely: number;
  latest: number;
}

/** The spread that is assumed until a leg shows its own, with a pace to go on and without. */
const USUAL_SPREAD = { paced: 0.2, unpaced: 0.27 };
/** The assumption weighs as much as this many players. */
const ASSUMED_SAMPLES = 3;
/** Delays have a longer tail than a leg's spread shows, so part of the margin is fixed. */
const MARGIN = { fixed: 0.21, spreads: 1.1 };
/** The larger, the more evidence it takes to believe that time on a leg is not in proportion to pace. */
const FAITH_IN_PACE = 0.8;
/** So that one player who got lost does not tilt the rest. */
const MOST_PULL = 0.5;

export function within(value: number, reach: number, middle = 0): number {
  return Math.max(middle - reach, Math.min(middle + reach, value));
}

/** Gives how many milliseconds a leg should take at any pace. */
export function estimateLeg(samples: readonly Sample[], paced: boolean): (pace: number) => Range {
  const slope = paced ? slopeOf(samples) : 0;
  const quantile = quantilesOf(samples.map(({ logTime, pace }) => logTime - slope * pace));
  const middle = quantile(0.5);
  const n = samples.length;
  const assumed = paced ? USUAL_SPREAD.paced : USUAL_SPREAD.unpaced;
  const marginFor = (seen: number): number => {
    const variance = (n * seen ** 2 + ASSUMED_SAMPLES * assumed ** 2) / (n + ASSUMED_SAMPLES);
    return MARGIN.fixed + MARGIN.spreads * Math.sqrt(variance * (1 + 1 / n));
  };
  // Each side has its own spread: it is far easier to lose time than to gain it.
  const [sooner, later] = [marginFor(middle - quantile(0.16)), marginFor(quantile(0.84) - middle)];
  return (pace) => {
    const likely = middle + slope * pace;
    return {
      earliest: Math.exp(likely - sooner),
      likely: Math.exp(likely),
      latest: Math.exp(likely + later),
    };
  };
}

/** How much of a player's pace shows on this leg: 1 is all of it. A ridge regression, drawn towards 1. */
function slopeOf(samples: readonly Sample[]): number {
  const meanPace = samples.reduce((sum, { pace }) => sum + pace, 0) / samples.length;
  const middle = quantilesOf(samples.map(({ logTime, pace }) => logTime - pace))(0.5);
  let [pull, weight] = [0, FAITH_IN_PACE];
  for (const { logTime, pace } of samples) {
    pull += (pace - meanPace) * within(logTime - pace - middle, MOST_PULL);
    weight += (pace - meanPace) ** 2;
  }
  return within(1 + pull / weight, 1, 1);
}
