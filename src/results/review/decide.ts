import { err, ok } from "neverthrow";
import { confirmArrival } from "../../checkin/arrivals/confirm.ts";
import { type Visit, visitOf } from "../../checkin/arrivals/visit.ts";
import type { Staff } from "../../core/records/staff.ts";
import { readLocalTime } from "../../core/rules/local-time.ts";
import { type Outcome, type Refusal, refuse, tooLong } from "../../core/rules/refusal.ts";
import { ACCEPTED_REASON } from "../../core/rules/signs.ts";
import { tidy } from "../../core/rules/text.ts";
import { isoTime } from "../../core/rules/time.ts";
import { recordActivity } from "../../platform/activity/record.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";

export type Ruling = "accepted" | "rejected";

/** A ruling can be changed. Accepting what was never confirmed makes the organiser its witness. */
export function ruleOn(
  services: Services,
  staff: Staff,
  arrivalId: string,
  ruling: Ruling,
): Promise<Outcome<Visit>> {
  return withVisit(services, staff, arrivalId, async (tx, before) => {
    if (before.arrival.ruling === ruling) return ok(before);
    const visit = { ...before, arrival: { ...before.arrival, ruling } };
    tx.put("arrivals", visit.arrival);
    recordActivity(tx, {
      ...visit,
      action: ruling,
      actor: staff.username,
      at: services.clock(),
      gameId: visit.game.id,
    });
    if (ruling === "rejected" || visit.arrival.status === "confirmed") return ok(visit);
    return ok(
      await confirmArrival(tx, services, visit, { via: "witnessed", staff, reason: ACCEPTED_REASON }),
    );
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
  return withVisit(services, staff, arrivalId, async (tx, before) => {
    const now = services.clock();
    const time = readTime(before, typed.arrivedAt, now);
    const reason = tidy(typed.reason);
    const problems: Refusal[] = [
      ...(time.isErr() ? time.error : []),
      ...(reason === "" ? [{ reason: "reason_missing", field: "reason" } as const] : []),
      ...tooLong("reason", "A reason", reason, 200),
    ];
    if (time.isErr() || problems.length > 0) return err(problems);

    const { game, arrival: was } = before;
    // What was accepted was the old time. The new one is judged afresh.
    const arrival = { ...was, arrivedAt: time.value, ruling: was.ruling === "accepted" ? null : was.ruling };
    tx.put("arrivals", arrival);
    const [from, to] = [was, arrival].map(({ arrivedAt }) =>
      isoTime(arrivedAt - (arrivedAt % 1000), game.timeZone),
    );
    const detail = `From ${from} to ${to}: ${reason}`;
    recordActivity(tx, {
      ...before,
      action: "time_corrected",
      actor: staff.username,
      at: now,
      gameId: game.id,
      detail,
    });
    return ok({ ...before, arrival });
  });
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
  { store }: Services,
  staff: Staff,
  arrivalId: string,
  act: (tx: Transaction, visit: Visit) => Promise<Outcome<Visit>>,
): Promise<Outcome<Visit>> {
  return store.transact(async (tx) => {
    if (staff.role !== "organiser") return refuse("forbidden");
    const visit = await visitOf(tx, await tx.get("arrivals", arrivalId));
    return visit ? act(tx, visit) : refuse("arrival_unknown");
  });
}
