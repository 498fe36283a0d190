import type { Checkpoint } from "../../../core/records/games.ts";
import { tookPlace } from "../../../core/rules/flags.ts";
import { lapAt, OPEN_LAPS, stopAt, stopsIn } from "../../../core/rules/itinerary.ts";
import type { Scorecard } from "../../../core/rules/scoring.ts";
import { secondsBetween } from "../../../core/rules/time.ts";
import { element, type Xml } from "../../../core/rules/xml.ts";
import { optional, words } from "./parts.ts";

/** Laps that were never begun are listed as missing only this far, or a long race's file would be little else. */
const MOST_STOPS_UNBEGUN = 200;

/** When their clock stopped, if they have been to the end. With no finish marked, that is their last arrival to score. */
export function finishedAt({ itinerary, score: { splits, home, complete } }: Scorecard): number | undefined {
  if (itinerary.line) return home ? splits.at(-1)?.arrivedAt : undefined;
  return complete ? Math.max(...splits.flatMap((split) => split?.arrivedAt ?? [])) : undefined;
}

/** The stops between the start and the finish, lap after lap, and then the visits that did not score. */
export function splitTimes(card: Scorecard): Xml[] {
  const { itinerary, visits, score } = card;
  const { opening, line, laps, order } = itinerary;
  const split = ({ name }: Checkpoint, at: number | undefined, status?: string): Xml =>
    element(
      "SplitTime",
      { status },
      words("ControlCode", name),
      at !== undefined && optional("Time", secondsBetween(score.startedAt ?? at, at)),
    );

  const begun = Math.max(score.splits.length, stopsIn(itinerary, 1));
  const asked = laps === OPEN_LAPS ? begun : stopsIn(itinerary, laps);
  const end = Math.min(line ? asked - 1 : asked, Math.max(begun, MOST_STOPS_UNBEGUN));
  const stops: { checkpoint: Checkpoint; lap: number; at: number | undefined }[] = [];
  for (let place = opening.length; place < end; place++) {
    const [checkpoint, at] = [stopAt(itinerary, place), score.splits[place]?.arrivedAt];
    // Where players choose their own way, what they chose to leave out is not missing.
    if (checkpoint && (order === "fixed" || checkpoint.required || at !== undefined))
      stops.push({ checkpoint, lap: lapAt(itinerary, place), at });
  }
  if (order === "any")
    stops.sort(
      (a, b) => a.lap - b.lap || (a.at ?? Number.MAX_SAFE_INTEGER) - (b.at ?? Number.MAX_SAFE_INTEGER),
    );

  const extras = visits.filter(
    (visit) =>
      visit.place === null &&
      tookPlace(visit) &&
      visit.arrival.arrivedAt >= (score.startedAt ?? Infinity) &&
      visit.checkpoint !== opening[0] &&
      visit.checkpoint !== line,
  );
  return [
    ...stops.map(({ checkpoint, at }) => split(checkpoint, at, at === undefined ? "Missing" : undefined)),
    ...extras.map(({ checkpoint, arrival }) => split(checkpoint, arrival.arrivedAt, "Additional")),
  ];
}
