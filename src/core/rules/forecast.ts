import type { Checkpoint } from "../records/games.ts";
import { groupBy } from "./groups.ts";
import type { Itinerary } from "./itinerary.ts";
import { journeyOf, type Passage } from "./journey.ts";
import { estimateLeg, type Range, within } from "./leg-estimate.ts";
import type { Scorecard } from "./scoring.ts";
import { quantilesOf } from "./sorted.ts";

/** Fewer say nothing about a leg. */
const LEAST_PLAYERS = 3;
/** Only those who did a leg last count, since darkness, weather and the back of the field all change it. */
const MOST_SAMPLES = 50;
/** What a leg still weighs in a player's pace once they have done another. */
const FADING = 0.7;
/** One bad leg moves a pace only so far, and none begins at more than three times the field's. */
const MOST_SURPRISE = 0.3;
const MOST_PACE = Math.log(3);

type Estimate = ReturnType<typeof estimateLeg>;

/** All who have gone from one place straight to another, on any route. */
class Way {
  readonly passages: Passage[] = [];
  readonly estimates = new Map<string, Estimate | undefined>();
  #usual: number | undefined;
  #byRoute: Map<string | null, Passage[]> | undefined;

  /** The middle of their times. */
  usual(): number | undefined {
    if (this.passages.length >= LEAST_PLAYERS)
      this.#usual ??= quantilesOf(this.passages.map(({ logTime }) => logTime))(0.5);
    return this.#usual;
  }

  /** Those on the same route and lap if there are enough; else on the same route; else on any. */
  mostAlike(routeId: string | null, turn: number | undefined): Passage[] | undefined {
    this.#byRoute ??= groupBy(this.passages, ({ card }) => card.player.routeId);
    const onRoute = this.#byRoute.get(routeId) ?? [];
    return [onRoute.filter((each) => each.turn === turn), onRoute, this.passages].find(
      (passages) => new Set(passages.map(({ card }) => card)).size >= LEAST_PLAYERS,
    );
  }
}

/** When each player should next be seen, from the scorecards that are added and nothing else. Add all before asking. */
export class Forecast {
  readonly #ways = new Map<string | undefined, Map<string, Way>>();
  /** The gaps between sightings of those who may go in any order. */
  readonly #gaps = new Way();
  /** By start, how many more have left it with no tap there than with one. */
  readonly #untappedLead = new Map<string, number>();

