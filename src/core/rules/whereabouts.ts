import type { Checkpoint } from "../records/games.ts";
import { lastSighting, type Sighting, stillAhead } from "./ahead.ts";
import { OPEN_LAPS, scheduledStart, visitsDue } from "./itinerary.ts";
import { tapsOf } from "./revisits.ts";
import type { Scorecard } from "./scoring.ts";
import { MINUTE } from "./time.ts";

/** Why someone is not accounted for, the most pressing first. */
const CONCERNS = [
  "seen_since_withdrawing",
  "on_course",
  "finished_elsewhere",
  "ended_short",
  "never_seen",
] as const;
export type Concern = (typeof CONCERNS)[number];

export interface Whereabouts {
  card: Scorecard;
  concern: Concern;
  lastSeen: Sighting | undefined;
  /** In a fixed order, where they should turn up. */
  next: Checkpoint | undefined;
  /** When they should have been seen again, if their route says. */
  dueAt: number | null;
}

/** Undefined for someone who is accounted for. Only their own card counts, never their team's. */
export function whereabouts(card: Scorecard): Whereabouts | undefined {
  const { player, itinerary } = card;
  const lastSeen = lastSighting(card.visits);
  const ahead = stillAhead(card);
  const fixed = itinerary.order === "fixed";
  const nowhereLeft = ahead.length === 0 && (!fixed || lastSeen?.checkpoint === itinerary.lap.at(-1));
  const concern = concernFor(card, lastSeen, nowhereLeft);
  if (!concern) return undefined;
  const since = Math.max(lastSeen?.at ?? -Infinity, scheduledStart(itinerary, player) ?? -Infinity);
  const dueAt = (fixed ? dueInOrder : dueAtAny)(ahead, since === -Infinity ? null : since);
  return { card, concern, lastSeen, next: fixed ? ahead[0] : undefined, dueAt };
}

function concernFor(
  card: Scorecard,
  lastSeen: Sighting | undefined,
  nowhereLeft: boolean,
): Concern | undefined {
  const { player, visits, score } = card;
  if (!lastSeen) return player.withdrawn ? undefined : "never_seen";
  if (isBack(card, lastSeen, nowhereLeft)) return undefined;
  if (player.withdrawn) {
    const taps = visits.flatMap(({ arrival }) => tapsOf(arrival));
    const news = taps.some(({ receivedAt }) => receivedAt > (player.withdrawnAt ?? Infinity));
    return news ? "seen_since_withdrawing" : undefined;
  }
  if (card.itinerary.laps !== OPEN_LAPS && score.complete) return "finished_elsewhere";
  return nowhereLeft ? "ended_short" : "on_course";
}

function isBack(
  { itinerary, score }: Scorecard,
  { checkpoint, extra, at }: Sighting,
  nowhereLeft: boolean,
): boolean {
  const { line, signIn, laps, lap, timeLimitMinutes } = itinerary;
  if (extra === "off_route") return false;
  // Where every checkpoint is optional, one arrival makes a finisher, which is far from being home.
  if (!line) return score.complete && (checkpoint.required || checkpoint === lap.at(-1) || nowhereLeft);
  if (!score.home || checkpoint !== line) return false;
  // With open laps, someone seen at the line before time is up may have gone out again.
  if (laps === OPEN_LAPS)
    return at >= (score.startedAt ?? Infinity) + (timeLimitMinutes ?? Infinity) * MINUTE;
  // Where they come to the line more than once, a stray tap there could pass for the end of a short round.
  return score.complete || (signIn !== line && visitsDue(itinerary, line.id) === 1);
}

/** By the next leg's longest time, or by when the next checkpoint that they cannot skip closes. */
function dueInOrder(ahead: readonly Checkpoint[], since: number | null): number | null {
  const goal = ahead.find(({ required }) => required) ?? ahead.at(-1);
  return sooner(since, ahead[0]?.maxMinutes ?? goal?.maxMinutes ?? null, goal?.closesAt ?? Infinity);
}

/** They may be heading anywhere, so by the longest leg left, or by when the last place closes. */
function dueAtAny(ahead: readonly Checkpoint[], since: number | null): number | null {
  if (ahead.length === 0) return null;
  const limits = ahead.flatMap(({ maxMinutes }) => maxMinutes ?? []);
  const closing = Math.max(...ahead.map(({ closesAt }) => closesAt ?? Infinity));
  return sooner(since, limits.length > 0 ? Math.max(...limits) : null, closing);
}

function sooner(since: number | null, minutes: number | null, closing: number): number | null {
  const due = Math.min(since === null || minutes === null ? Infinity : since + minutes * MINUTE, closing);
  return due === Infinity ? null : due;
}

export function isOverdue({ dueAt }: Whereabouts, now: number): boolean {
  return dueAt !== null && now > dueAt;
}

/** The overdue first, the longest at the top, but ahead of no-shows anyone known to have set out. */
export function mostPressingFirst(people: readonly Whereabouts[], now: number): Whereabouts[] {
  const keyed = people.map((each) => {
    const overdue = isOverdue(each, now);
    const tier = overdue ? (each.lastSeen ? -2 : -1) : CONCERNS.indexOf(each.concern);
    const time = (overdue ? each.dueAt : each.lastSeen?.at) ?? 0;
    return { each, tier, time, sortKey: each.card.player.sortKey };
  });
  keyed.sort((a, b) => a.tier - b.tier || a.time - b.time || (a.sortKey < b.sortKey ? -1 : 1));
  return keyed.map(({ each }) => each);
}
