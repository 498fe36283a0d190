import type { Checkpoint } from "../../core/records/games.ts";
import { groupBy } from "../../core/rules/groups.ts";
import type { Scorecard } from "../../core/rules/scoring.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { isOverdue, mostPressingFirst, type Whereabouts, whereabouts } from "../../core/rules/whereabouts.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import type { Reader } from "../../platform/store/store.ts";

/** An open desk calls in once a minute. */
const SILENT_AFTER_MS = 5 * MINUTE;
export const NOT_SEEN = "unseen";

/** The stretch that follows a checkpoint or, with none, comes before any. */
export interface Leg {
  id: string;
  from?: Checkpoint;
  to?: Checkpoint;
  out: number;
  overdue: number;
  heardAt?: number;
  /** Its desk has not been heard from lately, so it may be holding sightings back. */
  silent: boolean;
}

/** Where everyone in a game is. Each player is out, finished or withdrawn, and only one of those. */
export interface Survey {
  out: Whereabouts[];
  overdue: number;
  finished: number;
  withdrawn: Scorecard[];
  neverStarted: number;
  legs: Leg[];
}

export function legOf({ lastSeen }: Whereabouts): string {
  return lastSeen?.checkpoint.id ?? NOT_SEEN;
}

export async function survey(reader: Reader, results: Results, now: number): Promise<Survey> {
  const { game, course, routes, cards } = results;
  const contacts = await reader.find("deskContacts", { gameId: game.id });
  const out: Whereabouts[] = [];
  const withdrawn: Scorecard[] = [];
  for (const card of cards) {
    const found = whereabouts(card);
    if (found) out.push(found);
    else if (card.player.withdrawn) withdrawn.push(card);
  }
  // With routes or laps, those last seen at one checkpoint may be heading for several.
  const oneWay = game.order === "fixed" && routes.length === 0 && game.laps === 1;
  const byLeg = groupBy(out, legOf);
  const legs = [undefined, ...course].map((from, place): Leg => {
    const id = from?.id ?? NOT_SEEN;
    const people = byLeg.get(id) ?? [];
    const heardAt = contacts.find((contact) => contact.id === id)?.at;
    return {
      id,
      from,
      to: oneWay ? course[place] : undefined,
      out: people.length,
      overdue: people.filter((each) => isOverdue(each, now)).length,
      heardAt,
      silent: from !== undefined && now - (heardAt ?? -Infinity) > SILENT_AFTER_MS,
    };
  });
  return {
    out: mostPressingFirst(out, now),
    overdue: legs.reduce((total, leg) => total + leg.overdue, 0),
    finished: cards.length - out.length - withdrawn.length,
    withdrawn,
    neverStarted: byLeg.get(NOT_SEEN)?.length ?? 0,
    legs,
  };
}
