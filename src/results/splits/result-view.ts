import { competes, type Leg, type PlacedLeg, pointsBy } from "../../core/rules/legs.ts";
import { type Entrant, ranked, type Standing, within } from "../../core/rules/standings.ts";
import { stopwatch } from "../../core/rules/time.ts";
import { routeName, signed } from "../../core/wording/results.ts";
import { inTurns } from "../../platform/in-turns.ts";
import type { Ranking } from "../../platform/scoreboard/scoreboard.ts";
import { type Identity, identityOf } from "../standings/row-view.ts";
import type { Disclosure } from "../standings/view.ts";
import { type Chart, placeChart } from "./chart-view.ts";
import { timingsOf } from "./timings.ts";

/** One player's or team's result. It says nothing of anyone else but how many they are. */
export interface OwnResult extends Identity, Pick<Standing, "place" | "classPlace" | "penalty"> {
  route: string | undefined;
  /** How many compete on the route, and in the class. */
  field: number;
  classField: number;
  /** Null unless there are laps. */
  laps: number | null;
  adjustedPoints: string;
  adjustedTime: string;
  legs: (Omit<PlacedLeg, "checkpoint"> & { name: string })[];
  chart: Chart | undefined;
}

export async function resultOf(
  { entrants }: Ranking,
  playerId: string,
  shown: Disclosure,
): Promise<OwnResult | undefined> {
  const entrant = entrants.find(({ members }) => members.some(({ player }) => player.id === playerId));
  const [standing] = entrant ? ranked(entrants, [entrant]) : [];
  if (!standing) return undefined;
  const { routeId, classKey, itinerary, place, classPlace, penalty, adjusted } = standing;
  const rivals = within(entrants, { routeId }).filter(competes);
  const legs = (await timingsOf(entrants, { routeId })).placed(standing);
  const soFar =
    itinerary.order === "fixed"
      ? legs.map((leg) => leg.placeSoFar)
      : await placesOnPoints(standing, legs, rivals);
  // Penalties, adjustments and optional points come in at the end.
  const places = place === null ? soFar : [...soFar.slice(0, -1), place];
  return {
    ...identityOf(standing, shown, false),
    route: itinerary.route && routeName(itinerary),
    place,
    classPlace,
    field: rivals.length,
    classField: rivals.filter((each) => each.classKey === classKey).length,
    laps: itinerary.laps === 1 ? null : standing.laps,
    penalty,
    adjustedPoints: signed(adjusted.points, String),
    adjustedTime: signed(adjusted.seconds, stopwatch),
    legs: legs.map(({ checkpoint, ...leg }, n) => ({
      ...leg,
      name: shown.checkpoint(checkpoint),
      placeSoFar: places[n] ?? null,
    })),
    chart: placeChart(places),
  };
}

/** At each of their visits, how many had more points by the same time on the clock. */
async function placesOnPoints(
  own: Entrant,
  legs: readonly Leg[],
  rivals: readonly Entrant[],
): Promise<number[]> {
  if (!competes(own)) return [];
  const times = legs.map(({ elapsedSeconds }) => elapsedSeconds);
  const points = pointsBy(own, times);
  let places = times.map(() => 1);
  await inTurns(rivals, (rival) => {
    const theirs = pointsBy(rival, times);
    places = places.map((place, n) => place + Number((theirs[n] ?? 0) > (points[n] ?? 0)));
  });
  return places;
}
