import type { Player } from "../records/games.ts";
import type { Contest, Itinerary } from "./itinerary.ts";
import { type Score, type Scorecard, STATUSES } from "./scoring.ts";
import { partitionPoint } from "./sorted.ts";
import { teamScore } from "./team-scoring.ts";

export type RankedBy = "player" | "team";

/** A player or a team. */
export interface Entrant extends Score, Pick<Player, "routeId" | "class" | "classKey"> {
  /** The player's id or, for a team, `team:` with its route and key. */
  id: string;
  name: string;
  isTeam: boolean;
  members: readonly Scorecard[];
  itinerary: Itinerary;
  /** Orders those who tie. */
  sortKey: string;
}

/** Counted within the route. */
export interface Standing extends Entrant {
  rank: number;
  /** Null without a class. */
  classRank: number | null;
  /** The two ranks again, for finishers alone. */
  place: number | null;
  classPlace: number | null;
}

/** Among teams, a player who has none competes alone, and a team is ranked on each route that it has members on. */
export function entrantId({ id, teamKey, routeId }: Player, by: RankedBy): string {
  return by === "team" && teamKey !== null ? `team:${routeId ?? ""}:${teamKey}` : id;
}

/** Takes the scorecards that share an `entrantId`. */
export function entrantOf({ game }: Contest, by: RankedBy, members: readonly Scorecard[]): Entrant {
  // A team goes by the spelling of whoever joined it first.
  const { player, score, itinerary } = members.reduce((a, b) => (a.player.id < b.player.id ? a : b));
  const id = entrantId(player, by);
  const isTeam = id !== player.id;
  const classed = isTeam ? sharedClass(members) : player;
  return {
    id,
    name: isTeam ? (player.team ?? "") : player.name,
    isTeam,
    members,
    itinerary,
    routeId: player.routeId,
    class: classed?.class ?? null,
    classKey: classed?.classKey ?? null,
    sortKey: isTeam ? id : player.sortKey,
    ...(isTeam ? teamScore(game.teamRule, itinerary, members) : score),
  };
}

/** A team whose members are in different classes is in none. */
function sharedClass(members: readonly Scorecard[]): Player | undefined {
  const classed = members.map(({ player }) => player).filter(({ classKey }) => classKey !== null);
  const [first] = classed.sort((a, b) => compareText(a.id, b.id));
  return classed.every(({ classKey }) => classKey === first?.classKey) ? first : undefined;
}

/** All that decides where an entrant is listed. */
export type Merit = Pick<
  Entrant,
  "routeId" | "status" | "points" | "laps" | "furthest" | "elapsedSeconds" | "sortKey" | "id"
>;

/** Zero is a tie. */
function compareScores(a: Merit, b: Merit): number {
  return (
    (a.status === b.status ? 0 : STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status)) ||
    b.points - a.points ||
    b.laps - a.laps ||
    b.furthest - a.furthest ||
    (a.elapsedSeconds ?? Number.MAX_SAFE_INTEGER) - (b.elapsedSeconds ?? Number.MAX_SAFE_INTEGER)
  );
}

/** Route by route, in order of entry and with the whole course last; then best first. */
export function compareEntrants(a: Merit, b: Merit): number {
  return (
    compareText(a.routeId ?? "~", b.routeId ?? "~") ||
    compareScores(a, b) ||
    compareText(a.sortKey, b.sortKey) ||
    compareText(a.id, b.id)
  );
}

function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Hands out ranks to entrants who come in order. Ties share one: 1, 1, 3. */
class Ranks {
  #count = 0;
  #rank = 0;
  #last: Entrant | undefined;

  next(entrant: Entrant): number {
    this.#count++;
    if (!this.#last || compareScores(this.#last, entrant) !== 0) this.#rank = this.#count;
    this.#last = entrant;
    return this.#rank;
  }
}

/** The standings of those `wanted`, who are some of the `ordered` and in the same order. */
export function ranked(ordered: readonly Entrant[], wanted = ordered): Standing[] {
  const standings: Standing[] = [];
  let [routeId, overall, classes] = [ordered[0]?.routeId, new Ranks(), new Map<string, Ranks>()];
  for (const entrant of ordered) {
    if (standings.length === wanted.length) break;
    if (entrant.routeId !== routeId) [routeId, overall, classes] = [entrant.routeId, new Ranks(), new Map()];
    const { classKey, status } = entrant;
    if (classKey !== null && !classes.has(classKey)) classes.set(classKey, new Ranks());
    const rank = overall.next(entrant);
    const classRank = classes.get(classKey ?? "")?.next(entrant) ?? null;
    if (entrant !== wanted[standings.length]) continue;
    const [place, classPlace] = status === "finished" ? [rank, classRank] : [null, null];
    // The spread comes last: adding fields after one is several times slower.
    standings.push({ rank, classRank, place, classPlace, ...entrant });
  }
  return standings;
}

/** Where an entrant comes among those on their route, in a list that may be a little older than their score. */
export function rankAmong(ordered: readonly Entrant[], entrant: Entrant): { place: number; total: number } {
  const route = (each: Entrant): number => compareText(each.routeId ?? "~", entrant.routeId ?? "~");
  const first = partitionPoint(ordered, (each) => route(each) < 0);
  const ahead = partitionPoint(ordered, (each) => (route(each) || compareScores(each, entrant)) < 0) - first;
  return {
    place: ahead + 1,
    total: Math.max(ahead + 1, partitionPoint(ordered, (each) => route(each) <= 0) - first),
  };
}

/** Which part of the field. Undefined is all of it, and a null route is the whole course. */
export interface Field {
  routeId?: string | null;
  classKey?: string;
}

export function within(ordered: readonly Entrant[], { routeId, classKey }: Field): readonly Entrant[] {
  if (routeId === undefined && classKey === undefined) return ordered;
  return ordered.filter(
    (each) =>
      (routeId === undefined || each.routeId === routeId) &&
      (classKey === undefined || each.classKey === classKey),
  );
}
