import type { Player } from "../../core/records/games.ts";
import type { Judged } from "../../core/rules/flags.ts";
import type { Scorecard } from "../../core/rules/scoring.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import { type Column, inBatches, type Sheet, sheetOf, yesOrNo } from "./sheet.ts";
import { timeWriter } from "./times.ts";

type Line = Judged & { player: Player };

/** Every arrival, scoring or not, by bib and then along the course. */
export function arrivalsSheet({ game, cards }: Results, staffName: (id: string | null) => string): Sheet {
  const time = timeWriter(game.timeZone);
  const columns: Column<Line>[] = [
    ["Bib", ({ player }) => player.bib],
    ["Name", ({ player }) => player.name],
    ["Team", ({ player }) => player.team],
    ["Checkpoint", ({ checkpoint }) => checkpoint.name],
    ["Arrived", ({ arrival }) => time(arrival.arrivedAt)],
    ["Status", ({ arrival }) => arrival.status],
    ["Confirmed", ({ arrival }) => time(arrival.confirmedAt)],
    ["Via", ({ arrival }) => arrival.via],
    ["Reason", ({ arrival }) => arrival.reason],
    ["Marshal", ({ arrival }) => staffName(arrival.staffId)],
    ["Entry", ({ arrival }) => arrival.entry],
    ["Received", ({ arrival }) => time(arrival.receivedAt)],
    ["Flags", ({ flags }) => flags.join(" ")],
    ["Ruling", ({ arrival }) => arrival.ruling],
    ["Counts", ({ scores }) => yesOrNo(scores)],
    ["Points", ({ scores, checkpoint }) => (scores ? checkpoint.points : 0)],
    ["Practice", ({ arrival }) => yesOrNo(arrival.practice)],
  ];
  return sheetOf(columns, inBatches(linesOf(cards)));
}

function* linesOf(cards: readonly Scorecard[]): Generator<Line> {
  for (const { player, stops } of cards.toSorted((a, b) => (a.player.sortKey < b.player.sortKey ? -1 : 1)))
    for (const stop of stops) if (stop) yield { player, ...stop };
}
