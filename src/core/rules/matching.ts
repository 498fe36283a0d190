import type { Checkpoint } from "../records/games.ts";

export interface Timed {
  checkpoint: Checkpoint;
  arrival: { arrivedAt: number };
}

/** For each stop, the visit that answers it. */
export type Match<Visit> = (Visit | undefined)[];

/** Visits that answer stops in order, held by the last of them. */
interface Chain<Visit> {
  visit: Visit;
  place: number;
  required: number;
  points: number;
  length: number;
  /** Its visits at that last instant to places that are listed again, which it must not use twice. */
  spent: readonly number[];
  before: Chain<Visit> | undefined;
}

/** Only a heap of repeated places, all at one instant, could give more ways to go on than this. */
const MOST_TIED = 32;

/** Above zero if the first is worth more. */
type Compare = (a: Chain<unknown>, b: Chain<unknown>) => number;

const requiredFirst: Compare = (a, b) =>
  a.required - b.required || a.points - b.points || a.length - b.length;
const pointsFirst: Compare = (a, b) => a.points - b.points || a.required - b.required || a.length - b.length;

/** Each stop's first visit. `visits` are in order of time, here and below. */
export function firstVisits<Visit extends Timed>(
  stops: readonly Checkpoint[],
  visits: readonly Visit[],
): Match<Visit> {
  const first = new Map(visits.toReversed().map((visit) => [visit.checkpoint, visit]));
  return stops.map((stop) => first.get(stop));
}

/** The match in order that ranks best: one with every required stop or, failing that, with the most points. */
export function bestMatch<Visit extends Timed>(
  stops: readonly Checkpoint[],
  visits: readonly Visit[],
): Match<Visit> {
  // Most players have simply gone round in order so far.
  if (visits.every(({ checkpoint }, n) => checkpoint === stops[n])) return stops.map((_, n) => visits[n]);
  const match = longestChain(stops, visits, requiredFirst);
  const lacksRequired = stops.some(({ required }, place) => required && !match[place]);
  return lacksRequired ? longestChain(stops, visits, pointsFirst) : match;
}

/** A heaviest common subsequence, in which visits at the same instant may be taken in any order. */
function longestChain<Visit extends Timed>(
  stops: readonly Checkpoint[],
  visits: readonly Visit[],
  compare: Compare,
): Match<Visit> {
  // Of equals, the earlier stop wins, so that it is the visit that came too soon that is left out.
  const bestFirst = (a: Chain<Visit>, b: Chain<Visit>): number =>
    compare(b, a) || a.place - b.place || endOf(a) - endOf(b);
  /** The best chain for each time of ending and set of visits spent. */
  const best = new Map<number | string, Chain<Visit>>();

  for (const [place, stop] of stops.entries()) {
    const longer: Chain<Visit>[] = [];
    for (const [n, visit] of visits.entries()) {
      if (visit.checkpoint !== stop) continue;
      const own = stops.lastIndexOf(stop) > place ? [n] : [];
      const { earlier, tied } = leadingTo(best.values(), visit, bestFirst);
      longer.push(extend(earlier, visit, place, own));
      for (const chain of tied.filter(({ spent }) => !spent.includes(n)).slice(0, MOST_TIED))
        longer.push(extend(chain, visit, place, [...chain.spent, ...own]));
    }
    for (const chain of longer) {
      const key = chain.spent.length === 0 ? endOf(chain) : chain.spent.join();
      const rival = best.get(key);
      if (!rival || bestFirst(chain, rival) < 0) best.set(key, chain);
    }
  }

  const match: Match<Visit> = stops.map(() => undefined);
  for (let link = [...best.values()].sort(bestFirst).at(0); link; link = link.before)
    match[link.place] = link.visit;
  return match;
}

/** The best chain that ends before a visit, and all that end at its very time, best first. */
function leadingTo<Visit extends Timed>(
  chains: Iterable<Chain<Visit>>,
  { arrival: { arrivedAt } }: Visit,
  bestFirst: (a: Chain<Visit>, b: Chain<Visit>) => number,
): { earlier: Chain<Visit> | undefined; tied: Chain<Visit>[] } {
  let earlier: Chain<Visit> | undefined;
  const tied: Chain<Visit>[] = [];
  for (const chain of chains) {
    if (endOf(chain) === arrivedAt) tied.push(chain);
    else if (endOf(chain) < arrivedAt && (!earlier || bestFirst(chain, earlier) < 0)) earlier = chain;
  }
  return { earlier, tied: tied.sort(bestFirst) };
}

function extend<Visit extends Timed>(
  before: Chain<Visit> | undefined,
  visit: Visit,
  place: number,
  spent: readonly number[],
): Chain<Visit> {
  const required = (before?.required ?? 0) + Number(visit.checkpoint.required);
  const points = (before?.points ?? 0) + visit.checkpoint.points;
  return { visit, place, required, points, length: (before?.length ?? 0) + 1, spent, before };
}

function endOf({ visit }: Chain<Timed>): number {
  return visit.arrival.arrivedAt;
}
