import type { Checkpoint } from "../../core/records/games.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { type Contest, type Itinerary, itineraryOf } from "../../core/rules/itinerary.ts";
import { isOverdue, type Whereabouts } from "../../core/rules/whereabouts.ts";

/** Those who were last seen at one place, and are heading for the same next one. Either may be unknown. */
export interface Group {
  from: Checkpoint | undefined;
  to: Checkpoint | undefined;
  out: number;
  overdue: number;
}

/** `now` is undefined for those who may not know who is overdue. */
export function groupsOf(people: readonly Whereabouts[], now: number | undefined): Group[] {
  const byLeg = groupBy(people, ({ lastSeen, next }) => `${lastSeen?.checkpoint.id}>${next?.id}`);
  const groups = [...byLeg.values()].map((those) => ({
    from: those[0]?.lastSeen?.checkpoint,
    to: those[0]?.next,
    out: those.length,
    overdue: those.filter((each) => isOverdue(each, now ?? -Infinity)).length,
  }));
  const place = (checkpoint: Checkpoint | undefined): number => checkpoint?.position ?? -1;
  return groups.sort((a, b) => place(a.from) - place(b.from) || place(a.to) - place(b.to));
}

/** Every route, and the whole course too if any of these, such as a player or a track, is on no route. */
export function itinerariesOf(
  contest: Contest,
  followers: readonly { routeId: string | null }[],
): Itinerary[] {
  const { routes } = contest;
  const followed = routes.length === 0 || followers.some(({ routeId }) => routeId === null);
  return [...routes.map(({ id }) => id), ...(followed ? [null] : [])].map((id) => itineraryOf(contest, id));
}

/** Its stops in order. With laps, the way back to the beginning comes last. */
export function stopsOf({ opening, lap, laps, order }: Itinerary): Checkpoint[] {
  return [...opening, ...lap, ...(laps === 1 || order === "any" || lap.length < 2 ? [] : lap.slice(0, 1))];
}
