import { Timings } from "../../core/rules/legs.ts";
import { type Entrant, type Field, within } from "../../core/rules/standings.ts";
import { inTurns } from "../../platform/in-turns.ts";

/** A ranking is replaced whenever it changes, so what is worked out from one holds for as long as it is kept. */
const known = new WeakMap<readonly Entrant[], Map<string, Promise<Timings>>>();

/** The times of those on one route, or of one class on it. */
export function timingsOf(
  entrants: readonly Entrant[],
  { routeId, classKey }: Field & Pick<Entrant, "routeId">,
): Promise<Timings> {
  const fields = known.get(entrants) ?? new Map<string, Promise<Timings>>();
  const key = JSON.stringify([routeId, classKey]);
  const timings = fields.get(key) ?? gather(within(entrants, { routeId, classKey }));
  known.set(entrants, fields.set(key, timings));
  return timings;
}

async function gather(field: readonly Entrant[]): Promise<Timings> {
  const timings = new Timings();
  await inTurns(field, (entrant) => timings.add(entrant));
  return timings;
}
