import { isInDoubt, stands } from "../../core/rules/flags.ts";
import { lapAt, OPEN_LAPS, stopAt, stopsIn, stopsOfLap } from "../../core/rules/itinerary.ts";
import { withoutPhones } from "../../core/rules/public-names.ts";
import type { Status } from "../../core/rules/scoring.ts";
import type { Standing } from "../../core/rules/standings.ts";
import { stopwatch } from "../../core/rules/time.ts";
import { amountOf } from "../../core/wording/results.ts";
import type { Disclosure } from "./view.ts";

const MOST_NAMED = 5;
/** Past this many stops, the strip shows only the lap that they are on. */
const MOST_MARKS = 60;

export const MARKS = {
  scored: "Reached",
  witnessed: "Witnessed by a marshal",
  partly: "Some of the team",
  held: "Flagged, not counted yet",
  none: "Not reached",
} as const;
type Mark = keyof typeof MARKS;

/** Who a standing is, as far as may be shown. */
export interface Identity {
  /** Of a player, or of one of the team: what the address of their result names. */
  playerId: string;
  /** Null for those who are out of the running. */
  rank: number | null;
  bib: string;
  name: string;
  /** A player's team or club, or a team's players. */
  company: string;
  class: string;
  status: Status;
  points: number;
  time: string;
}

/** A standing as it is shown. It holds nothing else, so that no template can give more away. */
export interface Row extends Identity {
  classPlace: number | null;
  marks: { mark: Mark; label: string }[];
  /** The marks in words. */
  progress: string;
  laps: number;
  penalty: number;
  adjusted: string;
  withdrawn: boolean;
  missed: string;
  witnessed: number;
  practice: boolean;
}

export function identityOf(standing: Standing, shown: Disclosure, inClass: boolean): Identity {
  const { status, points, elapsedSeconds, members } = standing;
  const players = members.map(({ player }) => player).sort((a, b) => a.sortKey.localeCompare(b.sortKey));
  const alone = standing.isTeam ? undefined : players[0];
  const group = alone?.team ?? alone?.club;
  const rank = inClass ? standing.classRank : standing.rank;
  return {
    playerId: players[0]?.id ?? "",
    rank: status === "finished" || status === "out" ? rank : null,
    bib: withoutPhones(alone?.bib ?? ""),
    name: shown.name(standing.name),
    company: alone ? (group ? shown.name(group) : "") : someOf(players, ({ name }) => shown.name(name)),
    class: inClass ? "" : withoutPhones(standing.class ?? ""),
    status,
    points,
    time: elapsedSeconds === null ? "" : stopwatch(elapsedSeconds),
  };
}

export function rowOf(standing: Standing, shown: Disclosure, inClass: boolean): Row {
  const { itinerary, members, splits, missed, laps, penalty, adjusted } = standing;
  const scored = members.flatMap(({ score }) => score.splits.flatMap((split) => split ?? []));
  const stops =
    itinerary.laps === OPEN_LAPS
      ? Math.max(splits.length, stopsIn(itinerary, 1))
      : stopsIn(itinerary, itinerary.laps);
  return {
    ...identityOf(standing, shown, inClass),
    classPlace: standing.classPlace,
    marks: marksOf(standing, stops, shown),
    progress: `Reached ${splits.filter(Boolean).length} of ${stops}`,
    laps,
    penalty,
    adjusted: adjusted.points === 0 && adjusted.seconds === 0 ? "" : amountOf(adjusted),
    withdrawn: members.every(({ player }) => player.withdrawn),
    missed: someOf(
      missed.flatMap((id) => itinerary.checkpoints.get(id) ?? []),
      shown.checkpoint,
    ),
    witnessed: scored.filter(({ via }) => via === "witnessed").length,
    practice: scored.some(({ practice }) => practice),
  };
}

function marksOf(standing: Standing, stops: number, shown: Disclosure): Row["marks"] {
  const { itinerary, splits, members } = standing;
  const lap = lapAt(itinerary, Math.max(0, splits.length - 1));
  const until = stops > MOST_MARKS ? stopsIn(itinerary, lap) : stops;
  const from = stops > MOST_MARKS ? until - stopsOfLap(itinerary, lap).length : 0;
  const held = members.flatMap(({ visits }) =>
    visits.filter((visit) => isInDoubt(visit) && stands(visit.arrival)),
  );
  const marks: Row["marks"] = [];
  for (let place = from; place < until; place++) {
    const checkpoint = stopAt(itinerary, place);
    if (!checkpoint) continue;
    const doubted = splits[place] ? -1 : held.findIndex((visit) => visit.checkpoint.id === checkpoint.id);
    if (doubted >= 0) held.splice(doubted, 1);
    const mark = doubted >= 0 ? "held" : markAt(standing, place);
    marks.push({ mark, label: `${shown.checkpoint(checkpoint)}: ${MARKS[mark]}` });
  }
  return marks;
}

function markAt({ splits, members }: Standing, place: number): Mark {
  const split = splits[place];
  if (split) return split.via === "witnessed" ? "witnessed" : "scored";
  return members.some(({ score }) => score.splits[place]) ? "partly" : "none";
}

function someOf<T>(items: readonly T[], nameOf: (item: T) => string): string {
  const named = items.slice(0, MOST_NAMED).map(nameOf).join(", ");
  return items.length > MOST_NAMED ? `${named} and ${items.length - MOST_NAMED} more` : named;
}
