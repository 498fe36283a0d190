import type { Arrival, Repeat } from "../records/arrivals.ts";
import type { ArrivalChange, Placing } from "../records/corrections.ts";
import type { Game } from "../records/games.ts";
import { isWaiting, withoutCode } from "./arrivals.ts";
import { byId, groupBy } from "./groups.ts";
import { oneVisit, sameVisits, USUAL_REVISIT_SECONDS, withRepeats } from "./revisits.ts";
import { SECOND } from "./time.ts";

/** All the arrivals of some players, as they stand and as a correction would leave them. */
export interface Revision {
  before: readonly Arrival[];
  after: readonly Arrival[];
}

function placingOf({ playerId, checkpointId, arrivedAt, repeats, via, ruling }: Placing): Placing {
  return { playerId, checkpointId, arrivedAt, repeats, via, ruling };
}

function samePlace(a: Placing, b: Placing): boolean {
  return a.playerId === b.playerId && a.checkpointId === b.checkpointId;
}

function samePlacing(a: Placing, b: Placing): boolean {
  const times = ({ arrivedAt, repeats }: Placing): string =>
    [arrivedAt, ...repeats.map((repeat) => repeat.arrivedAt)].join();
  return samePlace(a, b) && a.via === b.via && a.ruling === b.ruling && times(a) === times(b);
}

/** Whether an arrival still has the player, checkpoint and time that a correction left it with. */
export function standsAsLeft(now: Arrival, left: Placing): boolean {
  return samePlace(now, left) && now.arrivedAt === left.arrivedAt;
}

export function changesIn({ before, after }: Revision): ArrivalChange[] {
  const [then, now] = [byId(before), byId(after)];
  return [...new Set([...then.keys(), ...now.keys()])].flatMap((id) => {
    const [was, is] = [then.get(id), now.get(id)];
    return was && is && samePlacing(was, is) ? [] : { id, was: was ?? null, left: is ? placingOf(is) : null };
  });
}

/** The arrival, if any, that a changed one would run into: the game would count the two as one visit. */
export function clashIn({ revisitSeconds }: Game, revision: Revision): Arrival | undefined {
  const moved = changesIn(revision).filter(
    ({ was, left }) => !was || !left || revisitSeconds !== null || !samePlace(was, left),
  );
  const changed = new Set(moved.map(({ id }) => id));
  for (const own of groupBy(revision.after, ({ playerId }) => playerId).values()) {
    const sets = sameVisits(own, revisitSeconds === null ? () => true : oneVisit(own, revisitSeconds));
    const set = sets.find((each) => each.some(({ id }) => changed.has(id)));
    if (set) return set.find(({ id }) => !changed.has(id)) ?? set[0];
  }
  return undefined;
}

/** Those of an arrival's repeats that were no double tap, but a sighting in their own right. */
export function laterSightings({ revisitSeconds }: Game, { arrivedAt, repeats }: Arrival): Repeat[] {
  if (revisitSeconds !== null) return [];
  return repeats.filter((repeat) => Math.abs(repeat.arrivedAt - arrivedAt) >= USUAL_REVISIT_SECONDS * SECOND);
}

/** The arrival as it was before a correction, with what has happened to it since. Undefined if the two cannot be joined. */
export function putBack(now: Arrival, was: Arrival, left: Placing): Arrival | undefined {
  if (!standsAsLeft(now, left)) return undefined;
  const since = tapsSince(now, left);
  if (since.length > 0 && !samePlace(was, left)) return undefined;
  const proofHolds = was.playerId === left.playerId && was.via === left.via;
  const proven = proofHolds ? now : asProven(was);
  const ruling = now.ruling === left.ruling ? was.ruling : now.ruling;
  const { checkpointId, arrivedAt, receivedAt, entry, repeats } = was;
  const { distanceMetres, wrongAnswers } = samePlace(was, left) ? now : was;
  return withRepeats(
    { ...proven, distanceMetres, wrongAnswers, checkpointId, arrivedAt, receivedAt, entry, repeats, ruling },
    since,
  );
}

export function tapsSince(now: Arrival, left: Placing): Repeat[] {
  return now.repeats.filter(({ arrivedAt }) => !left.repeats.some((each) => each.arrivedAt === arrivedAt));
}

/** A code that was open when the arrival was changed has been called off. */
export function asProven(was: Arrival): Arrival {
  return isWaiting(was) ? withoutCode(was, "code_expired") : was;
}
