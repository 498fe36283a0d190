import type { UnknownBib } from "../records/corrections.ts";
import type { Player } from "../records/games.ts";
import { aheadOf } from "./ahead.ts";
import { visitsDue } from "./itinerary.ts";
import type { Scorecard } from "./scoring.ts";
import { staysOf } from "./sightings.ts";

const MOST_OFFERED = 5;

/** A player whom an unknown bib may have been, and why. */
export interface Likely {
  player: Player;
  /** Their bib differs by one digit, or by two that have changed places. */
  alike: boolean;
  /** This was their next stop at the time, and they have yet to be recorded here. */
  due: boolean;
  /** They were due, and have since been seen further on. */
  passed: boolean;
  /** They have made all their visits here. */
  alreadyHere: boolean;
}

/** The likeliest first. */
export function likelyPlayers(cards: readonly Scorecard[], unknown: UnknownBib): Likely[] {
  const found: (Likely & { weight: number; since: number })[] = [];
  for (const card of cards) {
    const { player, itinerary, visits } = card;
    const alike =
      unknown.bibKey !== null && player.bibKey !== null && isOneSlipFrom(unknown.bibKey, player.bibKey);
    const made = visits.filter(({ checkpoint }) => checkpoint.id === unknown.checkpointId).length;
    const owes = made < visitsDue(itinerary, unknown.checkpointId);
    if (!alike && !owes) continue;
    const { due, passed, since } = owes ? standingAt(card, unknown) : { due: false, passed: false, since: 0 };
    if (!alike && !due) continue;
    const weight = 3 * Number(alike) + 2 * Number(owes) + 2 * Number(due) + Number(passed);
    found.push({ player, alike, due, passed, alreadyHere: made > 0 && !owes, weight, since });
  }
  return found.sort((a, b) => b.weight - a.weight || a.since - b.since).slice(0, MOST_OFFERED);
}

function standingAt(
  card: Scorecard,
  { checkpointId, arrivedAt }: UnknownBib,
): { due: boolean; passed: boolean; since: number } {
  const { itinerary, player } = card;
  const stays = staysOf(card);
  const earlier = stays.filter(({ from }) => from <= arrivedAt);
  const { stops } = aheadOf(itinerary, earlier, earlier.length > 0);
  const place = stops.findIndex(({ id }) => id === checkpointId);
  const isNext = itinerary.order === "any" || stops.slice(0, place).every(({ required }) => !required);
  const due = place >= 0 && isNext && (player.withdrawnAt ?? Infinity) > arrivedAt;
  const passed = due && itinerary.order === "fixed" && earlier.length < stays.length;
  return { due, passed, since: earlier.at(-1)?.until ?? arrivedAt };
}

/** One character wrong, missing or extra, or two neighbours the wrong way round. */
export function isOneSlipFrom(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  const swapped = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return swapped || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1);
}
