import { itineraryOf, lapAt, stopAt, stopsIn } from "../../core/rules/itinerary.ts";
import { type PlacedLeg, Timings } from "../../core/rules/legs.ts";
import { type Entrant, ranked, within } from "../../core/rules/standings.ts";
import { routeName } from "../../core/wording/results.ts";
import type { Ranking } from "../../platform/scoreboard/scoreboard.ts";
import { PAGE_SIZE, type PageOfMany, pageOf } from "../../web/paging.ts";
import { type Identity, identityOf } from "../standings/row-view.ts";
import { addressOf, disclosureFor, type View } from "../standings/view.ts";
import { timingsOf } from "./timings.ts";

interface SplitsTable {
  route: string;
  columns: { name: string; lap: number | null }[];
  rows: (Identity & { legs: (PlacedLeg | undefined)[] })[];
  list: PageOfMany;
}

/** One route's splits: legs can be compared only within a route. `view` must name it. */
export async function splitsTable(
  ranking: Ranking,
  view: View & Pick<Entrant, "routeId">,
): Promise<SplitsTable> {
  const itinerary = itineraryOf(ranking, view.routeId);
  const field = within(ranking.entrants, view);
  const { path, query } = addressOf(view);
  const list = pageOf(field.length, view.page, PAGE_SIZE, { path: `${path}/splits`, query });
  const standings = ranked(ranking.entrants, field.slice(list.offset, list.offset + list.limit));
  const timings = field.length > 0 ? await timingsOf(ranking.entrants, view) : new Timings();
  const shown = disclosureFor(ranking, view);
  const first = itinerary.opening.length;
  const until = Math.max(stopsIn(itinerary, 1), ...standings.map(({ splits }) => splits.length));
  const places = Array.from({ length: until - first }, (_, n) => first + n);
  return {
    route: ranking.routes.length > 0 ? routeName(itinerary) : "",
    columns: places.map((place) => {
      const checkpoint = stopAt(itinerary, place);
      return {
        name: checkpoint ? shown.checkpoint(checkpoint) : "",
        lap: itinerary.laps === 1 ? null : lapAt(itinerary, place),
      };
    }),
    rows: standings.map((standing) => {
      const legs = new Map(timings.placed(standing).map((leg) => [leg.place, leg]));
      return {
        ...identityOf(standing, shown, view.classKey !== undefined),
        legs: places.map((place) => legs.get(place)),
      };
    }),
    list,
  };
}
