import type { Checkpoint } from "../records/games.ts";
import type { Contest, Judged } from "./flags.ts";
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
  lastSeen: Judged | undefined;
  /** In a fixed course, where they should turn up. */
  next: Checkpoint | undefined;
  /** When they should have been seen again, if the course says. */
  dueAt: number | null;
}

/** Undefined for someone who is accounted for. Only their own card counts, never their team's. */
export function whereabouts(contest: Contest, card: Scorecard): Whereabouts | undefined {
  const lastSeen = lastSighting(card);
  const concern = concernFor(contest, card, lastSeen);
  if (!concern) return undefined;
  const ahead = stillAhead(contest, card, lastSeen);
  const since = lastSeen?.arrival.arrivedAt ?? contest.game.startsAt;
  const fixed = contest.game.order === "fixed";
  const dueAt = fixed ? dueInOrder(ahead, since) : dueAtAny(ahead, since);
  return { card, concern, lastSeen, next: fixed ? ahead[0] : undefined, dueAt };
}

/** Any tap is a sighting, scoring or not. One that was rejected with no code behind it is the last resort. */
export function lastSighting({ stops }: Scorecard): Judged | undefined {
  let last: Judged | undefined;
  for (const stop of stops) {
    if (!stop) continue;
    const lead = last ? trust(stop) - trust(last) || stop.arrival.arrivedAt - last.arrival.arrivedAt : 0;
    if (lead >= 0) last = stop;
  }
  return last;
}

function trust({ arrival }: Judged): number {
  return Number(arrival.status === "confirmed" || arrival.ruling !== "rejected");
}

function concernFor(
  { game, course }: Contest,
  card: Scorecard,
  lastSeen: Judged | undefined,
): Concern | undefined {
  const { player, stops, score } = card;
  if (!lastSeen) return player.withdrawn ? undefined : "never_seen";
  const atTheEnd = lastSeen.checkpoint.id === course.at(-1)?.id;
  const nowhereLeft = game.order === "any" ? stops.every(Boolean) : atTheEnd;
  // Where every checkpoint is optional, one arrival makes a finisher, which is far from being home.
  if (score.finished && (lastSeen.checkpoint.required || atTheEnd || nowhereLeft)) return undefined;
  if (player.withdrawn) {
    const news = stops.some((stop) => stop && stop.arrival.receivedAt > (player.withdrawnAt ?? Infinity));
    return news ? "seen_since_withdrawing" : undefined;
  }
  if (score.finished) return "finished_elsewhere";
  return nowhereLeft ? "ended_short" : "on_course";
}

function stillAhead(
  { game, course }: Contest,
  { stops }: Scorecard,
  lastSeen: Judged | undefined,
): Checkpoint[] {
  const passed = lastSeen && game.order === "fixed" ? stops.indexOf(lastSeen) : -1;
  return course.filter((_, place) => {
    const stop = stops[place];
    return place > passed && !(stop && trust(stop));
  });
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
    const time = (overdue ? each.dueAt : each.lastSeen?.arrival.arrivedAt) ?? 0;
    return { each, tier, time, sortKey: each.card.player.sortKey };
  });
  keyed.sort((a, b) => a.tier - b.tier || a.time - b.time || (a.sortKey < b.sortKey ? -1 : 1));
  return keyed.map(({ each }) => each);
}
