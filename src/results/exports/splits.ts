import type { PlacedLeg, Timings } from "../../core/rules/legs.ts";
import type { Entrant } from "../../core/rules/standings.ts";
import { stopwatch } from "../../core/rules/time.ts";
import type { Ranking } from "../../platform/scoreboard/scoreboard.ts";
import { timingsOf } from "../splits/timings.ts";
import { type Column, inBatches, type Sheet, sheetOf } from "./sheet.ts";
import { timeWriter } from "./times.ts";

type Line = PlacedLeg & { entrant: Entrant };

/** A row for each leg that scored, which suits laps and repeat visits as columns cannot. */
export async function splitsSheet({ game, entrants }: Ranking): Promise<Sheet> {
  const time = timeWriter(game.timeZone);
  const columns: Column<Line>[] = [
    ["Route", ({ entrant }) => entrant.itinerary.route?.name ?? null],
    ["Class", ({ entrant }) => entrant.class],
    ["Bib", ({ entrant }) => entrant.members[0]?.player.bib ?? null],
    ["Name", ({ entrant }) => entrant.name],
    ["Lap", ({ lap }) => lap],
    ["Checkpoint", ({ checkpoint }) => checkpoint.name],
    ["Arrived", ({ arrivedAt }) => time(arrivedAt)],
    ["Split", ({ elapsedSeconds }) => stopwatch(elapsedSeconds)],
    ["Split seconds", ({ elapsedSeconds }) => elapsedSeconds],
    ["Place so far", ({ placeSoFar }) => placeSoFar],
    ["Leg", ({ legSeconds }) => stopwatch(legSeconds)],
    ["Leg seconds", ({ legSeconds }) => legSeconds],
    ["Leg place", ({ legPlace }) => legPlace],
  ];
  const byRoute = new Map<string | null, Timings>();
  for (const routeId of new Set(entrants.map((each) => each.routeId)))
    byRoute.set(routeId, await timingsOf(entrants, { routeId }));
  function* lines(): Generator<Line> {
    for (const entrant of entrants)
      for (const leg of byRoute.get(entrant.routeId)?.placed(entrant) ?? []) yield { entrant, ...leg };
  }
  return sheetOf(columns, inBatches(lines()));
}
