import type { Arrival } from "../records/arrivals.ts";
import type { Checkpoint } from "../records/games.ts";
import { isSameVisit } from "./arrivals.ts";
import type { Forecast } from "./forecast.ts";
import { scheduledStart } from "./itinerary.ts";
import { journeyOf } from "./journey.ts";
import { MINUTE } from "./time.ts";
import { isOverdue, type Whereabouts } from "./whereabouts.ts";

// Who is next at a desk. An order is a group and a time in one number, so that a device can sort by it too.

const GROUPS = {
  waiting: 0,
  timed: 1,
  missing: 2,
  nearest: 3,
  unseen: 50,
  unlikely: 51,
  attention: 52,
  through: 53,
  rest: 54,
};
/** Longer than all the time since 1970. */
const GROUP_SPAN = 1e13;
/** Someone who is this late for their start is probably not coming. */
const NO_SHOW_MS = 10 * MINUTE;
/** Someone overdue, and this late, is for Still out, and must not keep the top of a desk from those who are coming. */
const MISSING_MS = 60 * MINUTE;

function orderIn(group: number, at = 0): number {
  return group * GROUP_SPAN + at;
}

/** When a player who is out should come to a checkpoint. */
export interface Turn {
  order: number;
  /** Null if there is nothing to go on. */
  likely: number | null;
  overdue: boolean;
  startsAt: number | null;
  lastSeen: { place: string; at: number } | null;
  /** How often they had been here when this was worked out. */
  visits: number;
}

export function turnAt(here: Checkpoint, where: Whereabouts, forecast: Forecast, now: number): Turn {
  const { card, lastSeen, since } = where;
  const startsAt = scheduledStart(card.itinerary, card.player);
  const stops = stopsUpTo(here, where);
  const isStart = !lastSeen && card.itinerary.opening[0]?.id === here.id;
  const foreseen =
    card.itinerary.order === "fixed" && stops.length > 0 && where.expected
      ? forecast.likelyAtLast(card, stops, where.expected.likely, now)
      : null;
  const isNoShow = !lastSeen && (isStart ? now > (startsAt ?? Infinity) + NO_SHOW_MS : isOverdue(where, now));
  const likely = isStart ? startsAt : isNoShow ? null : foreseen;
  const facts = {
    likely,
    overdue: lastSeen !== undefined && isOverdue(where, now),
    startsAt,
    lastSeen: lastSeen ? { place: lastSeen.checkpoint.name, at: lastSeen.at } : null,
    visits: card.visits.filter(({ checkpoint }) => checkpoint.id === here.id).length,
  };
  if (isNoShow || (stops.length === 0 && !isStart))
    return { ...facts, order: orderIn(GROUPS.unlikely, since ?? 0) };
  if (facts.overdue && now - (where.expected?.likely ?? where.dueAt ?? now) > MISSING_MS)
    return { ...facts, order: orderIn(GROUPS.missing, likely ?? since ?? 0) };
  if (likely !== null) return { ...facts, order: orderIn(GROUPS.timed, likely) };
  if (since === null) return { ...facts, order: orderIn(GROUPS.unseen) };
  // In any order, a control is as near as any other once they have set out.
  const isAnyControl = card.itinerary.order === "any" && here.id !== card.itinerary.line?.id;
  const away = isAnyControl ? Number(!lastSeen) : stops.length - 1;
  return { ...facts, order: orderIn(Math.min(GROUPS.nearest + away, GROUPS.unseen - 1), since) };
}

/** None if they have gone past it. */
function stopsUpTo(here: Checkpoint, { card, ahead }: Whereabouts): Checkpoint[] {
  const stops = [...ahead, ...(journeyOf(card).ahead.onLastLap ? [] : card.itinerary.lap)];
  return stops.slice(0, stops.findIndex(({ id }) => id === here.id) + 1);
}

/** Whether they may be standing at the desk, waiting for a code that has not come back, or not come. */
export function awaitsCode(arrival: Arrival, now: number): boolean {
  return arrival.lane === "waiting" || (arrival.lane === "attention" && isSameVisit(arrival, now));
}

/** `turn` is given for someone who is still expected. */
export function orderOf(latest: Arrival | undefined, turn: Turn | undefined, now: number): number {
  if (latest && awaitsCode(latest, now)) return orderIn(GROUPS.waiting, latest.arrivedAt);
  if (turn) return turn.order;
  if (!latest) return orderIn(GROUPS.rest);
  return orderIn(
    latest.lane === "attention" ? GROUPS.attention : GROUPS.through,
    GROUP_SPAN - latest.arrivedAt,
  );
}
