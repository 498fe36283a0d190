import type { Arrival } from "../records/arrivals.ts";
import type { Checkpoint, Player } from "../records/games.ts";
import { type Judged, stands } from "./flags.ts";
import { scheduledStart } from "./itinerary.ts";
import { metresBetween, positionOf } from "./positions.ts";
import { isAtPost } from "./posts.ts";
import type { Scorecard } from "./scoring.ts";
import { MINUTE, SECOND } from "./time.ts";

/** The reason on a never-confirmed arrival that an organiser has accepted. */
export const ACCEPTED_REASON = "Accepted in review";

/** A marshal stands out with at least this many witnessed, this share of their arrivals, and this many times the others' share. */
const WITNESSING = { least: 5, share: 0.25, times: 3 };

/** Nobody plays faster than this, in metres a second, nor walks from one sign to another sooner. */
const TOO_FAST = { speed: 30, betweenSignsMs: 15 * SECOND };
/** A new phone or a cleared browser explains two. */
const MANY_BROWSERS = 3;

export interface FastLeg {
  player: Player;
  /** Absent for the leg from the start of their clock. */
  from: Checkpoint | undefined;
  to: Judged;
  tookMs: number;
  leastMs: number;
}

/** A player whose trust has gone from one browser to another. */
export interface PassedAround {
  player: Player;
  browsers: number;
}

export interface Tally {
  witnessed: number;
  confirmed: number;
}

export interface KeenWitness extends Tally {
  staffId: string;
  others: Tally;
}

/** Gathers signs of cheating from scorecards. Each has an innocent explanation too, so none affects a score. */
export class Signs {
  readonly fastLegs: FastLeg[] = [];
  readonly passedAround: PassedAround[] = [];
  readonly #browsers = new Map<string, Set<Player>>();
  readonly #marshals = new Map<string, Tally>();

  add(card: Scorecard): void {
    const { player } = card;
    const standing = card.visits.filter(({ arrival }) => stands(arrival));
    const onTheWay = standing.filter(({ extra }) => extra === null);
    for (const [n, visit] of onTheWay.entries()) this.#timeLeg(card, onTheWay[n - 1], visit);
    const alone = standing.filter(({ arrival }) => arrival.via === "trusted" || arrival.via === "post");
    const browsers = new Set(alone.flatMap(({ arrival }) => arrival.browser ?? [])).size;
    if (browsers >= MANY_BROWSERS) this.passedAround.push({ player, browsers });
    for (const { arrival } of standing) {
      this.#countWitnessing(player, arrival);
      const { browser } = arrival;
      if (browser !== null)
        this.#browsers.set(browser, (this.#browsers.get(browser) ?? new Set()).add(player));
    }
  }

  /** The players of each browser that confirmed for more than one team, and more than one number. */
  sharedBrowsers(): Player[][] {
    return [...this.#browsers.values()]
      .filter((players) => players.size > 1)
      .map((players) => [...players])
      .filter((players) => new Set(players.map((player) => player.teamKey ?? player.id)).size > 1)
      .filter((players) => new Set(players.map((player) => player.phone ?? player.id)).size > 1);
  }

  keenWitnesses(): KeenWitness[] {
    const total = (field: keyof Tally): number =>
      [...this.#marshals.values()].reduce((sum, tally) => sum + tally[field], 0);
    const share = ({ witnessed, confirmed }: Tally): number => witnessed / confirmed;
    return [...this.#marshals].flatMap(([staffId, own]) => {
      const others = {
        witnessed: total("witnessed") - own.witnessed,
        confirmed: total("confirmed") - own.confirmed,
      };
      const keen =
        others.confirmed > 0 &&
        own.witnessed >= WITNESSING.least &&
        share(own) >= Math.max(WITNESSING.share, WITNESSING.times * share(others));
      return keen ? { staffId, ...own, others } : [];
    });
  }

  #timeLeg({ player, itinerary }: Scorecard, from: Judged | undefined, to: Judged): void {
    const leftAt = from?.arrival.arrivedAt ?? scheduledStart(itinerary, player);
    const turn = ({ checkpoint }: Judged): number => itinerary.sequence.get(checkpoint.id) ?? 0;
    // A least time is for the way there, which going back for a missed checkpoint is not.
    const wentBack = from && turn(from) > turn(to) && [...from.flags, ...to.flags].includes("out_of_order");
    if (leftAt === null) return;
    const tookMs = Math.max(0, to.arrival.arrivedAt - leftAt);
    const leastMs = Math.max(
      wentBack ? 0 : (to.checkpoint.minMinutes ?? 0) * MINUTE,
      from ? leastUnwatched(from, to) : 0,
    );
    if (tookMs < leastMs) this.fastLegs.push({ player, from: from?.checkpoint, to, tookMs, leastMs });
  }

  /** Only where a code could have been used: not offline, not without a phone, and not in review. */
  #countWitnessing(player: Player, { staffId, via, entry, reason }: Arrival): void {
    if (staffId === null || entry === "backdated" || player.phone === null || reason === ACCEPTED_REASON)
      return;
    const tally = this.#marshals.get(staffId) ?? { witnessed: 0, confirmed: 0 };
    tally.confirmed++;
    if (via === "witnessed") tally.witnessed++;
    this.#marshals.set(staffId, tally);
  }
}

/** A sign can be scanned from a photograph, so a leg to or from one has a least time even if it was given none. */
function leastUnwatched(from: Judged, to: Judged): number {
  const posts = [from, to].filter(({ arrival }) => isAtPost(arrival.via)).length;
  if (posts === 0 || from.checkpoint === to.checkpoint) return 0;
  const [a, b] = [positionOf(from.checkpoint), positionOf(to.checkpoint)];
  if (a && b) return Math.floor(metresBetween(a, b) / TOO_FAST.speed) * SECOND;
  return posts === 2 ? TOO_FAST.betweenSignsMs : 0;
}
