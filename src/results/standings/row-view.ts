import type { Contest } from "../../core/rules/flags.ts";
import { initialsOf, withoutPhones } from "../../core/rules/public-names.ts";
import type { Standing } from "../../core/rules/standings.ts";
import { stopwatch } from "../../core/rules/time.ts";

const MOST_NAMED = 5;

export interface Disclosure {
  initialsOnly: boolean;
  /** In a hunt, the name of a checkpoint would give its clue away. */
  numberPlaces: boolean;
}

export const MARKS = {
  scored: "Reached",
  witnessed: "Witnessed by a marshal",
  partly: "Some of the team",
  held: "Flagged, not counted yet",
  none: "Not reached",
} as const;
type Mark = keyof typeof MARKS;

/** A standing as it is shown. It holds nothing else, so that no template can give more away. */
export interface Row {
  rank: number;
  bib: string;
  name: string;
  /** A player's team, or a team's players. */
  company: string;
  marks: { mark: Mark; label: string }[];
  /** The marks in words. */
  progress: string;
  points: number;
  time: string;
  finished: boolean;
  withdrawn: boolean;
  missed: string;
  witnessed: number;
  practice: boolean;
}

export function rowsOf({ course }: Contest, standings: readonly Standing[], disclosure: Disclosure): Row[] {
  const shown = disclosure.initialsOnly ? initialsOf : withoutPhones;
  const places = course.map(({ name }, n) =>
    disclosure.numberPlaces ? `no. ${n + 1}` : withoutPhones(name),
  );
  const placeOf = new Map(course.map(({ id }, n) => [id, places[n] ?? ""]));
  return standings.map((standing) => {
    const { rank, points, finished, elapsedSeconds, members, splits, missed } = standing;
    const players = members.map(({ player }) => player).sort((a, b) => a.sortKey.localeCompare(b.sortKey));
    const alone = standing.isTeam ? undefined : players[0];
    const scored = members.flatMap(({ score }) => score.splits.flatMap((split) => split ?? []));
    const marks = places.map((place, n) => {
      const mark = markAt(standing, n);
      return { mark, label: `${place}: ${MARKS[mark]}` };
    });
    return {
      rank,
      bib: withoutPhones(alone?.bib ?? ""),
      name: shown(standing.name),
      company: alone ? (alone.team ? shown(alone.team) : "") : someOf(players, ({ name }) => shown(name)),
      marks,
      progress: `Reached ${splits.filter(Boolean).length} of ${course.length}`,
      points,
      time: elapsedSeconds === null ? "" : stopwatch(elapsedSeconds),
      finished,
      withdrawn: players.every(({ withdrawn }) => withdrawn),
      missed: someOf(missed, (id) => placeOf.get(id) ?? ""),
      witnessed: scored.filter(({ via }) => via === "witnessed").length,
      practice: scored.some(({ practice }) => practice),
    };
  });
}

function markAt({ splits, members }: Standing, place: number): Mark {
  const split = splits[place];
  if (split) return split.via === "witnessed" ? "witnessed" : "scored";
  const stops = members.flatMap(({ stops }) => stops[place] ?? []);
  if (
    stops.some(({ arrival, scores }) => !scores && arrival.status === "confirmed" && arrival.ruling === null)
  )
    return "held";
  return stops.some(({ scores }) => scores) ? "partly" : "none";
}

function someOf<T>(items: readonly T[], nameOf: (item: T) => string): string {
  const named = items.slice(0, MOST_NAMED).map(nameOf).join(", ");
  return items.length > MOST_NAMED ? `${named} and ${items.length - MOST_NAMED} more` : named;
}
