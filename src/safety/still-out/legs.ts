import type { Checkpoint } from "../../core/records/games.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { isOverdue, type Whereabouts } from "../../core/rules/whereabouts.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import type { Survey } from "../../platform/scoreboard/survey.ts";
import type { Reader } from "../../platform/store/store.ts";

/** An open desk calls in once a minute. */
const SILENT_AFTER_MS = 5 * MINUTE;
const NOT_SEEN = "unseen";

/** The stretch that follows a checkpoint or, with none, comes before any. */
export interface Leg {
  id: string;
  from?: Checkpoint;
  to?: Checkpoint;
  out: number;
  overdue: number;
  /** How many may yet come to the checkpoint. */
  awaited: number;
  /** Everyone is through it or accounted for. */
  canClose: boolean;
  heardAt?: number;
  /** Its desk has not been heard from lately, so it may be holding sightings back. */
  silent: boolean;
}

export function legOf({ lastSeen }: Whereabouts): string {
  return lastSeen?.checkpoint.id ?? NOT_SEEN;
}

export async function legsOf(reader: Reader, results: Results, found: Survey, now: number): Promise<Leg[]> {
  const { game, course, routes, cards } = results;
  const contacts = await reader.find("deskContacts", { gameId: game.id });
  // With routes or laps, those last seen at one checkpoint may be heading for several.
  const oneWay = game.order === "fixed" && routes.length === 0 && game.laps === 1;
  const byLeg = groupBy(found.out, legOf);
  return [undefined, ...course].map((from, place) => {
    const id = from?.id ?? NOT_SEEN;
    const people = byLeg.get(id) ?? [];
    const heardAt = contacts.find((contact) => contact.id === id)?.at;
    const awaited = found.awaited.get(id) ?? 0;
    return {
      id,
      from,
      to: oneWay ? course[place] : undefined,
      out: people.length,
      overdue: people.filter((each) => isOverdue(each, now)).length,
      awaited,
      canClose: from !== undefined && cards.length > 0 && awaited === 0,
      heardAt,
      silent: from?.unstaffed === false && now - (heardAt ?? -Infinity) > SILENT_AFTER_MS,
    };
  });
}
