import type { Arrival } from "../../core/records/arrivals.ts";
import type { Checkpoint, Player } from "../../core/records/games.ts";
import { type RankedBy, ranked, type Standing } from "../../core/rules/standings.ts";
import { secondsBetween, stopwatch } from "../../core/rules/time.ts";
import type { Ranking } from "../../platform/scoreboard/scoreboard.ts";
import { type Column, inBatches, type Sheet, sheetOf, yesOrNo } from "./sheet.ts";
import { type TimeWriter, timeWriter } from "./times.ts";

const playersOf = ({ members }: Standing): Player[] =>
  members.map(({ player }) => player).sort((a, b) => (a.sortKey < b.sortKey ? -1 : 1));

const WHO: Readonly<Record<RankedBy, readonly Column<Standing>[]>> = {
  player: [
    ["Bib", ({ members }) => members[0]?.player.bib ?? null],
    ["Name", ({ name }) => name],
    ["Team", ({ members }) => members[0]?.player.team ?? null],
  ],
  team: [
    ["Team", ({ name }) => name],
    ["Players", (team) => namesOf(playersOf(team))],
  ],
};

/** The standings, with the time and the split at each checkpoint that scored. */
export function resultsSheet({ game, course, entrants }: Ranking, by: RankedBy): Sheet {
  const time = timeWriter(game.timeZone);
  const placesWhere =
    (holds: (arrival: Arrival) => boolean) =>
    ({ members }: Standing): string => {
      const ids = members.flatMap(({ score }) =>
        score.splits.flatMap((split) => (split && holds(split) ? split.checkpointId : [])),
      );
      return namesOf(course.filter(({ id }) => ids.includes(id)));
    };
  const columns: Column<Standing>[] = [
    ["Rank", ({ rank }) => rank],
    ...WHO[by],
    ["Points", ({ points }) => points],
    ["Finished", ({ status }) => yesOrNo(status === "finished")],
    ["Withdrawn", ({ members }) => yesOrNo(members.every(({ player }) => player.withdrawn))],
    ["Elapsed", ({ elapsedSeconds }) => (elapsedSeconds === null ? null : stopwatch(elapsedSeconds))],
    ["Elapsed seconds", ({ elapsedSeconds }) => elapsedSeconds],
    ["Missed", ({ missed }) => namesOf(course.filter(({ id }) => missed.includes(id)))],
    ["Witnessed at", placesWhere(({ via }) => via === "witnessed")],
    ["Practice at", placesWhere(({ practice }) => practice)],
    ...course.flatMap((checkpoint, place) => splitColumns(checkpoint, place, time)),
    ["Status", ({ status }) => status],
    ["Place", ({ place }) => place],
    ["Route", ({ itinerary }) => itinerary.route?.name ?? null],
    ["Class", (standing) => standing.class],
    ["Class place", ({ classPlace }) => classPlace],
    ["Club", (standing) => [...new Set(playersOf(standing).flatMap(({ club }) => club ?? []))].join(", ")],
    ["Start", ({ startedAt }) => time(startedAt)],
    ["Laps", ({ laps }) => laps],
    ["Penalty", ({ penalty }) => penalty],
    ["Adjusted points", ({ adjusted }) => adjusted.points],
    ["Adjusted seconds", ({ adjusted }) => adjusted.seconds],
  ];
  return sheetOf(columns, inBatches(ranked(entrants)));
}

/** Numbered, because two checkpoints may share a name. A split is the time elapsed on last scoring there. */
function splitColumns({ id, name }: Checkpoint, place: number, time: TimeWriter): Column<Standing>[] {
  const arrivedAt = ({ splits }: Standing): number | undefined =>
    splits.findLast((split) => split?.checkpointId === id)?.arrivedAt;
  return [
    [`${place + 1}. ${name}: arrived`, (standing) => time(arrivedAt(standing))],
    [
      `${place + 1}. ${name}: split`,
      (standing) => {
        const [from, to] = [standing.startedAt, arrivedAt(standing)];
        return from === null || to === undefined ? null : stopwatch(secondsBetween(from, to));
      },
    ],
  ];
}

function namesOf(named: readonly { name: string }[]): string {
  return named.map(({ name }) => name).join(", ");
}
