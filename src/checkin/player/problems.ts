import type { Arrival } from "../../core/records/arrivals.ts";
import type { Refusal } from "../../core/rules/refusal.ts";
import { MINUTE } from "../../core/rules/time.ts";

export const PLAYER_PROBLEMS = [
  "wrong_code",
  "malformed",
  "too_many_tries",
  "expired",
  "none_waiting",
  "on_its_way",
  "not_sent",
  "service_down",
  "refused",
] as const;

/** What went wrong, in the terms that matter to a player. */
export type PlayerProblem = (typeof PLAYER_PROBLEMS)[number];

export function playerProblem({ reason }: Refusal, latest: Arrival | undefined): PlayerProblem {
  switch (reason) {
    case "wrong_code":
    case "too_many_tries":
      return reason;
    case "code_malformed":
      return "malformed";
    case "code_on_its_way":
    case "no_code_step":
      return "on_its_way";
    case "code_expired":
    case "text_too_old":
      return "expired";
    case "stranger_tries_used":
      return "refused";
    case "none_waiting":
      return whyNoCode(latest);
    default:
      return "service_down";
  }
}

export function whyNoCode(latest: Arrival | undefined): PlayerProblem {
  if (!latest || latest.status === "confirmed") return "none_waiting";
  if (latest.problem === "too_many_tries") return "too_many_tries";
  return latest.status === "failed" ? "not_sent" : "expired";
}

/** A code that comes now is the same one again: a second press of the button, or both ways at once. */
export function justConfirmed(latest: Arrival | undefined, now: number): boolean {
  return latest !== undefined && latest.confirmedAt !== null && now - latest.confirmedAt < 2 * MINUTE;
}