  add(card: Scorecard): void {
    const [start] = card.itinerary.opening;
    if (start && journeyOf(card).passages.length > 0) {
      const tapped = card.visits[0]?.checkpoint === start;
      this.#untappedLead.set(start.id, (this.#untappedLead.get(start.id) ?? 0) + (tapped ? -1 : 1));
    }
    const fixed = card.itinerary.order === "fixed";
    for (const passage of journeyOf(card).passages)
      (fixed ? this.#way(passage.from, passage.to) : this.#gaps).passages.push(passage);
  }

  /** Whether most who are under way were never tapped at this start. */
  goesUntapped({ id }: Checkpoint): boolean {
    return (this.#untappedLead.get(id) ?? 0) >= LEAST_PLAYERS;
  }

  /** When they should next be seen, with these stops ahead. Null if there is nothing to go on. */
  expected(card: Scorecard, ahead: readonly Checkpoint[]): Range | null {
    const { last } = journeyOf(card);
    if (!last || !ahead[0]) return null;
    const from = plannedFrom(card.itinerary, last.checkpoint, ahead[0]);
    // If the next is optional, or its desk records nothing, the field goes straight on to a later one.
    const next =
      card.itinerary.order === "fixed"
        ? ahead.find((to) => this.#way(from, to).usual() !== undefined)
        : undefined;
    const range = card.itinerary.order === "any" ? this.#anyLeg(card) : next && this.#legTo(card, from, next);
    if (!range) return null;
    // Nobody is tapped at a checkpoint before it opens.
    const after = (ms: number): number => Math.max(last.until + Math.round(ms), next?.opensAt ?? -Infinity);
    return { earliest: after(range.earliest), likely: after(range.likely), latest: after(range.latest) };
  }

  /**
   * In a fixed order, when they are likely to reach the last of these stops, given when they are likely to be seen next.
   * A leg that they have yet to begin cannot begin before now.
   */
  likelyAtLast(card: Scorecard, stops: readonly Checkpoint[], nextSeen: number, now: number): number | null {
    const [first] = stops;
    const pace = this.#paceOf(card, Infinity) ?? 0;
    let from = first && plannedFrom(card.itinerary, journeyOf(card).last?.checkpoint, first);
    let at: number | null = null;
    for (const to of stops) {
      const usual = this.#way(from, to).usual();
      if (usual === undefined) continue;
      at =
        at === null
          ? nextSeen
          : Math.max(Math.max(at, now) + Math.exp(usual + pace), to.opensAt ?? -Infinity);
      from = to;
    }
    return from === stops.at(-1) && at !== null ? Math.round(at) : null;
  }

  #legTo(card: Scorecard, from: Checkpoint | undefined, next: Checkpoint): Range | undefined {
    const { routeId } = card.player;
    const way = this.#way(from, next);
    const turn = journeyOf(card).passages.filter((each) => each.from === from && each.to === next).length;
    const pace = this.#paceOf(card, Infinity);
    const key = `${routeId} ${turn} ${pace === undefined}`;
    if (!way.estimates.has(key)) {
      const samples = way
        .mostAlike(routeId, turn)
        ?.toSorted((a, b) => b.endedAt - a.endedAt)
        .slice(0, MOST_SAMPLES)
        .map(({ card, logTime, endedAt }) => ({ logTime, pace: this.#paceOf(card, endedAt) ?? 0 }));
      way.estimates.set(key, samples && estimateLeg(samples, pace !== undefined));
    }
    return way.estimates.get(key)?.(pace ?? 0);
  }

  /** A gap may be any leg at all, so it takes them all to know how long one can be. */
  #anyLeg({ player: { routeId } }: Scorecard): Range | undefined {
    const { estimates } = this.#gaps;
    if (!estimates.has(`${routeId}`)) {
      const samples = this.#gaps.mostAlike(routeId, undefined)?.map(({ logTime }) => ({ logTime, pace: 0 }));
      estimates.set(`${routeId}`, samples && estimateLeg(samples, false));
    }
    return estimates.get(`${routeId}`)?.(0);
  }

  /** How much slower than the field they were on the legs that ended before then. */
  #paceOf(card: Scorecard, before: number): number | undefined {
    let pace: number | undefined;
    let weight = 0;
    for (const { from, to, logTime, endedAt } of journeyOf(card).passages) {
      const usual = endedAt < before ? this.#way(from, to).usual() : undefined;
      if (usual === undefined) continue;
      // A longer leg says more.
      const length = Math.exp(usual);
      weight = weight * FADING + length;
      if (pace === undefined) pace = within(logTime - usual, MOST_PACE);
      else pace += (within(logTime - usual - pace, MOST_SURPRISE) * length) / weight;
    }
    return pace;
  }

  #way(from: Checkpoint | undefined, to: Checkpoint): Way {
    const known = this.#ways.get(from?.id)?.get(to.id);
    if (known) return known;
    const way = new Way();
    this.#ways.set(from?.id, (this.#ways.get(from?.id) ?? new Map()).set(to.id, way));
    return way;
  }
}

/** Someone who has strayed or doubled back is given as long as the leg that they should be on. */
function plannedFrom(
  { opening, lap, laps }: Itinerary,
  seenAt: Checkpoint | undefined,
  next: Checkpoint,
): Checkpoint | undefined {
  const stops = [undefined, ...opening, ...lap, ...(laps === 1 ? [] : lap)];
  const planned = stops.some((stop, n) => stop === seenAt && stops[n + 1] === next);
  return planned ? seenAt : stops[stops.indexOf(next) - 1];
}
