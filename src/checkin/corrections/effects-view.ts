import type { Game, Player } from "../../core/records/games.ts";
import { changesIn, type Revision } from "../../core/rules/corrections.ts";
import type { Judged } from "../../core/rules/flags.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { type Scorecard, scorecard } from "../../core/rules/scoring.ts";
import { dayAndTime, stopwatch } from "../../core/rules/time.ts";
import { remarksOn } from "../../core/wording/flags.ts";
import { statusWord } from "../../core/wording/results.ts";
import { inTurns } from "../../platform/in-turns.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import type { Reader } from "../../platform/store/store.ts";

const MOST_SHOWN = 100;

/** A player's side of a correction: the arrivals that it bears on, and their result. */
interface Side {
  arrivals: { text: string; remarks: string[] }[];
  result: string;
}

export interface Effects {
  shown: { player: Player; now: Side; after: Side }[];
  players: number;
  /** How many players' results would change. */
  altered: number;
}

/** What a correction would do, before it is made. */
export async function effectsOf(reader: Reader, game: Game, revision: Revision): Promise<Effects> {
  const contest = await contestOf(reader, game);
  const changed = new Set(changesIn(revision).map(({ id }) => id));
  const [before, after] = [revision.before, revision.after].map((all) =>
    groupBy(all, (each) => each.playerId),
  );
  const playerId = [...new Set([...revision.before, ...revision.after].map((each) => each.playerId))];
  const given = groupBy(
    await reader.find("adjustments", { playerId, undone: false }),
    (each) => each.playerId,
  );
  const effects: Effects = { shown: [], players: playerId.length, altered: 0 };
  await inTurns(await reader.find("players", { id: playerId }, { orderBy: "sortKey" }), (player) => {
    const [then, next] = [before, after].map((all) =>
      scorecard(contest, player, all?.get(player.id) ?? [], given.get(player.id)),
    );
    if (!then || !next) return;
    if (resultOf(then) !== resultOf(next)) effects.altered++;
    if (effects.shown.length < MOST_SHOWN)
      effects.shown.push({
        player,
        now: sideOf(game, then, next, changed),
        after: sideOf(game, next, then, changed),
      });
  });
  return effects;
}

/** With any other arrival that would be judged differently. */
function sideOf({ timeZone }: Game, card: Scorecard, other: Scorecard, changed: ReadonlySet<string>): Side {
  const differs = (visit: Judged): boolean => {
    const same = other.visits.find(({ arrival }) => arrival.id === visit.arrival.id);
    return changed.has(visit.arrival.id) || !same || remarksOn(same).join() !== remarksOn(visit).join();
  };
  const arrivals = card.visits.filter(differs).map((visit) => ({
    text: `${visit.checkpoint.name}, ${dayAndTime(visit.arrival.arrivedAt, timeZone, true)}`,
    remarks: remarksOn(visit),
  }));
  return { arrivals, result: resultOf(card) };
}

function resultOf({ score: { status, points, elapsedSeconds } }: Scorecard): string {
  const time = elapsedSeconds === null ? "" : `, ${stopwatch(elapsedSeconds)}`;
  return `${statusWord(status)}, ${points} ${points === 1 ? "point" : "points"}${time}`;
}
