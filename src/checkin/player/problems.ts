import type { Arrival } from "../../core/records/arrivals.ts";
import type { Refusal } from "../../core/rules/refusal.ts";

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
  "not_tapped",
  "too_late",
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
    case "join_closed":
    case "join_full":
    case "game_finished":
      return "too_late";
    case "none_waiting":
      return whyNoCode(latest);
    default:
      return "service_down";
  }
}

export function whyNoCode(latest: Arrival | undefined): PlayerProblem {
  if (!latest || latest.status === "confirmed" || latest.delivery === "trusted") return "none_waiting";
  if (latest.problem === "too_many_tries") return "too_many_tries";
  return latest.status === "failed" ? "not_sent" : "expired";
}
