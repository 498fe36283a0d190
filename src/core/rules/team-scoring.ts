import type { Arrival } from "../records/arrivals.ts";
import type { Game, Player } from "../records/games.ts";
import { type Itinerary, lapAt, OPEN_LAPS, stopAt, stopsIn } from "./itinerary.ts";
import type { Run } from "./judging.ts";
import { isPastLimit } from "./laps.ts";
import { type Score, type Scorecard, tally } from "./scoring.ts";

/** The members share a route. Their adjustments add up, and a penalty is the team's own, paid once. */
export function teamScore(
  rule: Game["teamRule"],
  itinerary: Itinerary,
  members: readonly Scorecard[],
): Score {
  return tally(itinerary, teamRun(rule, itinerary, members), {
    status: teamStatus(members.map(({ player }) => player)),
    withdrawn: members.every(hasDroppedOut),
    seen: members.some(({ visits }) => visits.length > 0),
    adjustments: members.flatMap(({ adjustments }) => adjustments),
  });
}

/** Someone who is withdrawn once they have finished has not. */
function hasDroppedOut({ player: { withdrawn, status }, score }: Scorecard): boolean {
  return status === "dnf" || status === "dns" || (withdrawn && !(score.home && score.complete));
}

/** One member can disqualify a team or put it out of competition. It takes all of them to end its game. */
function teamStatus(players: readonly Player[]): Player["status"] {
  const has = (status: Player["status"]): boolean => players.some((player) => player.status === status);
  if (has("dsq")) return "dsq";
  if (has("nc")) return "nc";
  if (has(null)) return null;
  return has("dnf") ? "dnf" : "dns";
}

function teamRun(rule: Game["teamRule"], itinerary: Itinerary, members: readonly Scorecard[]): Run {
  const all = members.map(({ score }) => score);
  const going = members.filter((member) => !hasDroppedOut(member)).map(({ score }) => score);
  const together = rule === "all" && going.length > 0;
  // A team that has withdrawn altogether keeps what its members reached.
  const active = going.length > 0 ? going : all;
  const length = Math.max(...(together ? going : all).map(({ splits }) => splits.length));
  const splits = Array.from({ length }, (_, place): Arrival | undefined => {
    // Someone who gives up walks back to the finish, and does not finish for the rest.
    const runs = together || stopAt(itinerary, place) === itinerary.line ? active : all;
    const arrivals = runs.flatMap((run) => run.splits[place] ?? []).sort((a, b) => a.arrivedAt - b.arrivedAt);
    return together && arrivals.length < runs.length ? undefined : arrivals.at(rule === "all" ? -1 : 0);
  });

  const starts = all.flatMap(({ startedAt }) => startedAt ?? []);
  const startedAt = starts.length > 0 ? Math.min(...starts) : null;
  const lengths = active.filter(({ home }) => home).map((run) => run.splits.length);
  const home = together ? lengths.length === active.length : lengths.length > 0;
  const finished = splits.slice(0, together ? Math.min(...lengths) : Math.max(...lengths));
  const underWay = all.some((run) => run.underWay);
  return {
    splits: home ? untilTheFinish(itinerary, finished, startedAt) : splits,
    startedAt,
    underWay,
    home,
  };
}

/** By the team's own clock and finish, which need not be any one member's. */
function untilTheFinish(
  itinerary: Itinerary,
  splits: Run["splits"],
  startedAt: number | null,
): Run["splits"] {
  const finishedAt = splits.at(-1)?.arrivedAt;
  if (finishedAt === undefined) return splits;
  if (itinerary.laps === OPEN_LAPS && isPastLimit(itinerary, startedAt, finishedAt)) {
    const laps = lapAt(itinerary, splits.length - 1) - 1;
    return laps === 0 ? [] : untilTheFinish(itinerary, splits.slice(0, stopsIn(itinerary, laps)), startedAt);
  }
  return splits.map((split) => (split && split.arrivedAt <= finishedAt ? split : undefined));
}
