// Simulated fields, and the trial of a way of predicting arrivals on one. The benchmark and a test share them.

import { cardAsOf } from "../../src/core/rules/as-of.ts";
import { Forecast } from "../../src/core/rules/forecast.ts";
import { scorecard } from "../../src/core/rules/scoring.ts";
import { quantilesOf } from "../../src/core/rules/sorted.ts";
import { whereabouts } from "../../src/core/rules/whereabouts.ts";
import { newCheckpoint, newGame } from "../../src/organise/games/defaults.ts";
import { newPlayer } from "../../src/platform/new-player.ts";
import { chanceFor } from "../app/faults/chance.ts";
import { confirmedArrival } from "./seed.ts";

const MINUTE = 60_000;

/** `pace`, `drift` and `noise` are spreads of logarithms: between players, from leg to leg, and on one leg alone. */
export const FIELDS = {
  "Night hike": {
    size: 25,
    legs: 7,
    minutes: 45,
    gap: 4,
    pace: 0.15,
    drift: 0.05,
    noise: 0.12,
    delays: 0.08,
  },
  "Mountain race": {
    size: 60,
    legs: 14,
    minutes: 140,
    gap: 0,
    pace: 0.2,
    drift: 0.07,
    noise: 0.13,
    delays: 0.06,
  },
  Orienteering: {
    size: 60,
    legs: 14,
    minutes: 5,
    gap: 2,
    pace: 0.25,
    drift: 0.02,
    noise: 0.12,
    delays: 0.15,
  },
  "Road race": {
    size: 200,
    legs: 5,
    minutes: 25,
    gap: 0,
    pace: 0.18,
    drift: 0.03,
    noise: 0.03,
    delays: 0.02,
  },
};

/** Each runner's start, and then their time at each checkpoint, in milliseconds. Some give up, and some taps are missed. */
export function simulate({ size, legs, minutes, gap, pace, drift, noise, delays }, seed: number) {
  const { between } = chanceFor(seed, "field");
  const random = () => between(0, 2 ** 30 - 1) / 2 ** 30;
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const lengths = Array.from({ length: legs }, () => minutes * MINUTE * Math.exp(0.5 * normal()));
  return Array.from({ length: size }, (_, n) => {
    let [at, slower] = [n * gap * MINUTE, pace * normal()];
    const times = [at];
    for (const length of lengths) {
      if (random() < 0.01) break;
      slower += drift * normal();
      const delay = random() < delays ? -0.6 * Math.log(1 - random()) : 0;
      at += Math.round(length * Math.exp(slower) * (Math.exp(noise * normal()) + delay));
      times.push(random() < 0.02 ? null : at);
    }
    return times;
  });
}

/** Checkpoint's own method, asked as Still out would be at that moment. */
export function ours(field) {
  const game = newGame({ name: "Field", country: "GB" });
  const legs = Math.max(...field.map((times) => times.length)) - 1;
  const course = Array.from({ length: legs }, (_, position) =>
    newCheckpoint({
      gameId: game.id,
      name: `${position}`,
      position,
      kind: position === legs - 1 ? "finish" : "control",
    }),
  );
  const contest = { game, course, routes: [] };
  const cards = field.map(([startsAt, ...times]) => {
    const player = newPlayer(game.id, {
      name: "",
      phone: null,
      bib: null,
      team: null,
      locale: null,
      startsAt,
    });
    const arrivals = times.flatMap((at, n) => (at === null ? [] : confirmedArrival(player, course[n], at)));
    return scorecard(contest, player, arrivals);
  });
  return (runner: number, place: number) => {
    const then = cards.map((card) => cardAsOf(contest, card, field[runner][place]));
    const forecast = new Forecast();
    for (const card of then) forecast.add(card);
    return whereabouts(then[runner], { forecast, graceMinutes: 0 })?.expected;
  };
}

/**
 * OpenSplitTime's: onward time over elapsed time, among the nearest 100 within 30% of this runner's elapsed time.
 * Outliers are dropped at 1.5 times the interquartile range, and the bound is two deviations above the mean.
 */
export function openSplitTime(field) {
  return (runner: number, place: number) => {
    const [start, now] = [field[runner][0], field[runner][place]];
    const apart = (times) => Math.abs(times[place] - times[0] - (now - start));
    const ratios = field
      .filter((times) => times[place] != null && times[place + 1] != null && times[place + 1] <= now)
      .filter((times) => apart(times) < 0.3 * (now - start))
      .sort((a, b) => apart(a) - apart(b))
      .slice(0, 100)
      .map((times) => (times[place + 1] - times[place]) / (times[place] - times[0]));
    if (ratios.length < 2) return null;
    const [low, high] = [0.25, 0.75].map(quantilesOf(ratios));
    const kept = ratios.filter((ratio) => Math.abs(ratio - (low + high) / 2) <= 2 * (high - low));
    const mean = kept.reduce((sum, ratio) => sum + ratio) / kept.length;
    const deviation = Math.sqrt(
      kept.reduce((sum, ratio) => sum + (ratio - mean) ** 2, 0) / (kept.length - 1),
    );
    return { likely: now + mean * (now - start), latest: now + (mean + 2 * deviation) * (now - start) };
  };
}

/** Asks each method about every leg as it begins, and judges them on the legs for which all have an answer. */
export function tryOn(fields, methods) {
  const legs = fields.flatMap((field) => {
    const predictors = methods.map((method) => method(field));
    return field.flatMap((times, runner) =>
      times.flatMap((from, place) => {
        const to = times[place + 1];
        if (from === null || !(to > from)) return [];
        const answers = predictors.map((predict) => predict(runner, place));
        return answers.every(Boolean) ? { from, to, answers } : [];
      }),
    );
  });
  const median = (values) => quantilesOf(values)(0.5);
  return methods.map((_, n) => ({
    legs: legs.length,
    error: median(legs.map(({ from, to, answers }) => Math.abs(answers[n].likely - to) / (to - from))),
    after: legs.filter(({ to, answers }) => to > answers[n].latest).length / legs.length,
    latest: median(legs.map(({ from, to, answers }) => (answers[n].latest - from) / (to - from))),
  }));
}
