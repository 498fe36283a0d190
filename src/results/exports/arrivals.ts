import type { Judged } from "../../core/rules/flags.ts";
import { lapAt } from "../../core/rules/itinerary.ts";
import type { Scorecard } from "../../core/rules/scoring.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import { type Column, inBatches, type Sheet, sheetOf, yesOrNo } from "./sheet.ts";
import { timeWriter } from "./times.ts";

type Line = Judged & Pick<Scorecard, "player" | "itinerary">;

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
    ["Marshal", ({ arrival }) => (arrival.staffId === null ? null : staffName(arrival.staffId))],
    ["Entry", ({ arrival }) => arrival.entry],
    ["Received", ({ arrival }) => time(arrival.receivedAt)],
    ["Flags", ({ flags }) => flags.join(" ")],
    ["Ruling", ({ arrival }) => arrival.ruling],
    ["Counts", ({ place }) => yesOrNo(place !== null)],
    ["Points", ({ place, checkpoint }) => (place === null ? 0 : checkpoint.points)],
    ["Practice", ({ arrival }) => yesOrNo(arrival.practice)],
    ["Route", ({ itinerary }) => itinerary.route?.name ?? null],
    ["Class", ({ player }) => player.class],
    ["Visit", ({ arrival }) => arrival.visitNumber],
    ["Lap", ({ itinerary, place }) => (place === null ? null : lapAt(itinerary, place))],
    ["Extra", ({ extra }) => extra],
    ["Seen again", ({ arrival }) => arrival.repeats.map(({ arrivedAt }) => time(arrivedAt)).join(" ")],
    ["Metres away", ({ arrival }) => arrival.distanceMetres],
    ["Wrong answers", ({ arrival }) => arrival.wrongAnswers?.join(" | ") ?? null],
  ];
  return sheetOf(columns, inBatches(linesOf(cards)));
}

function* linesOf(cards: readonly Scorecard[]): Generator<Line> {
  for (const { player, itinerary, visits } of cards.toSorted((a, b) =>
    a.player.sortKey < b.player.sortKey ? -1 : 1,
  ))
    for (const visit of visits.toSorted((a, b) => a.checkpoint.position - b.checkpoint.position))
      yield { player, itinerary, ...visit };
}
