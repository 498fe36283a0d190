import type { Arrival } from "../../core/records/arrivals.ts";
import type { Checkpoint, Player } from "../../core/records/games.ts";
import { secondsBetween } from "../../core/rules/scoring.ts";
import { type RankedBy, ranked, type Standing } from "../../core/rules/standings.ts";
import { stopwatch } from "../../core/rules/time.ts";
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
    ({ members }: Standing): string =>
      namesOf(
        course.filter((_, n) => members.some(({ score }) => score.splits[n] && holds(score.splits[n]))),
      );
  const columns: Column<Standing>[] = [
    ["Rank", ({ rank }) => rank],
    ...WHO[by],
    ["Points", ({ points }) => points],
    ["Finished", ({ finished }) => yesOrNo(finished)],
    ["Withdrawn", ({ members }) => yesOrNo(members.every(({ player }) => player.withdrawn))],
    ["Elapsed", ({ elapsedSeconds }) => (elapsedSeconds === null ? null : stopwatch(elapsedSeconds))],
    ["Elapsed seconds", ({ elapsedSeconds }) => elapsedSeconds],
    ["Missed", ({ missed }) => namesOf(course.filter(({ id }) => missed.includes(id)))],
    ["Witnessed at", placesWhere(({ via }) => via === "witnessed")],
    ["Practice at", placesWhere(({ practice }) => practice)],
    ...course.flatMap((checkpoint, place) => splitColumns(checkpoint, place, time)),
  ];
  return sheetOf(columns, inBatches(ranked(entrants)));
}

/** Numbered, because two checkpoints may share a name. A split is the time elapsed on getting there. */
function splitColumns({ name }: Checkpoint, place: number, time: TimeWriter): Column<Standing>[] {
  return [
    [`${place + 1}. ${name}: arrived`, ({ splits }) => time(splits[place]?.arrivedAt)],
    [
      `${place + 1}. ${name}: split`,
      ({ splits, startedAt }) => {
        const split = splits[place];
        return split && startedAt !== null ? stopwatch(secondsBetween(startedAt, split.arrivedAt)) : null;
      },
    ],
  ];
}

function namesOf(named: readonly { name: string }[]): string {
  return named.map(({ name }) => name).join(", ");
}
