import { err, ok } from "neverthrow";
import { confirmArrival } from "../../checkin/arrivals/confirm.ts";
import { settleVisits } from "../../checkin/arrivals/settle-visits.ts";
import { findVisit, type Visit } from "../../checkin/arrivals/visit.ts";
import type { Arrival, Repeat } from "../../core/records/arrivals.ts";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { readLocalTime } from "../../core/rules/local-time.ts";
import { andThen, type Outcome, problemsIn, refuse } from "../../core/rules/refusal.ts";
import { USUAL_REVISIT_SECONDS } from "../../core/rules/revisits.ts";
import { ACCEPTED_REASON } from "../../core/rules/signs.ts";
import { readReason } from "../../core/rules/taps.ts";
import { isoTime, SECOND } from "../../core/rules/time.ts";
import { asOrganiser } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import type { StaffWork } from "../../platform/work.ts";

export type Ruling = "accepted" | "rejected";

/** A ruling can be changed. Accepting what was never confirmed makes the organiser its witness. */
export function ruleOn(
  services: Services,
  staff: Staff,
  arrivalId: string,
  ruling: Ruling,
): Promise<Outcome<Visit>> {
  return withVisit(services, staff, arrivalId, async (work, before) => {
    if (before.arrival.ruling === ruling) return ok(before);
    const visit = { ...before, arrival: { ...before.arrival, ruling } };
    work.tx.put("arrivals", visit.arrival);
    work.record(ruling, visit);
    if (ruling === "rejected" || visit.arrival.status === "confirmed") return ok(visit);
    return ok(await confirmArrival(work, visit, { via: "witnessed", staff, reason: ACCEPTED_REASON }));
  });
}

export interface Correction {
  /** As typed, in the game's time zone. */
  arrivedAt: string;
  reason: string;
}

export function correctTime(
  services: Services,
  staff: Staff,
  arrivalId: string,
  typed: Correction,
): Promise<Outcome<Visit>> {
  return withVisit(services, staff, arrivalId, async (work, before) => {
    const [time, reason] = [readTime(before, typed.arrivedAt, work.now), readReason(typed.reason)];
    if (time.isErr() || reason.isErr()) return err(problemsIn(time, reason));

    const { game, arrival: was } = before;
    // What was accepted was the old time. The new one is judged afresh.
    const ruling = was.ruling === "accepted" ? null : was.ruling;
    const arrival = { ...was, arrivedAt: time.value, ruling, repeats: laterSightings(game, was) };
    work.tx.put("arrivals", arrival);
    await settleVisits(work, game, arrival.playerId);
    const [from, to] = [was, arrival].map(({ arrivedAt }) =>
      isoTime(arrivedAt - (arrivedAt % 1000), game.timeZone),
    );
    work.record("time_corrected", { ...before, detail: `From ${from} to ${to}: ${reason.value}` });
    return ok({ ...before, arrival });
  });
}

/** The double taps of a visit had the same wrong time, and left behind they would pass for another. */
function laterSightings({ revisitSeconds }: Game, { arrivedAt, repeats }: Arrival): Repeat[] {
  if (revisitSeconds !== null) return [];
  return repeats.filter((repeat) => Math.abs(repeat.arrivedAt - arrivedAt) >= USUAL_REVISIT_SECONDS * SECOND);
}

function readTime({ game: { timeZone }, arrival }: Visit, typed: string, now: number): Outcome<number> {
  const field = "arrivedAt";
  return readLocalTime(typed, timeZone, { field, current: arrival.arrivedAt }).andThen((time) => {
    if (time === null) return refuse("arrival_time_missing", { field });
    if (time > now) return refuse("arrival_time_ahead", { field, values: { timeZone } });
    return time === arrival.arrivedAt ? refuse("arrival_time_same", { field }) : ok(time);
  });
}

function withVisit(
  services: Services,
  staff: Staff,
  arrivalId: string,
  act: (work: StaffWork, visit: Visit) => Promise<Outcome<Visit>>,
): Promise<Outcome<Visit>> {
  return asOrganiser(services, staff, async (work) =>
    andThen(await findVisit(work.tx, arrivalId), (visit) => act(work, visit)),
  );
}
