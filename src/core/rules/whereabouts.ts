import type { Checkpoint } from "../records/games.ts";
import type { Forecast } from "./forecast.ts";
import { OPEN_LAPS, visitsDue } from "./itinerary.ts";
import { journeyOf } from "./journey.ts";
import type { Range } from "./leg-estimate.ts";
import { tapsOf } from "./revisits.ts";
import type { Scorecard } from "./scoring.ts";
import { isCredible, lastSighting, type Sighting } from "./sightings.ts";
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
  /** When they were last seen or, if that is later, when they were to start. */
  since: number | null;
  /** What is left of their lap. */
  ahead: readonly Checkpoint[];
  /** In a fixed order, where they should turn up. */
  next: Checkpoint | undefined;
  expected: Range | null;
  /** After this they are overdue. Null if there is nothing to go on. */
  dueAt: number | null;
}

export interface Outlook {
  forecast: Forecast;
  graceMinutes: number;
}

/** Undefined for someone who is accounted for. Only their own card counts, never their team's. */
export function whereabouts(card: Scorecard, outlook?: Outlook): Whereabouts | undefined {
  const { player, itinerary } = card;
  const lastSeen = lastSighting(card.visits);
  if (lastSeen ? isHome(card, lastSeen) : player.withdrawn) return undefined;
  if (player.withdrawn && !isSeenSinceWithdrawing(card)) return undefined;
  const { last, ahead: left } = journeyOf(card);
  const [start] = itinerary.opening;
  const toStart = start !== undefined && !card.visits.some(isCredible);
  // In a mass start nobody is tapped at the start, and it is behind them all the same.
  const massStart =
    toStart && last !== undefined && (!start.required || outlook?.forecast.goesUntapped(start));
  const ahead = left.stops.slice(massStart ? 1 : 0);
  const since = last?.until ?? lastSeen?.at ?? null;
  const fixed = itinerary.order === "fixed";
  const next = fixed ? ahead[0] : undefined;
  const expected = ((!toStart || massStart) && outlook?.forecast.expected(card, ahead)) || null;
  const due = Math.min(
    (fixed ? limitInOrder : limitAtAny)(ahead, since),
    (expected?.latest ?? Infinity) + (outlook?.graceMinutes ?? 0) * MINUTE,
  );
  const concern = concernFor(card, lastSeen, ahead);
  return { card, concern, lastSeen, since, ahead, next, expected, dueAt: due === Infinity ? null : due };
}

function concernFor(
  { player, itinerary, score }: Scorecard,
  lastSeen: Sighting | undefined,
  ahead: readonly Checkpoint[],
): Concern {
  if (!lastSeen) return "never_seen";
  if (player.withdrawn) return "seen_since_withdrawing";
  if (itinerary.laps !== OPEN_LAPS && score.complete) return "finished_elsewhere";
  return ahead.length === 0 && lastSeen.checkpoint === itinerary.lap.at(-1) ? "ended_short" : "on_course";
}

function isSeenSinceWithdrawing({ player, visits }: Scorecard): boolean {
  const taps = visits.flatMap(({ arrival }) => tapsOf(arrival));
  return taps.some(({ receivedAt }) => receivedAt > (player.withdrawnAt ?? Infinity));
}

/** Whether their latest sighting is the end of their way, whatever it scores. */
function isHome(card: Scorecard, lastSeen: Sighting): boolean {
  const { itinerary, score } = card;
  const { last, ahead } = journeyOf(card);
  const { line, signIn, laps, lap, timeLimitMinutes } = itinerary;
  const { checkpoint, at } = lastSeen;
  if (!last || last.atTheGun) return false;
  // With no finish of their own, the last checkpoint stands in for one, but only for those who have done it all.
  if (!line) return checkpoint.kind === "finish" || (checkpoint === lap.at(-1) && score.complete);
  if (checkpoint !== line) return false;
  // With open laps, someone seen at the line before time is up may have gone out again.
  if (laps === OPEN_LAPS)
    return at >= (score.startedAt ?? Infinity) + (timeLimitMinutes ?? Infinity) * MINUTE;
  const passesOnce = signIn !== line && visitsDue(itinerary, line.id) === 1;
  // Where they pass the line more than once, a stray tap there must not end a round.
  return passesOnce || score.complete || ahead.stops.length === 0;
}

/** By the next leg's longest time, or by when the next checkpoint that they cannot skip closes. */
function limitInOrder(ahead: readonly Checkpoint[], since: number | null): number {
  const goal = ahead.find(({ required }) => required) ?? ahead.at(-1);
  return sooner(since, ahead[0]?.maxMinutes ?? goal?.maxMinutes ?? null, goal?.closesAt ?? Infinity);
}

/** They may be heading anywhere, so by the longest leg left, or by when the last place closes. */
function limitAtAny(ahead: readonly Checkpoint[], since: number | null): number {
  if (ahead.length === 0) return Infinity;
  const limits = ahead.flatMap(({ maxMinutes }) => maxMinutes ?? []);
  const closing = Math.max(...ahead.map(({ closesAt }) => closesAt ?? Infinity));
  return sooner(since, limits.length > 0 ? Math.max(...limits) : null, closing);
}

function sooner(since: number | null, minutes: number | null, closing: number): number {
  return Math.min(since === null || minutes === null ? Infinity : since + minutes * MINUTE, closing);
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
