import type { Player } from "../records/games.ts";
import type { Contest } from "./flags.ts";
import { type Score, type Scorecard, teamScore } from "./scoring.ts";

export type RankedBy = "player" | "team";

/** A player or a team. */
export interface Entrant extends Score {
  /** The player's id or, for a team, `team:` and its key. */
  id: string;
  name: string;
  isTeam: boolean;
  members: readonly Scorecard[];
  /** Orders those who tie. */
  sortKey: string;
}

export interface Standing extends Entrant {
  rank: number;
}

/** Among teams, a player who has none competes alone. */
export function entrantId({ id, teamKey }: Player, by: RankedBy): string {
  return by === "team" && teamKey !== null ? `team:${teamKey}` : id;
}

/** Takes the scorecards that share an `entrantId`. */
export function entrantOf(contest: Contest, by: RankedBy, members: readonly Scorecard[]): Entrant {
  // A team goes by the spelling of whoever joined it first.
  const { player, score } = members.reduce((a, b) => (a.player.id < b.player.id ? a : b));
  const id = entrantId(player, by);
  if (id === player.id)
    return { id, name: player.name, isTeam: false, members, sortKey: player.sortKey, ...score };
  return { id, name: player.team ?? "", isTeam: true, members, sortKey: id, ...teamScore(contest, members) };
}

/** Finishers first, then by points, then by time. Zero is a tie. */
function compareScores(a: Score, b: Score): number {
  const time = ({ elapsedSeconds }: Score): number => elapsedSeconds ?? Number.MAX_SAFE_INTEGER;
  return Number(b.finished) - Number(a.finished) || b.points - a.points || time(a) - time(b);
}

export function compareEntrants(a: Entrant, b: Entrant): number {
  return compareScores(a, b) || compareText(a.sortKey, b.sortKey) || compareText(a.id, b.id);
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Ranks entrants who are already in order, or a part of them. Ties share a rank: 1, 1, 3. */
export function ranked(ordered: readonly Entrant[], offset = 0, limit = Infinity): Standing[] {
  const standings: Standing[] = [];
  let rank = 1;
  for (const [place, entrant] of ordered.slice(0, offset + limit).entries()) {
    if (compareScores(ordered[place - 1] ?? entrant, entrant) !== 0) rank = place + 1;
    if (place >= offset) standings.push({ rank, ...entrant });
  }
  return standings;
}
