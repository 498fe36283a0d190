import type { Arrival } from "../records/arrivals.ts";
import type { Game, Player } from "../records/games.ts";
import type { Itinerary } from "./itinerary.ts";
import type { Run } from "./judging.ts";
import { type Score, type Scorecard, tally } from "./scoring.ts";

/** The members share a route. Their adjustments add up, and a penalty is the team's own, paid once. */
export function teamScore(
  rule: Game["teamRule"],
  itinerary: Itinerary,
  members: readonly Scorecard[],
): Score {
  const players = members.map(({ player }) => player);
  return tally(itinerary, teamRun(rule, members), {
    status: teamStatus(players),
    withdrawn: players.every(hasDroppedOut),
    seen: members.some(({ visits }) => visits.length > 0),
    adjustments: members.flatMap(({ adjustments }) => adjustments),
  });
}

function hasDroppedOut({ withdrawn, status }: Player): boolean {
  return withdrawn || status === "dnf" || status === "dns";
}

/** One member can disqualify a team or put it out of competition. It takes all of them to end its game. */
function teamStatus(players: readonly Player[]): Player["status"] {
  const has = (status: Player["status"]): boolean => players.some((player) => player.status === status);
  if (has("dsq")) return "dsq";
  if (has("nc")) return "nc";
  if (has(null)) return null;
  return has("dnf") ? "dnf" : "dns";
}

function teamRun(rule: Game["teamRule"], members: readonly Scorecard[]): Run {
  const all = members.map(({ score }) => score);
  const awaited =
    rule === "all" ? members.filter(({ player }) => !hasDroppedOut(player)).map(({ score }) => score) : [];
  // A team that has withdrawn altogether keeps what its members reached.
  const scoring = awaited.length > 0 ? awaited : all;
  const home = awaited.length > 0 ? awaited.every((run) => run.home) : all.some((run) => run.home);
  const length = Math.max(...scoring.map(({ splits }) => splits.length));
  const splits = Array.from({ length }, (_, place): Arrival | undefined => {
    if (awaited.some((run) => !run.splits[place])) return undefined;
    const arrivals = scoring
      .flatMap((run) => run.splits[place] ?? [])
      .sort((a, b) => a.arrivedAt - b.arrivedAt);
    return arrivals.at(rule === "all" ? -1 : 0);
  });
  const starts = all.flatMap(({ startedAt }) => startedAt ?? []);
  return {
    splits: home ? untilTheFinish(splits, scoring, awaited.length > 0) : splits,
    startedAt: starts.length > 0 ? Math.min(...starts) : null,
    underWay: all.some(({ underWay }) => underWay),
    home,
  };
}

/** What one member does after the team's last lap has ended is too late for the team. */
function untilTheFinish(splits: Run["splits"], runs: readonly Run[], together: boolean): Run["splits"] {
  const lengths = runs.filter(({ home }) => home).map((run) => run.splits.length);
  const counted = splits.slice(0, together ? Math.min(...lengths) : Math.max(...lengths));
  const finishedAt = counted.at(-1)?.arrivedAt ?? Infinity;
  return counted.map((split) => (split && split.arrivedAt <= finishedAt ? split : undefined));
}
