import type { Rig } from "./rig.ts";

export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export async function timed(work: () => Promise<unknown>) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Milliseconds for one, from doing many in a row. */
export async function each(times: number, work: (n: number) => Promise<unknown>) {
  const total = await timed(async () => {
    for (let n = 0; n < times; n++) await work(n);
  });
  return total / times;
}

/** Takes turns between the measures, so that the machine's moods fall on all alike. The first round only warms up. */
export async function inTurns(rounds: number, ...measures: (() => Promise<number>)[]) {
  const results = measures.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [n, measure] of measures.entries()) results[n].push(await measure());
  }
  return results.map((values) => percentile(values.slice(1), 0.5));
}

export const LANES = 16;

/** How many a second, with lanes that each do `steps` one after another. */
export async function perSecond(steps: number, newLane: (lane: number) => () => Promise<unknown>) {
  const lanes = Array.from({ length: LANES }, (_, lane) => newLane(lane));
  return (LANES * steps * 1000) / (await timed(() => Promise.all(lanes.map((step) => each(steps, step)))));
}

/** A step that takes one player after another round the course. */
export function walker(app: Rig, beforeCheck = (_player, _checkpoint) => undefined) {
  let player: ReturnType<Rig["nextPlayer"]>;
  let leg = 0;
  return () => {
    const checkpoint = app.course[leg++ % app.course.length];
    if (checkpoint === app.course[0]) player = app.nextPlayer();
    return app.checkIn(player, checkpoint, () => beforeCheck(player, checkpoint));
  };
}

export function report(
  measure: string,
  figures: string,
  value = undefined,
  { least = -Infinity, most = Infinity, unit = "x" } = {},
) {
  const target = least > -Infinity ? `at least ${least}` : most < Infinity ? `at most ${most}` : "";
  const verdict = target && `${value >= least && value <= most ? "ok" : "MISSED"} (${target})`;
  const shown = value === undefined ? "" : `${value.toFixed(unit === "x" ? 2 : 1)} ${unit}`;
  console.log(`${measure.padEnd(58)}${figures.padEnd(34)}${shown.padEnd(11)}${verdict}`);
}

export const ms = (a: number, b: number) => `${a.toFixed(1)} ms / ${b.toFixed(1)} ms`;
