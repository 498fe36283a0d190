import type { Player } from "../../../core/records/games.ts";
import { scheduledStart } from "../../../core/rules/itinerary.ts";
import { element, type Xml } from "../../../core/rules/xml.ts";
import { inTurns } from "../../../platform/in-turns.ts";
import type { Ranking } from "../../../platform/scoreboard/scoreboard.ts";
import { timeWriter } from "../times.ts";
import { iofClasses } from "./classes.ts";
import { bibOf, extensions, iofDocument, optional, partsOf, whoIs } from "./parts.ts";

/** Every player, class by class, by start time and then by bib. Those with no time come last. */
export async function startList({ game, entrants }: Ranking, now: number): Promise<string> {
  const time = timeWriter(game.timeZone);
  const classes: Xml[] = [];
  for (const { heading, entrants: field } of iofClasses(entrants)) {
    const starters = field
      .flatMap(({ members }) => members)
      .map(({ player, itinerary }) => ({ player, at: scheduledStart(itinerary, player) }))
      .sort(
        (a, b) =>
          (a.at ?? Number.MAX_SAFE_INTEGER) - (b.at ?? Number.MAX_SAFE_INTEGER) ||
          (a.player.sortKey < b.player.sortKey ? -1 : 1),
      );
    const starts: Xml[] = [];
    await inTurns(starters, ({ player, at }) => starts.push(personStart(player, time(at))));
    classes.push(element("ClassStart", {}, heading, starts));
  }
  return iofDocument({ name: "StartList" }, game, now, classes);
}

/** A team's members start as persons, as they are listed in the results: the standard's own teams are relays. */
function personStart(player: Player, startTime: string | null): Xml {
  const { given, family } = partsOf(player.name);
  const isRespelt = `${given} ${family}`.trim() !== player.name;
  return element(
    "PersonStart",
    {},
    whoIs(player),
    element("Start", {}, bibOf(player), optional("StartTime", startTime)),
    extensions({ Name: isRespelt ? player.name : null, Team: player.team }),
  );
}
