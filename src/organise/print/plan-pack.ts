import type { Checkpoint } from "../../core/records/games.ts";
import { type Contest, itineraryOf, visitsDue } from "../../core/rules/itinerary.ts";
import type { Reader } from "../../platform/store/store.ts";
import { MOST_CARDS_IN_A_PACK, MOST_ROWS_AT_ONCE } from "./limits.ts";

export interface Part {
  name: "cards" | "sheets" | "signs" | "starts" | "poster";
  /** How many cards, sheets or signs, or names on the start list. */
  count: number;
  /** What does not fit is printed apart. */
  fits: boolean;
}

export function staffedAmong(course: readonly Checkpoint[]): Checkpoint[] {
  return course.filter(({ unstaffed }) => !unstaffed);
}

/** What this game needs on paper, in the order of printing. It only counts, and reads no player. */
export async function planPack(reader: Reader, contest: Contest): Promise<Part[]> {
  const { game, course, routes } = contest;
  const desks = staffedAmong(course);
  let [players, rows, hasStarts] = [0, 0, false];
  for (const route of [undefined, ...routes]) {
    const routeId = route?.id ?? null;
    const entered = await reader.count("players", { gameId: game.id, routeId });
    const itinerary = itineraryOf(contest, routeId);
    players += entered;
    rows += entered * desks.filter(({ id }) => visitsDue(itinerary, id) > 0).length;
    if (route && route.startsAt !== null && entered > 0) hasStarts = true;
  }
  // The game's own start is everyone's, and needs no list.
  hasStarts ||= (await reader.count("players", { gameId: game.id, startsAt: null })) < players;
  const parts: Part[] = [
    { name: "cards", count: players, fits: players <= MOST_CARDS_IN_A_PACK },
    { name: "sheets", count: desks.length, fits: rows <= MOST_ROWS_AT_ONCE },
    { name: "signs", count: course.length - desks.length, fits: true },
    { name: "starts", count: hasStarts ? players : 0, fits: players <= MOST_ROWS_AT_ONCE },
    { name: "poster", count: game.joinOpen ? 1 : 0, fits: true },
  ];
  return parts.filter(({ count }) => count > 0);
}
