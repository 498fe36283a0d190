import type { Checkpoint } from "../../core/records/games.ts";
import type { Itinerary } from "../../core/rules/itinerary.ts";
import type { Counts, Pin } from "./drawing.ts";
import { type Group, stopsOf } from "./traffic.ts";

/** A checkpoint on a line diagram, with those who were last seen there. */
export interface Station extends Counts {
  checkpoint: Checkpoint;
  incidents: number[];
}

/** One route as a line of stations, for a course with no positions. `groups` are of that route's players. */
export function stationsOf(
  itinerary: Itinerary,
  groups: readonly Group[],
  incidents: readonly Pin[],
): Station[] {
  const stops = stopsOf(itinerary);
  const stations = stops.map((checkpoint, n) => ({
    checkpoint,
    out: 0,
    overdue: 0,
    incidents: incidents.flatMap(({ number, near }) =>
      near?.id === checkpoint.id && stops.indexOf(checkpoint) === n ? number : [],
    ),
  }));
  for (const { from, to, out, overdue } of groups) {
    // A checkpoint may come twice, and where they are heading tells which time it was.
    const here = stations.filter(({ checkpoint }) => checkpoint.id === from?.id);
    const station = here.find((each) => stops[stations.indexOf(each) + 1]?.id === to?.id) ?? here[0];
    if (station) Object.assign(station, { out: station.out + out, overdue: station.overdue + overdue });
  }
  return stations;
}
