import type { Arrival, Repeat } from "../records/arrivals.ts";
import type { Checkpoint, Game } from "../records/games.ts";
import { CLOCK_TOLERANCE_MS, isSameVisit } from "./arrivals.ts";
import { repeatedBy, seenElsewhere, tapsOf, withRepeats, withTaps } from "./revisits.ts";
import type { TapDetails } from "./taps.ts";

/** What is on record of the visit that a tap is part of. */
export interface Prior {
  /** Undefined for a new visit. */
  before: Arrival | undefined;
  /** The tap, unless it only acts on `before` and so says nothing of where the player is now. */
  sighting: Repeat | undefined;
}

/** Tells a new visit from a repeated tap. `arrivals` are all of the player's. */
export function priorTo(
  { game, checkpoint }: { game: Game; checkpoint: Checkpoint },
  arrivals: readonly Arrival[],
  tap: Repeat,
  details: TapDetails,
): Prior {
  const here = arrivals.filter(({ checkpointId }) => checkpointId === checkpoint.id);
  const named = here.find(({ id }) => id === details.arrivalId);
  if (named && meansVisit(arrivals, named, tap, details)) return { before: named, sighting: undefined };
  if (game.revisitSeconds === null) {
    const before = here.find(({ superseded }) => !superseded);
    const vouches = tap.reason !== null && before?.status !== "confirmed";
    return { before, sighting: vouches ? undefined : tap };
  }
  const where = { checkpointId: checkpoint.id, arrivedAt: tap.arrivedAt };
  return { before: repeatedBy(arrivals, game.revisitSeconds, where), sighting: tap };
}

/** The arrival with all the taps of its visit. Only where visits are told apart does the first of them time it. */
export function withSightings(
  { revisitSeconds }: Game,
  arrival: Arrival,
  { before, sighting }: Prior,
): Arrival {
  if (!before || !sighting) return arrival;
  const taps = [sighting, ...tapsOf(before)];
  return revisitSeconds === null ? withRepeats(arrival, taps) : withTaps(arrival, taps);
}

/** Whether a tap that names an arrival still means that visit. The page that named it may be long out of date. */
function meansVisit(
  arrivals: readonly Arrival[],
  named: Arrival,
  seen: Repeat,
  { delivery }: TapDetails,
): boolean {
  const live = seen.entry !== "backdated";
  if (named.confirmedAt !== null) return live && seen.receivedAt - named.confirmedAt < CLOCK_TOLERANCE_MS;
  return delivery === "witnessed" || (live && isStillThere(arrivals, named, seen.arrivedAt));
}

/** Their latest visit here, while it is unconfirmed and they may not have left. */
export function openVisit(
  arrivals: readonly Arrival[],
  checkpointId: string,
  at: number,
): Arrival | undefined {
  const latest = arrivals.find((each) => each.checkpointId === checkpointId && !each.superseded);
  return latest && latest.status !== "confirmed" && isStillThere(arrivals, latest, at) ? latest : undefined;
}

/** Whether a player may not have left since this arrival. */
export function isStillThere(arrivals: readonly Arrival[], arrival: Arrival, at: number): boolean {
  return isSameVisit(arrival, at) && !seenElsewhere(arrivals, arrival.checkpointId, arrival.arrivedAt, at);
}
