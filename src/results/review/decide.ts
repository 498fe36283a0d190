import { err, ok } from "neverthrow";
import { confirmArrival } from "../../checkin/arrivals/confirm.ts";
import { findVisit, type Visit } from "../../checkin/arrivals/visit.ts";
import { moveArrival } from "../../checkin/corrections/move.ts";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { readLocalTime } from "../../core/rules/local-time.ts";
import { andThen, type Outcome, problemsIn, refuse } from "../../core/rules/refusal.ts";
import { ACCEPTED_REASON } from "../../core/rules/signs.ts";
import { readReason } from "../../core/rules/taps.ts";
import { asOrganiser } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";

export type Ruling = "accepted" | "rejected";

/** A ruling can be changed. Accepting what was never confirmed makes the organiser its witness. */
export function ruleOn(
  services: Services,
  staff: Staff,
  arrivalId: string,
  ruling: Ruling,
): Promise<Outcome<Visit>> {
  return asOrganiser(services, staff, async (work) =>
    andThen(await findVisit(work.tx, arrivalId), async (before) => {
      if (before.arrival.ruling === ruling) return ok(before);
      const visit = { ...before, arrival: { ...before.arrival, ruling } };
      work.tx.put("arrivals", visit.arrival);
      work.record(ruling, visit);
      if (ruling === "rejected" || visit.arrival.status === "confirmed") return ok(visit);
      return ok(await confirmArrival(work, visit, { via: "witnessed", staff, reason: ACCEPTED_REASON }));
    }),
  );
}

/** `typed.arrivedAt` is in the game's time zone. */
export async function correctTime(
  services: Services,
  staff: Staff,
  { game, arrival }: Pick<Visit, "game" | "arrival">,
  typed: { arrivedAt: string; reason: string },
): Promise<Outcome<Visit>> {
  const time = readTime(game, arrival, typed.arrivedAt, services.clock());
  if (time.isErr()) return err(problemsIn(time, readReason(typed.reason)));
  return moveArrival(services, staff, arrival.id, { arrivedAt: time.value, reason: typed.reason });
}

function readTime({ timeZone }: Game, arrival: Arrival, typed: string, now: number): Outcome<number> {
  const field = "arrivedAt";
  return readLocalTime(typed, timeZone, { field, current: arrival.arrivedAt }).andThen((time) => {
    if (time === null) return refuse("arrival_time_missing", { field });
    if (time > now) return refuse("arrival_time_ahead", { field, values: { timeZone } });
    return time === arrival.arrivedAt ? refuse("arrival_time_same", { field }) : ok(time);
  });
}
